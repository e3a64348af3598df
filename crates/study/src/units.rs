//! What a number measures, and how it is shown in a study's units.

mod typed;

use serde::{Deserialize, Serialize};

/// The units of a study's bare numbers, tables and plots. JSON is always in SI.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Units {
    #[default]
    SI,
    US,
}

/// What a stored number measures. It is stored in the unit that `unit(Units::SI)` names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Quantity {
    /// A count, a ratio, or something that is not a number.
    #[default]
    Number,
    Strain,
    Percent,
    Angle,
    Length,
    Area,
    Stress,
    Force,
    Moment,
    Curvature,
    ForcePerWidth,
    BendingStiffness,
    SecondMoment,
    SheetArea,
    Volume,
    Mass,
}

pub const MM_PER_INCH: f64 = fibrecol_design::INCH;
const M_PER_INCH: f64 = MM_PER_INCH / 1000.0;
const M_PER_YARD: f64 = 36.0 * M_PER_INCH;
const KG_PER_POUND: f64 = 0.453_592_37;
pub const KN_PER_KIP: f64 = fibrecol_design::KIP;

/// A unit as it is printed, and as it ends a name.
type Unit = (&'static str, &'static str);

impl Quantity {
    /// Those with a unit, each before any whose suffix ends its own.
    const WITH_UNIT: [Self; 14] = [
        Self::ForcePerWidth,
        Self::Percent,
        Self::Angle,
        Self::Length,
        Self::Area,
        Self::Stress,
        Self::Force,
        Self::Moment,
        Self::Curvature,
        Self::BendingStiffness,
        Self::SecondMoment,
        Self::SheetArea,
        Self::Volume,
        Self::Mass,
    ];

    /// The SI unit, the US unit, and the US unit's size in the SI one.
    const fn table(self) -> (Unit, Unit, f64) {
        let square_inch = MM_PER_INCH * MM_PER_INCH;
        match self {
            Self::Number | Self::Strain => (("", ""), ("", ""), 1.0),
            Self::Percent => (("%", "_percent"), ("%", "_percent"), 1.0),
            Self::Angle => (("°", "_deg"), ("°", "_deg"), 1.0),
            Self::Length => (("mm", "_mm"), ("in", "_in"), MM_PER_INCH),
            Self::Area => (("mm²", "_mm2"), ("in²", "_in2"), square_inch),
            Self::SecondMoment => (("mm⁴", "_mm4"), ("in⁴", "_in4"), square_inch * square_inch),
            Self::SheetArea => (
                ("m²", "_m2"),
                ("ft²", "_ft2"),
                144.0 * M_PER_INCH * M_PER_INCH,
            ),
            Self::Volume => (
                ("m³", "_m3"),
                ("yd³", "_yd3"),
                M_PER_YARD * M_PER_YARD * M_PER_YARD,
            ),
            Self::Mass => (("kg", "_kg"), ("lb", "_lb"), KG_PER_POUND),
            Self::Stress => (
                ("MPa", "_MPa"),
                ("ksi", "_ksi"),
                1000.0 * KN_PER_KIP / square_inch,
            ),
            Self::Force => (("kN", "_kN"), ("kip", "_kip"), KN_PER_KIP),
            Self::Moment => (
                ("kNm", "_kNm"),
                ("kip-ft", "_kipft"),
                KN_PER_KIP * 12.0 * M_PER_INCH,
            ),
            Self::Curvature => (("1/m", "_per_m"), ("1/in", "_per_in"), 1.0 / M_PER_INCH),
            Self::ForcePerWidth => (
                ("kN/mm", "_kN_per_mm"),
                ("kip/in", "_kip_per_in"),
                KN_PER_KIP / MM_PER_INCH,
            ),
            Self::BendingStiffness => (
                ("kNm²", "_kNm2"),
                ("kip-in²", "_kipin2"),
                KN_PER_KIP * M_PER_INCH * M_PER_INCH,
            ),
        }
    }

    fn unit_in(self, units: Units) -> Unit {
        let (si, us, _) = self.table();
        match units {
            Units::SI => si,
            Units::US => us,
        }
    }

    /// The unit as it is printed: `kNm`, `kip-ft`, or nothing.
    pub fn unit(self, units: Units) -> &'static str {
        self.unit_in(units).0
    }

    /// The unit as it ends a name: `_kNm`, `_kipft`, or nothing.
    pub fn suffix(self, units: Units) -> &'static str {
        self.unit_in(units).1
    }

    /// A stored value in the given units.
    pub fn convert(self, stored: f64, units: Units) -> f64 {
        match units {
            Units::SI => stored,
            Units::US => stored / self.table().2,
        }
    }

    /// How many of the solver's units (N, mm, MPa) make the stored unit.
    pub(crate) fn solver_units(self) -> f64 {
        match self {
            Self::Force | Self::ForcePerWidth => 1e3,
            Self::Moment | Self::SheetArea => 1e6,
            Self::Curvature => 1e-3,
            Self::BendingStiffness | Self::Volume => 1e9,
            _ => 1.0,
        }
    }

    /// Itself, after a check at compile time that a field's name ends in its unit and no other.
    pub(crate) const fn ending(self, name: &str) -> Self {
        let mut at = 0;
        while at < Self::WITH_UNIT.len() && !ends_with(name, Self::WITH_UNIT[at].table().0.1) {
            at += 1;
        }
        let agrees = match at < Self::WITH_UNIT.len() {
            true => Self::WITH_UNIT[at] as u8 == self as u8,
            false => self.table().0.1.is_empty(),
        };
        assert!(agrees, "a field's name must end in its quantity's unit");
        self
    }

    /// Whether a user who wrote `name` means the result or parameter of this quantity whose name,
    /// without its unit, is `stem`. Letter case is free, the unit may be of either system or left
    /// out, and so may an index of 0 or a leading `column.`.
    pub fn is_meant(self, stem: &str, name: &str) -> bool {
        let name = name.trim().to_lowercase();
        ["", self.suffix(Units::SI), self.suffix(Units::US)]
            .iter()
            .any(|suffix| {
                let own = [stem, suffix].concat().to_lowercase();
                own == name
                    || own.replacen(".0.", ".", 1) == name
                    || own.strip_prefix("column.") == Some(&name)
            })
    }

    /// The name of a result of this quantity without its unit: `peak_load` for `peak_load_kN`.
    pub fn stem(self, name: &str) -> &str {
        name.strip_suffix(self.suffix(Units::SI)).unwrap_or(name)
    }
}

/// `str::ends_with` is not `const`.
const fn ends_with(text: &str, ending: &str) -> bool {
    let (mut text, mut ending) = (text.as_bytes(), ending.as_bytes());
    while let ([rest @ .., last], [wanted @ .., next]) = (text, ending) {
        if *last != *next {
            return false;
        }
        (text, ending) = (rest, wanted);
    }
    ending.is_empty()
}

#[cfg(test)]
mod tests {
    use super::*;
    use approx::assert_relative_eq;

    /// Factors from NIST Special Publication 811, appendix B.
    #[test]
    fn us_units_have_their_published_sizes() {
        for (quantity, one_us_unit) in [
            (Quantity::Stress, 6.894_757),
            (Quantity::Force, 4.448_222),
            (Quantity::Moment, 1.355_818),
            (Quantity::Area, 645.16),
            (Quantity::ForcePerWidth, 0.175_126_8),
            (Quantity::Curvature, 39.370_08),
        ] {
            assert_relative_eq!(
                quantity.convert(one_us_unit, Units::US),
                1.0,
                epsilon = 1e-6
            );
        }
    }

    #[test]
    fn a_name_ends_in_its_unit() {
        for quantity in Quantity::WITH_UNIT {
            let name = format!("a.b{}", quantity.suffix(Units::SI));
            assert_eq!(quantity.ending(&name).stem(&name), "a.b");
        }
    }

    #[test]
    #[should_panic = "must end in"]
    fn a_name_with_another_unit_is_refused() {
        Quantity::Length.ending("stiffness_kN_per_mm");
    }
}
