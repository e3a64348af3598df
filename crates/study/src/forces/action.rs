//! Whether a header that no reader knows is that of a force or a moment.

use crate::read::table::Header;
use crate::units::Quantity;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Axial,
    Shear,
    /// Known only by its unit, or as `FY`.
    Force,
    Torsion,
    Moment,
}

impl Action {
    /// By the header's first word, where its unit does not say otherwise.
    pub fn of(header: &Header) -> Option<Self> {
        let (stem, unit) = header.stem_and_unit();
        let stem = stem.to_lowercase();
        let mut words = stem.split(|c: char| !c.is_alphanumeric());
        let named = words.find(|word| !word.is_empty()).and_then(Self::named);
        let is_moment = matches!(named, Some(Self::Moment | Self::Torsion));
        match unit.and_then(Quantity::of_unit) {
            None => named,
            Some(Quantity::Force) => named.filter(|_| !is_moment).or(Some(Self::Force)),
            Some(Quantity::Moment) => named.filter(|_| is_moment).or(Some(Self::Moment)),
            Some(_) => None,
        }
    }

    fn named(word: &str) -> Option<Self> {
        // A symbol's subscripts: an axis, an end, or the mark of a design value.
        let is_symbol = |letter: char| {
            let subscripts = ["bottom", "bot", "top", "max", "min", "ed", "sd"];
            word.strip_prefix(letter).is_some_and(|rest| {
                let rest = subscripts
                    .iter()
                    .fold(rest.to_owned(), |rest, known| rest.replace(known, ""));
                rest.len() <= 3 && rest.chars().all(|c| "xyzudij0123".contains(c))
            })
        };
        let starts = |words: &[&str]| words.iter().any(|start| word.starts_with(start));
        Some(match word {
            "t" | "mt" | "tu" | "ted" => Self::Torsion,
            _ if starts(&["torsion", "torque"]) => Self::Torsion,
            _ if is_symbol('m') || starts(&["moment", "bending"]) => Self::Moment,
            _ if is_symbol('p') || is_symbol('n') || starts(&["axial"]) => Self::Axial,
            "qx" | "qy" | "qz" => Self::Shear,
            _ if is_symbol('v') || starts(&["shear"]) => Self::Shear,
            "fx" | "fy" | "fz" | "force" => Self::Force,
            _ => return None,
        })
    }
}
