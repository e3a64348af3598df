//! What a force table's columns can hold, and the headers that say so.

use crate::read::table::unit_endings;
use crate::units::Quantity;

/// The keys of shears and torsion under `headers`, and what each measures.
pub const SHEARS: [(&str, Quantity); 3] = [
    ("Vx", Quantity::Force),
    ("Vy", Quantity::Force),
    ("T", Quantity::Moment),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    Story,
    Label,
    /// Names a member where nothing else does.
    Name,
    /// In a plain table, the load's name, or the member's if the load has another header.
    Title,
    Case,
    /// As `Case`, in a table of nothing but design combinations.
    Combo,
    CaseType,
    StepType,
    StepNumber,
    Station,
    /// A place on the member that is named and not measured, such as a node or `Top`.
    Location,
    Element,
    P,
    M2,
    M3,
    Mx,
    My,
}

/// Headers as [`letters`] gives them.
const SPELLINGS: [(Field, &[&str]); 17] = [
    (Field::Story, &["story", "storey"]),
    (Field::Label, &["column", "frame", "label", "member"]),
    (Field::Name, &["uniquename"]),
    (Field::Title, &["name"]),
    (
        Field::Case,
        &["outputcase", "loadcasecombo", "loadcase", "load", "case"],
    ),
    (Field::Combo, &["combo", "combination"]),
    (Field::CaseType, &["casetype"]),
    (Field::StepType, &["steptype", "step", "maxmin"]),
    (Field::StepNumber, &["stepnumber", "stepnum"]),
    (Field::Station, &["station", "loc", "locationx"]),
    (
        Field::Location,
        &["location", "part", "node", "nodeno", "end"],
    ),
    (Field::Element, &["element", "frameelem"]),
    (Field::P, &["p", "pu", "n", "nu", "ned"]),
    (Field::M2, &["m2"]),
    (Field::M3, &["m3"]),
    (Field::Mx, &["mx", "mux", "mxu", "medx", "mxed"]),
    (Field::My, &["my", "muy", "myu", "medy", "myed"]),
];

impl Field {
    /// The keys of `loads_from.headers` whose columns are read.
    pub const KEYS: [(&str, Self); 8] = [
        ("story", Self::Story),
        ("member", Self::Label),
        ("case", Self::Case),
        ("step", Self::StepType),
        ("station", Self::Station),
        ("P", Self::P),
        ("Mx", Self::Mx),
        ("My", Self::My),
    ];

    /// The field that a header names, with or without a unit at its end.
    pub fn named(header: &str) -> Option<Self> {
        let named = |name: &str| {
            let name = letters(name);
            let found = SPELLINGS
                .iter()
                .find(|(_, words)| words.contains(&name.as_str()));
            found.map(|&(field, _)| field)
        };
        named(header).or_else(|| unit_endings(header).find_map(|(stem, _)| named(stem)))
    }

    pub fn is_force(self) -> bool {
        matches!(self, Self::P | Self::M2 | Self::M3 | Self::Mx | Self::My)
    }
}

/// A header in lower case, without spaces or marks.
pub fn letters(header: &str) -> String {
    let letters = header.chars().filter(|c| c.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}
