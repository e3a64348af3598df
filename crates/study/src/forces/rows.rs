//! A force table's rows, in this program's signs, axes and units.

use std::collections::HashMap;
use std::ops::Index;
use std::sync::Arc;

use fibrecol_design::Shear;
use fibrecol_section::Load;

use super::cases::CaseKind;
use super::pattern::Names;
use crate::read::number::short;
use crate::record::Warning;

pub struct ForceTable {
    pub file: String,
    /// How its forces were converted.
    pub conversion: String,
    /// In this program's own signs and axes.
    pub is_plain: bool,
    /// The study names the header of its members.
    pub has_named_members: bool,
    /// Whether its cases are taken as combinations for want of a Case Type.
    pub takes_every_case: bool,
    /// Some shear has no known direction or unit.
    pub has_unread_shears: bool,
    /// One empty name stands for every member, in a plain table that names none.
    pub members: Names,
    pub cases: Names,
    /// For each case.
    pub kinds: Vec<CaseKind>,
    pub rows: Rows,
    /// With its size in mm.
    pub station_unit: Option<(f64, String)>,
    /// Those of the workbook that also hold column forces.
    pub other_sheets: Vec<String>,
    /// Of the numbers that are not read.
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Bound {
    Max,
    Min,
    /// The greatest size, whatever its sign.
    Absolute,
}

pub struct Row {
    /// As a spreadsheet numbers it.
    pub number: u32,
    pub member: usize,
    pub case: usize,
    pub bound: Option<Bound>,
    /// What tells it from the other steps of its case, or nothing.
    pub step: Arc<str>,
    pub element: Arc<str>,
    /// A node or an end, in a table without stations.
    pub location: Arc<str>,
    /// In the table's own unit.
    pub station: Option<f64>,
    pub load: Load,
    pub shear: Shear,
}

/// Indexed by member, each member's in the table's order.
#[derive(Default)]
pub struct Rows {
    all: Vec<Row>,
    ends: Vec<usize>,
}

impl Rows {
    pub fn new(mut all: Vec<Row>) -> Self {
        all.sort_unstable_by_key(|row| (row.member, row.number));
        let members = all.chunk_by(|a, b| a.member == b.member);
        let ends = members.scan(0, |end, rows| {
            *end += rows.len();
            Some(*end)
        });
        Self {
            ends: ends.collect(),
            all,
        }
    }

    /// STAAD gives the forces that the nodes put on a member, so those at its second node have the
    /// opposite signs. Turns them into internal forces, if most rows show that, and says whether.
    pub fn reverse_second_ends(&mut self) -> bool {
        let mut opposed = 0_isize;
        for rows in self.all.chunk_by(|a, b| a.member == b.member) {
            let (first, second): (Vec<&Row>, Vec<&Row>) = rows
                .iter()
                .partition(|row| row.location == rows[0].location);
            let first: HashMap<usize, f64> =
                first.iter().map(|row| (row.case, row.load.p)).collect();
            for row in second {
                let product = first.get(&row.case).map_or(0.0, |p| p * row.load.p);
                opposed += isize::from(product < 0.0) - isize::from(product > 0.0);
            }
        }
        if opposed <= 0 {
            return false;
        }
        for rows in self.all.chunk_by_mut(|a, b| a.member == b.member) {
            let start = rows[0].location.clone();
            for Row { load, .. } in rows.iter_mut().filter(|row| row.location != start) {
                [load.p, load.mx, load.my] = [load.p, load.mx, load.my].map(|force| 0.0 - force);
            }
        }
        true
    }
}

impl Index<usize> for Rows {
    type Output = [Row];

    fn index(&self, member: usize) -> &[Row] {
        let start = member.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.all[start..self.ends[member]]
    }
}

impl ForceTable {
    /// Where a study names the header of the members, it may leave out a storey that is not in doubt.
    pub fn members_called(&self, pattern: &str) -> Vec<usize> {
        let found = self.members.matching(pattern);
        if !found.is_empty() || !self.has_named_members {
            return found;
        }
        let on_any_storey = self.members.matching(&format!("*/{pattern}"));
        if on_any_storey.len() == 1 {
            on_any_storey
        } else {
            found
        }
    }

    /// " at 2.5 m".
    pub fn place(&self, row: &Row) -> String {
        match (row.station, &self.station_unit) {
            (Some(station), Some((_, unit))) => format!(" at {} {unit}", short(station)),
            (Some(station), None) => format!(" at station {}", short(station)),
            (None, _) if row.location.is_empty() => String::new(),
            (None, _) => format!(" at {}", row.location),
        }
    }

    /// The span of a member's stations, which is its clear height.
    pub fn height(&self, member: usize) -> Option<f64> {
        let stations = self.rows[member].iter().filter_map(|row| row.station);
        let span = stations.clone().reduce(f64::max)? - stations.reduce(f64::min)?;
        Some(span * self.station_unit.as_ref()?.0).filter(|&height| height > 0.0)
    }
}
