//! The key that each column of a schedule sets.

use crate::error::StudyError;
use crate::forces::Action;
use crate::read::measure::unit_size;
use crate::read::path::{Path, Paths};
use crate::read::suggest::{quoted, same_word};
use crate::read::table::{Header, Table, unit_endings};
use crate::read::tree::Node;
use crate::read::{Key, Kind};
use crate::units::Quantity;

pub struct Field {
    pub column: usize,
    pub path: Path,
    pub unit: Option<(Quantity, f64)>,
}

impl Field {
    /// Whether it is a force or a moment of a load, which is 0 where a study leaves it out.
    pub fn is_load(&self) -> bool {
        matches!(self.path.key().name, "P" | "Mx" | "My" | "Vx" | "Vy")
    }

    pub fn is_number(&self) -> bool {
        self.path.key().item().is_none() && self.path.key().range().is_some()
    }

    pub fn may_name_file(&self) -> bool {
        let is_file = |key: &Key| matches!(key.kind, Kind::File);
        is_file(self.path.key()) || self.path.key().all().into_iter().any(is_file)
    }
}

/// Whether a column is for the reader alone.
pub fn is_remark(header: &Header) -> bool {
    ["note", "notes", "comment", "comments", "remark", "remarks"]
        .iter()
        .any(|word| same_word(word, &header.name))
}

pub fn is_ignored(header: &Header, ignored: &[Node]) -> bool {
    let is_named = |word: &str| same_word(&Header::new(word).name, &header.name);
    ignored.iter().filter_map(Node::as_text).any(is_named)
}

/// The key that a header names, and the unit that ends the header.
pub fn find_path<'h>(
    paths: &Paths,
    header: &'h str,
) -> Option<(Result<Path, String>, Option<&'h str>)> {
    let with_unit =
        || unit_endings(header).find_map(|(stem, unit)| Some((paths.find(stem)?, Some(unit))));
    paths
        .find(header)
        .map(|path| (path, None))
        .or_else(with_unit)
}

pub fn fields(paths: &Paths, table: &Table, ignored: &[Node]) -> Result<Vec<Field>, StudyError> {
    let mut fields: Vec<Field> = Vec::new();
    for (column, header) in table.headers.iter().enumerate() {
        let name = header.name.as_str();
        if name.is_empty() || is_remark(header) || is_ignored(header, ignored) {
            continue;
        }
        let refuse = |message: String| table.header_error(column, message);
        let (path, ending) = match find_path(paths, name) {
            Some(found) => found,
            None if Action::of(header).is_some() => {
                return Err(refuse(format!(
                    "in the header, {} is no key, so its loads would not be checked; {LOAD_HEADERS}, and a test's result is `measured.peak_load` or `measured.peak_moment`",
                    quoted(name)
                )));
            }
            None => {
                let unknown = |message| {
                    format!(
                        "{message} (if the column describes no input, list it in `cases_from.ignore`)"
                    )
                };
                (paths.resolve(name).map_err(unknown), None)
            }
        };
        let path = path.map_err(|message| refuse(format!("in the header, {message}")))?;
        let field = Field {
            column,
            unit: None,
            path,
        };
        let text = &field.path.text;
        if fields.iter().any(|other| other.path.text == *text) {
            let remedy = if field.is_load() {
                LOAD_HEADERS
            } else {
                "keep one"
            };
            return Err(refuse(format!("two columns give `{text}`; {remedy}")));
        }
        let quantity = leading_quantity(field.path.key());
        let unit = header.unit.as_deref().or(ending);
        let unit = unit
            .map(|unit| unit_size(quantity, unit).map(|size| (quantity, size)))
            .transpose()
            .map_err(|message| refuse(format!("{text}: {message}")))?;
        fields.push(Field { unit, ..field });
    }
    Ok(fields)
}

const LOAD_HEADERS: &str = "a load is `loads.P`, `loads.Mx` and `loads.My`, with compression positive, a second load is `loads.1.P` and so on";

/// What a header's unit must measure: for a list of points, their coordinates.
fn leading_quantity(key: &Key) -> Quantity {
    match (key.item(), key.group()) {
        (Some(item), _) => leading_quantity(item),
        (_, Some(group)) if !group.positions.is_empty() => leading_quantity(&group.keys[0]),
        _ => key.quantity(),
    }
}
