//! Which column of a force table holds what, and in which unit.

use super::columns::{self, Column, Part, Source};
use super::fields::{Field, letters};
use super::settings::{Compression, Settings};
use crate::read::measure::unit_size;
use crate::read::suggest::quoted;
use crate::read::table::Heading;
use crate::units::Quantity;

pub const NAME_HEADERS: &str = "for another program's export, name its member, its case, its axial force and its two bending moments under `loads_from.headers`, and give `compression`";

/// Whose signs and axes a table has.
#[derive(Clone, Copy, PartialEq)]
pub enum Convention {
    /// This program's own: P, Mx and My.
    Plain,
    /// Those of ETABS and SAP2000: P, M2 and M3.
    Csi,
    /// Those that the study gives.
    Named,
}

pub struct Layout {
    pub columns: Vec<Column>,
    fields: Vec<(Field, Source)>,
    pub convention: Convention,
    /// Whether the table itself does not say which of its cases are combinations, and all are taken.
    pub takes_every_case: bool,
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
    pub fn new(heading: &Heading, settings: &Settings) -> Result<Self, String> {
        let mut layout = Self {
            columns: Column::all(heading),
            fields: Vec::new(),
            convention: Convention::Named,
            takes_every_case: false,
        };
        layout.add_named(settings)?;
        layout.add_known(settings)?;
        let moments = [Field::M3, Field::M2, Field::Mx, Field::My].map(|field| layout.has(field));
        layout.convention = match (layout.has(Field::P), moments) {
            (true, [true, true, false, false]) => Convention::Csi,
            (true, _) if settings.names_forces() => Convention::Named,
            (true, [false, false, true, _]) => Convention::Plain,
            _ => {
                return Err(format!(
                    "its headers ({}) are not those of column forces. ETABS and SAP2000 export `P`, `M2` and `M3`, and a table typed by hand has `P`, `Mx` and perhaps `My`; {NAME_HEADERS}",
                    columns::listed(&layout.columns)
                ));
            }
        };
        let is_csi = layout.convention == Convention::Csi;
        if let Some(title) = layout.source(Field::Title).filter(|_| !is_csi) {
            let field = layout.case().map_or(Field::Case, |_| Field::Name);
            layout.fields.push((field, title));
        }
        layout.takes_every_case = !layout.has(Field::CaseType)
            && (!is_csi || settings.names(Field::Case) || !layout.has(Field::Case));
        Ok(layout)
    }

    /// The columns under `headers`.
    fn add_named(&mut self, settings: &Settings) -> Result<(), String> {
        for (key, field, typed) in &settings.headers {
            let mut source = columns::find(&self.columns, key, typed)?;
            let column = &self.columns[source.column];
            let is_compound = column.header.name.matches('/').count() >= 2;
            source.part = match (field, source.part) {
                (Field::Label, Part::Whole) if is_compound => Part::First,
                (Field::Case, Part::Whole) if is_compound => Part::Last,
                (_, part) => part,
            };
            if self.fields.iter().any(|known| known.1 == source) {
                return Err(format!("`headers` names {} twice", quoted(typed)));
            }
            let has_length = column.unit().is_some() && source.part == Part::Whole;
            let field = match field {
                Field::Station if !has_length && settings.units.is_none() => Field::Location,
                field => *field,
            };
            self.fields.push((field, source));
        }
        let compound = self
            .source(Field::Label)
            .filter(|at| at.part == Part::First);
        for (field, part) in [(Field::Location, Part::Middle), (Field::Case, Part::Last)] {
            let source = compound.map(|source| Source { part, ..source });
            self.fields.extend(
                source
                    .filter(|_| !self.has(field))
                    .map(|source| (field, source)),
            );
        }
        Ok(())
    }

    /// The other columns whose headers are known. A second column of one force stays unread here,
    /// and is refused if it holds numbers.
    fn add_known(&mut self, settings: &Settings) -> Result<(), String> {
        let named = self.fields.len();
        let names_moment = settings.names(Field::Mx) || settings.names(Field::My);
        let mut order: Vec<usize> = (0..self.columns.len()).collect();
        // `N` without a unit may only number the rows.
        order.sort_by_key(|&index| self.columns[index].unit().is_none());
        for index in order {
            let column = &self.columns[index];
            let is_spoken_for = self.reads(index)
                || settings.ignored.iter().any(|typed| column.is_called(typed))
                || settings
                    .shears
                    .iter()
                    .any(|(_, typed)| column.is_called(typed));
            let is_load = matches!(column.quantity(), Some(Quantity::Force | Quantity::Moment));
            let field = Field::named(&column.whole_name()).filter(|field| match field {
                _ if is_spoken_for => false,
                Field::Mx | Field::My | Field::M2 | Field::M3 => !names_moment,
                Field::P => true,
                _ => !is_load,
            });
            let Some(field) = field else { continue };
            match self.fields.iter().position(|known| known.0 == field) {
                None => self.fields.push((field, Source::whole(index))),
                Some(at) if at < named || field.is_force() || field == Field::Location => {}
                Some(at) => {
                    let [one, other] = [self.fields[at].1.column, index]
                        .map(|column| quoted(&self.columns[column].header.name));
                    return Err(format!(
                        "the headers {one} and {other} mean the same; name the one that is meant under `loads_from.headers`"
                    ));
                }
            }
        }
        Ok(())
    }

    pub fn source(&self, field: Field) -> Option<Source> {
        let found = self.fields.iter().find(|known| known.0 == field);
        found.map(|known| known.1)
    }

    pub fn column(&self, field: Field) -> Option<&Column> {
        Some(&self.columns[self.source(field)?.column])
    }

    pub fn has(&self, field: Field) -> bool {
        self.source(field).is_some()
    }

    pub fn reads(&self, column: usize) -> bool {
        self.fields.iter().any(|(field, source)| {
            source.column == column && (!field.is_force() || self.forces().contains(field))
        })
    }

    pub fn label(&self) -> Option<Source> {
        self.source(Field::Label).or(self.source(Field::Name))
    }

    pub fn case(&self) -> Option<Source> {
        self.source(Field::Case).or(self.source(Field::Combo))
    }

    /// ETABS up to version 17, and MIDAS, end a case's name with its step.
    pub fn has_steps_in_names(&self) -> bool {
        let is_export = self.convention != Convention::Plain && self.has(Field::Case);
        is_export && !self.has(Field::StepType) && !self.has(Field::CaseType)
    }

    /// The fields that become P, Mx and My.
    pub fn forces(&self) -> [Field; 3] {
        match self.convention {
            Convention::Csi => [Field::P, Field::M3, Field::M2],
            Convention::Plain | Convention::Named => [Field::P, Field::Mx, Field::My],
        }
    }

    /// The columns of forces and stations.
    pub fn numeric(&self) -> Vec<usize> {
        let fields = self.forces().into_iter().chain([Field::Station]);
        let sources = fields.filter_map(|field| self.source(field));
        sources.map(|source| source.column).collect()
    }

    /// The table's sign for compression. It is assumed only where the headers settle it.
    pub fn compression(&self, settings: &Settings) -> Result<Compression, String> {
        let is_headed = |field, name: &str| {
            (self.column(field))
                .is_some_and(|column| letters(column.header.stem_and_unit().0) == name)
        };
        let [_, mx, my] = self.forces();
        let is_csi = is_headed(Field::P, "p")
            && [mx, my].map(|field| is_headed(field, "m2") || is_headed(field, "m3")) == [true; 2];
        match (settings.compression, self.convention) {
            (Some(given), _) => Ok(given),
            (None, Convention::Plain) => Ok(Compression::Positive),
            (None, _) if is_csi => Ok(Compression::Negative),
            (None, _) => Err("its sign for compression is not known; look at a column under gravity, and give `compression: positive` or `compression: negative` under `loads_from`".into()),
        }
    }

    /// From the table's own units, or from those that the study gives for a table without any.
    pub fn sizes(&self, given: Option<&[String; 2]>) -> Result<Sizes, String> {
        let size = |quantity: Quantity, unit: &str| {
            Ok::<_, String>(unit_size(quantity, unit)? * quantity.solver_units())
        };
        let station =
            |unit: &str| Ok::<_, String>((size(Quantity::Length, unit)?, unit.to_lowercase()));
        let own_station = self.column(Field::Station).and_then(Column::unit);
        let columns = self.forces().map(|field| self.column(field));
        let stated = columns
            .iter()
            .flatten()
            .filter(|column| column.unit().is_some());
        match (stated.count(), given) {
            (0, Some([force, length])) => {
                let (axial, lever) = (size(Quantity::Force, force)?, station(length)?);
                let moment = format!("{force}-{length}");
                Ok(Sizes {
                    forces: [axial, axial * lever.0, axial * lever.0],
                    station: Some(own_station.map_or(Ok(lever), station)?),
                    names: [force.clone(), moment.clone(), moment],
                })
            }
            (0, None) => Err("it states no units; give those that it was written in, as `units: {force: .., length: ..}` under `loads_from`".into()),
            (count, _) if count < columns.iter().flatten().count() => {
                Err("it states the units of only some forces; give P and each moment theirs".into())
            }
            (_, Some(_)) => Err("it states its own units; remove `loads_from.units`".into()),
            (_, None) => {
                let own = |index: usize, quantity| {
                    let Some(column) = columns[index] else {
                        return Ok(1.0);
                    };
                    size(quantity, column.unit().unwrap_or_default())
                        .map_err(|message| format!("under {}, {message}", quoted(&column.header.name)))
                };
                Ok(Sizes {
                    forces: [own(0, Quantity::Force)?, own(1, Quantity::Moment)?, own(2, Quantity::Moment)?],
                    station: own_station.map(station).transpose()?,
                    names: columns.map(|column| column.and_then(Column::unit).unwrap_or_default().to_owned()),
                })
            }
        }
    }

    /// How the forces are converted, for the report.
    pub fn conversion(&self, sizes: &Sizes, compression: Compression) -> String {
        let [p, mx, my] = [0, 1, 2].map(|index| match self.column(self.forces()[index]) {
            Some(column) => format!(
                "{}, in {}",
                column.header.stem_and_unit().0,
                sizes.names[index]
            ),
            None => "0".to_owned(),
        });
        let sign = match compression {
            Compression::Positive => "with compression positive",
            Compression::Negative => "and changes sign, since the table has tension positive",
        };
        let axes = match self.convention {
            Convention::Plain => "",
            Convention::Csi => {
                " So the depth lies along local axis 2 and the width along axis 3. The table does not show how a column is turned: check that against the model."
            }
            Convention::Named => {
                " Mx bends the depth, and My the width: check that against the model's axes."
            }
        };
        format!("P is {p}, {sign}. Mx is {mx}, and My is {my}.{axes}")
    }
}
