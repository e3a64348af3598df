//! The decimal mark that a table's own numbers prove.

use super::grid::Row;
use crate::read::number::{self, Notation};
use crate::units::Quantity;

#[derive(Default)]
pub struct Marks {
    commas: bool,
    points: bool,
}

impl Marks {
    pub fn see(&mut self, row: Row, columns: &[usize]) {
        // A workbook's numbers have a point in any locale, and say nothing of its text.
        let typed = columns.iter().filter(|&&at| !row.is_stored_number(at));
        // Once points are proved, only a comma can add anything.
        let lacks_points = !self.points;
        let marked = typed.map(|&column| row.cell(column)).filter(|cell| {
            cell.bytes()
                .any(|byte| byte == b'.' && lacks_points || byte == b',')
        });
        for (mark, unit) in marked.filter_map(number::decimal_mark) {
            if unit.is_empty() || Quantity::of_unit(unit).is_some() {
                self.commas |= mark == ',';
                self.points |= mark == '.';
            }
        }
    }

    /// `None` if no number shows a decimal mark.
    pub fn notation(&self) -> Option<Notation> {
        match (self.commas, self.points) {
            (true, false) => Some(Notation::DECIMAL_COMMA),
            (false, true) => Some(Notation::DECIMAL_POINT),
            (true, true) => Some(Notation::UNKNOWN),
            (false, false) => None,
        }
    }
}
