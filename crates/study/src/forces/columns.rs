//! A force table's columns, and the one that a study means by a header.

use super::action::Action;
use super::fields::letters;
use super::settings::is_called;
use crate::read::suggest::quoted;
use crate::read::table::{Header, Heading, Row};
use crate::units::Quantity;

/// A message lists at most this many headers.
const LISTED: usize = 20;

pub struct Column {
    pub header: Header,
    /// The cell above it, in a header of two rows.
    upper: String,
}

impl Column {
    /// A unit in the upper row, as in `Moments [kNm]`, holds until that row's next cell.
    pub fn all(heading: &Heading) -> Vec<Self> {
        let groups = heading.groups();
        let width = heading.headers.len().max(groups.map_or(0, Row::width));
        let mut group = Header::default();
        let column = |index| {
            let upper = Header::new(groups.map_or("", |row| row.cell(index)));
            if !upper.name.is_empty() {
                group = upper.clone();
            }
            let mut header = heading.headers.get(index).cloned().unwrap_or_default();
            let shared = group.unit.as_deref().and_then(Quantity::of_unit);
            if header.name.is_empty() {
                header.name.clone_from(&upper.name);
                header.unit = header.unit.or(upper.unit);
            } else if header.stem_and_unit().1.is_none()
                && matches!(shared, Some(Quantity::Force | Quantity::Moment))
            {
                header.unit.clone_from(&group.unit);
            }
            Self {
                header,
                upper: upper.name,
            }
        };
        (0..width).map(column).collect()
    }

    pub fn unit(&self) -> Option<&str> {
        self.header.stem_and_unit().1
    }

    pub fn quantity(&self) -> Option<Quantity> {
        self.unit().and_then(Quantity::of_unit)
    }

    pub fn action(&self) -> Option<Action> {
        Action::of(&self.header)
    }

    /// With the cell above it, where that tells it from others: `Node No.`.
    pub fn whole_name(&self) -> String {
        match letters(&self.header.name).as_str() {
            "no" | "nr" if !self.upper.is_empty() => format!("{} {}", self.upper, self.header.name),
            _ => self.header.name.clone(),
        }
    }

    /// The letter of the axis that ends its name, as in `FX` and `Moment-y`.
    pub fn axis(&self) -> Option<char> {
        let name = letters(self.header.stem_and_unit().0);
        name.chars().next_back().filter(|c| "xyz".contains(*c))
    }

    pub fn is_called(&self, typed: &str) -> bool {
        let Header { name, unit } = &self.header;
        let with_unit = format!("{name} {}", unit.as_deref().unwrap_or_default());
        // Brackets that hold no unit are a part of the name: `Mx (top)`.
        match unit.is_some() && self.quantity().is_none() && typed.ends_with([')', ']']) {
            true => letters(&with_unit) == letters(typed),
            false => is_called(name, typed),
        }
    }

    fn is_below(&self, typed: &str) -> bool {
        is_called(&self.upper, typed)
            || is_called(&format!("{} {}", self.upper, self.header.name), typed)
    }
}

/// A piece of a cell such as `7/ 12/ 3 (C)`, under `Bar/Node/Case`.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Whole,
    First,
    Middle,
    Last,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Source {
    pub column: usize,
    pub part: Part,
}

impl Source {
    pub fn whole(column: usize) -> Self {
        Self {
            column,
            part: Part::Whole,
        }
    }

    pub fn text<'a>(self, row: Row<'a>) -> &'a str {
        let cell = row.shown(self.column);
        if self.part == Part::Whole {
            return cell;
        }
        let mark = if cell.contains("/ ") { "/ " } else { "/" };
        let (first, rest) = cell.split_once(mark).unwrap_or_default();
        let (middle, last) = rest.rsplit_once(mark).unwrap_or(("", rest));
        match self.part {
            Part::Whole | Part::First => first.trim(),
            Part::Middle => middle.trim(),
            Part::Last => last.trim(),
        }
    }
}

/// The column with the header that `key` gives: by its own name, else by the cell above it, else as
/// a part of a header with slashes.
pub fn find(columns: &[Column], key: &str, typed: &str) -> Result<Source, String> {
    let whole = |is_meant: fn(&Column, &str) -> bool| -> Vec<Source> {
        let meant = (0..columns.len()).filter(|&at| is_meant(&columns[at], typed));
        meant.map(Source::whole).collect()
    };
    let as_part = |(column, found): (usize, &Column)| {
        let parts: Vec<&str> = found.header.name.split('/').collect();
        let at = (parts.iter()).position(|part| is_called(&Header::new(part).name, typed))?;
        let part = match at {
            _ if parts.len() == 1 => return None,
            0 => Part::First,
            _ if at + 1 == parts.len() => Part::Last,
            _ => Part::Middle,
        };
        Some(Source { column, part })
    };
    let parts = columns.iter().enumerate().filter_map(as_part).collect();
    let found = [whole(Column::is_called), whole(Column::is_below), parts];
    match found
        .iter()
        .find(|found| !found.is_empty())
        .map(|found| &found[..])
    {
        Some([only]) => Ok(*only),
        Some(_) => Err(format!(
            "several columns are headed {}, which `headers.{key}` names; give each a header of its own",
            quoted(typed)
        )),
        None => Err(format!(
            "it has no header {}, which `headers.{key}` names; its headers are {}",
            quoted(typed),
            listed(columns)
        )),
    }
}

pub fn listed(columns: &[Column]) -> String {
    let named = columns
        .iter()
        .filter(|column| !column.header.name.is_empty());
    let names: Vec<String> = named.map(|column| quoted(&column.whole_name())).collect();
    let more = if names.len() > LISTED {
        " and more"
    } else {
        ""
    };
    names[..names.len().min(LISTED)].join(", ") + more
}
