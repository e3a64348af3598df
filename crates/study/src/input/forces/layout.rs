//! Which column of a force table holds what, and in which unit.

use crate::input::measure::unit_size;
use crate::input::suggest::quoted;
use crate::input::table::{Header, unit_endings};
use crate::results::Quantity;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    Story,
    Label,
    /// Names a member where nothing else does.
    Name,
    /// In a plain table, the load's name, or the member's if the load has another header.
    Title,
    /// The label of a member that is no column.
    Beam,
    Case,
    /// As `Case`, in a table of nothing but design combinations.
    Combo,
    CaseType,
    StepType,
    StepNumber,
    Station,
    Element,
    P,
    M2,
    M3,
    Mx,
    My,
}

/// Headers in lower case, without spaces or marks.
const SPELLINGS: [(Field, &[&str]); 17] = [
    (Field::Story, &["story", "storey"]),
    (Field::Label, &["column", "frame", "label", "member"]),
    (Field::Name, &["uniquename"]),
    (Field::Title, &["name"]),
    (Field::Beam, &["beam", "brace", "spandrel", "pier", "link"]),
    (
        Field::Case,
        &["outputcase", "loadcasecombo", "loadcase", "load"],
    ),
    (Field::Combo, &["combo", "combination"]),
    (Field::CaseType, &["casetype"]),
    (Field::StepType, &["steptype"]),
    (Field::StepNumber, &["stepnumber", "stepnum"]),
    (Field::Station, &["station", "loc"]),
    (Field::Element, &["element", "frameelem"]),
    (Field::P, &["p"]),
    (Field::M2, &["m2"]),
    (Field::M3, &["m3"]),
    (Field::Mx, &["mx"]),
    (Field::My, &["my"]),
];

/// The field that a header names, and the unit that ends the header.
pub fn field_named(header: &str) -> Option<(Field, Option<&str>)> {
    let named = |name: &str| {
        let letters = name.chars().filter(|c| c.is_alphanumeric());
        let name: String = letters.flat_map(char::to_lowercase).collect();
        let found = SPELLINGS
            .iter()
            .find(|(_, words)| words.contains(&name.as_str()));
        found.map(|&(field, _)| field)
    };
    let with_unit =
        || unit_endings(header).find_map(|(stem, unit)| Some((named(stem)?, Some(unit))));
    named(header).map(|field| (field, None)).or_else(with_unit)
}

pub struct Layout {
    /// Each field with its column and its unit.
    fields: Vec<(Field, usize, Option<String>)>,
    /// P, Mx and My in this program's own signs and axes, rather than P, M2 and M3.
    pub is_plain: bool,
}

/// The sizes of a table's units, in N and mm.
pub struct Sizes {
    /// For the columns of [`Layout::forces`].
    pub forces: [f64; 3],
    /// With its name.
    pub station: Option<(f64, String)>,
    /// For the report.
    pub names: [String; 3],
}

impl Layout {
    pub fn new(headers: &[Header]) -> Result<Self, String> {
        let mut layout = Self {
            fields: Vec::new(),
            is_plain: false,
        };
        for (column, header) in headers.iter().enumerate() {
            let Some((field, ending)) = field_named(&header.name) else {
                continue;
            };
            if field == Field::Beam {
                return Err(format!(
                    "it has the header {}, so its forces are not those of columns; export `Element Forces - Columns`",
                    quoted(&header.name)
                ));
            }
            if let Some(other) = layout.column(field) {
                let [one, other] = [other, column].map(|column| quoted(&headers[column].name));
                return Err(format!(
                    "the headers {one} and {other} mean the same; keep one"
                ));
            }
            let unit = header.unit.as_deref().or(ending);
            layout.fields.push((field, column, unit.map(str::to_owned)));
        }
        let moments = [Field::M3, Field::M2, Field::Mx, Field::My].map(|field| layout.has(field));
        layout.is_plain = match (layout.has(Field::P), moments) {
            (true, [true, true, false, false]) => false,
            (true, [false, false, true, true]) => true,
            _ => return Err("it needs the headers `P`, `M2` and `M3`, as ETABS and SAP2000 export them, or else `P`, `Mx` and `My`, with compression positive".into()),
        };
        if let Some(title) = layout.column(Field::Title).filter(|_| layout.is_plain) {
            let field = layout.case().map_or(Field::Case, |_| Field::Name);
            layout.fields.push((field, title, None));
        }
        let is_named = layout.label().is_some() && layout.case().is_some();
        if !layout.is_plain && !is_named {
            return Err(
                "it needs the headers `Story` and `Column`, or `Frame`, and `Output Case`".into(),
            );
        }
        Ok(layout)
    }

    pub fn column(&self, field: Field) -> Option<usize> {
        self.fields
            .iter()
            .find(|known| known.0 == field)
            .map(|known| known.1)
    }

    pub fn has(&self, field: Field) -> bool {
        self.column(field).is_some()
    }

    pub fn label(&self) -> Option<usize> {
        self.column(Field::Label).or(self.column(Field::Name))
    }

    pub fn case(&self) -> Option<usize> {
        self.column(Field::Case).or(self.column(Field::Combo))
    }

    /// Whether every row is a factored load, though no Case Type says so.
    pub fn holds_only_combinations(&self) -> bool {
        !self.has(Field::CaseType) && (self.is_plain || !self.has(Field::Case))
    }

    /// ETABS up to version 17 ends a case's name with its step.
    pub fn has_steps_in_names(&self) -> bool {
        !self.has(Field::StepType) && !self.has(Field::CaseType) && !self.holds_only_combinations()
    }

    /// The fields that become P, Mx and My.
    pub fn forces(&self) -> [Field; 3] {
        match self.is_plain {
            true => [Field::P, Field::Mx, Field::My],
            false => [Field::P, Field::M3, Field::M2],
        }
    }

    fn unit(&self, field: Field) -> Option<&str> {
        self.fields
            .iter()
            .find(|known| known.0 == field)?
            .2
            .as_deref()
    }

    /// From the table's own units, or from those that the study gives for a table without any.
    pub fn sizes(&self, given: Option<&[String; 2]>) -> Result<Sizes, String> {
        let size = |quantity: Quantity, unit: &str| {
            Ok::<_, String>(unit_size(quantity, unit)? * quantity.solver_units())
        };
        let station =
            |unit: &str| Ok::<_, String>((size(Quantity::Length, unit)?, unit.to_lowercase()));
        match (self.forces().map(|field| self.unit(field)), given) {
            ([Some(p), Some(mx), Some(my)], None) => Ok(Sizes {
                forces: [size(Quantity::Force, p)?, size(Quantity::Moment, mx)?, size(Quantity::Moment, my)?],
                station: self.unit(Field::Station).map(station).transpose()?,
                names: [p, mx, my].map(str::to_owned),
            }),
            ([None, None, None], Some([force, length])) => {
                let (axial, lever) = (size(Quantity::Force, force)?, station(length)?);
                let moment = format!("{force}-{length}");
                Ok(Sizes {
                    forces: [axial, axial * lever.0, axial * lever.0],
                    station: Some(self.unit(Field::Station).map_or(Ok(lever), station)?),
                    names: [force.clone(), moment.clone(), moment],
                })
            }
            ([None, None, None], None) => Err("it states no units; give them under `loads_from`, as in `units: {force: kN, length: m}`".into()),
            ([Some(_), Some(_), Some(_)], Some(_)) => Err("it states its own units; remove `loads_from.units`".into()),
            _ => Err("it states the units of only some forces; give P and both moments theirs".into()),
        }
    }
}
