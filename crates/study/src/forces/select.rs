//! The rows of a column's members and output cases, as loads.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

use fibrecol_design::{Bracing, Demand, MemberMoment, Origin, Service, ServiceLoads, Shear};
use fibrecol_section::Load;

use super::cases::CaseKind;
use super::read;
use super::rows::{Bound, ForceTable, Row};
use super::settings::Settings;
use crate::column::load::are_pulls;
use crate::read::source::Fault;
use crate::read::suggest::quoted;
use crate::read::tree::Node;

/// For one case, which keeps about 2 kB for each.
const MAX_LOADS: usize = 500_000;

pub struct Selection<'a> {
    /// The case's `loads_from`.
    pub(super) node: &'a Node,
    pub table: Arc<ForceTable>,
    pub members: BTreeSet<usize>,
}

/// Rows of one member that lie at one place: element, station, location and step.
type Place<'a> = (&'a str, Option<u64>, &'a str, &'a str);

fn place(row: &Row) -> Place<'_> {
    (
        &row.element,
        row.station.map(f64::to_bits),
        &row.location,
        &row.step,
    )
}

impl<'a> Selection<'a> {
    /// `name` is that of the case, if it has one.
    pub fn new(node: &'a Node, name: Option<&str>) -> Result<Self, Fault> {
        let table = node
            .need("file")?
            .read_file(Settings::read(node)?, read::read)?;
        let matching = |pattern: &str, at: &Node| match table.members_called(pattern) {
            found if found.is_empty() => Err(at.fault(format!(
                "{} has no rows for the member {}; {}",
                quoted(&table.file),
                quoted(pattern),
                table.members.advice(pattern)
            ))),
            found => Ok(found),
        };
        let mut members = BTreeSet::new();
        match (node.items("members")?, name, &table.members.all[..]) {
            (Some(patterns), ..) => {
                for pattern in patterns {
                    members.extend(matching(pattern.as_text().unwrap_or_default(), pattern)?);
                }
            }
            (None, Some(name), [only])
                if only.is_empty()
                    && table.cases.all.len() > 1
                    && !table.cases.matching(name).is_empty() =>
            {
                return Err(node.fault(format!(
                    "{} has a load called {}, as this case is, and no members, so every case would take every row; if those names are the columns', head them `Member`",
                    quoted(&table.file),
                    quoted(name)
                )));
            }
            (None, _, [only]) if only.is_empty() || name.is_none() => members.extend([0]),
            (None, Some(name), _) => members.extend(matching(name, node)?),
            (None, None, _) => return Err(node.missing("members")),
        }
        Ok(Self {
            node,
            table,
            members,
        })
    }

    /// The output cases that a key names. Each of its patterns must find rows of every member.
    pub(super) fn named_cases(&self, key: &str) -> Result<Option<BTreeSet<usize>>, Fault> {
        let Some(patterns) = self.node.items(key)? else {
            return Ok(None);
        };
        let (table, mut cases) = (&self.table, BTreeSet::new());
        for node in patterns {
            let pattern = node.as_text().unwrap_or_default();
            let mut found: BTreeSet<usize> = table.cases.matching(pattern).into_iter().collect();
            if found.is_empty() {
                let (file, advice) = (quoted(&table.file), table.cases.advice(pattern));
                return Err(node.fault(format!(
                    "{file} has no output case {}; {advice}",
                    quoted(pattern)
                )));
            }
            found.retain(|&case| table.kinds[case] != CaseKind::Mode);
            if found.is_empty() {
                return Err(node.fault(format!(
                    "{} holds mode shapes, which are not loads",
                    quoted(pattern)
                )));
            }
            if let Some(member) = self.member_without(&found) {
                return Err(node.fault(format!(
                    "{} has no rows of {} in {}",
                    quoted(member),
                    quoted(pattern),
                    quoted(&table.file)
                )));
            }
            cases.extend(found);
        }
        Ok(Some(cases))
    }

    pub(super) fn member_without(&self, cases: &BTreeSet<usize>) -> Option<&str> {
        let lacks = |member: &&usize| {
            !self.table.rows[**member]
                .iter()
                .any(|row| cases.contains(&row.case))
        };
        self.members
            .iter()
            .find(lacks)
            .map(|&member| self.table.members.all[member].as_str())
    }

    /// Those under `dead_cases` and `live_cases`.
    pub fn service_cases(&self) -> Result<Option<[BTreeSet<usize>; 2]>, Fault> {
        match (
            self.named_cases("dead_cases")?,
            self.named_cases("live_cases")?,
        ) {
            (None, None) => Ok(None),
            (None, Some(_)) => Err(self.node.missing("dead_cases")),
            (Some(_), None) => Err(self.node.missing("live_cases")),
            (Some(dead), Some(live)) => match dead.intersection(&live).next() {
                Some(&both) => Err(self.node.fault(format!(
                    "{} is under both `dead_cases` and `live_cases`",
                    quoted(&self.table.cases.all[both])
                ))),
                None => Ok(Some([dead, live])),
            },
        }
    }

    fn row_fault(&self, row: &Row, fault: &str) -> Fault {
        let (file, case) = (&self.table.file, quoted(&self.table.cases.all[row.case]));
        self.node
            .fault(format!("{file}, row {}: {case} {fault}", row.number))
    }

    fn name(&self, member: usize, row: &Row) -> String {
        let table = &self.table;
        let whose = match self.members.len() {
            1 => String::new(),
            _ => format!("{}: ", table.members.all[member]),
        };
        let step = if row.step.is_empty() {
            String::new()
        } else {
            format!(" ({})", row.step)
        };
        format!(
            "{whose}{}{step}{}",
            table.cases.all[row.case],
            table.place(row)
        )
    }

    fn check_count(&self, cases: &BTreeSet<usize>) -> Result<(), Fault> {
        let rows = self
            .members
            .iter()
            .flat_map(|&member| &self.table.rows[member]);
        // Two bounds give eight corners.
        let loads =
            (rows.filter(|row| cases.contains(&row.case))).map(|row| row.bound.map_or(1, |_| 4));
        match loads.sum::<usize>() {
            count if count > MAX_LOADS => Err(self.node.fault(format!(
                "gives {count} loads, and the limit for one case is {MAX_LOADS}; spread the members over several cases"
            ))),
            _ => Ok(()),
        }
    }

    /// Every station of every member, with each envelope as its corners.
    pub fn demands(
        &self,
        cases: &BTreeSet<usize>,
        bracing: [Bracing; 2],
    ) -> Result<Vec<Demand>, Fault> {
        const UNSIGNED: &str = "A response spectrum has no signs and no gravity: put it in a combination, and export that";
        self.check_count(cases)?;
        let mut demands = Vec::new();
        for &member in &self.members {
            // A meshed column repeats a station, so the n-th Max there pairs with the n-th Min.
            let mut bounds: BTreeMap<(usize, Place), [Vec<&Row>; 2]> = BTreeMap::new();
            let mut concurrent = Vec::new();
            for row in self.table.rows[member]
                .iter()
                .filter(|row| cases.contains(&row.case))
            {
                match (row.bound, self.table.kinds[row.case]) {
                    (Some(Bound::Absolute), _) | (_, CaseKind::Spectrum) => {
                        return Err(self.row_fault(
                            row,
                            &format!("has only a Max, without its Min. {UNSIGNED}"),
                        ));
                    }
                    (Some(bound), _) => {
                        bounds.entry((row.case, place(row))).or_default()[bound as usize].push(row)
                    }
                    (None, _) => concurrent.push(row),
                }
            }
            let mut envelopes = Vec::new();
            for [max, min] in bounds.into_values() {
                if let Some(row) = max.get(min.len()) {
                    return Err(
                        self.row_fault(row, &format!("has a Max row without its Min. {UNSIGNED}"))
                    );
                }
                if let Some(row) = min.get(max.len()) {
                    return Err(self.row_fault(row, "has a Min row without its Max; export both"));
                }
                envelopes.extend(max.into_iter().zip(min));
            }
            let moments = self.member_moments(member, &concurrent);
            let span = self.table.height(member);
            let named = concurrent
                .iter()
                .chain(envelopes.iter().map(|(max, _)| max));
            let mut names =
                distinct(named.map(|&row| (self.name(member, row), row)).collect()).into_iter();
            for (row, name) in concurrent.iter().zip(&mut names) {
                demands.push(Demand {
                    span,
                    shear: row.shear,
                    member_moments: moments[&(row.case, &*row.step)],
                    ..Demand::new(name, row.load, bracing)
                });
            }
            for ((max, min), name) in envelopes.iter().zip(names) {
                let corners = corners(&name, [max.load, min.load], bracing).into_iter();
                let shear = max.shear.larger(min.shear);
                demands.extend(corners.map(|corner| Demand {
                    span,
                    shear,
                    ..corner
                }));
            }
        }
        Ok(demands)
    }

    /// Mx and My of each output case and step whose rows reach both ends of the member.
    fn member_moments<'r>(
        &self,
        member: usize,
        rows: &[&'r Row],
    ) -> HashMap<(usize, &'r str), Option<[MemberMoment; 2]>> {
        let mut groups: HashMap<_, Vec<(f64, Load)>> = HashMap::new();
        for row in rows {
            let station = row.station.map(|station| (station, row.load));
            groups
                .entry((row.case, &*row.step))
                .or_default()
                .extend(station);
        }
        let all = self.table.rows[member].iter().filter_map(|row| row.station);
        let ends = [all.clone().reduce(f64::min), all.reduce(f64::max)];
        let along = |stations: Vec<(f64, Load)>| {
            let is_reached = |end: &Option<f64>| stations.iter().any(|at| Some(at.0) == *end);
            MemberMoment::along(&stations).filter(|_| ends.iter().all(is_reached))
        };
        groups
            .into_iter()
            .map(|(group, stations)| (group, along(stations)))
            .collect()
    }

    /// Each member's dead and live loads, at every station.
    pub fn service(&self, [dead, live]: &[BTreeSet<usize>; 2]) -> Result<Vec<Service>, Fault> {
        self.check_count(&(dead | live))?;
        let mut all = Vec::new();
        for &member in &self.members {
            let mut repeats: HashMap<(usize, Place), usize> = HashMap::new();
            let mut places: BTreeMap<(Place, usize), Vec<&Row>> = BTreeMap::new();
            for row in &self.table.rows[member] {
                if !dead.contains(&row.case) && !live.contains(&row.case) {
                    continue;
                }
                if row.bound.is_some() || !row.step.is_empty() {
                    return Err(self.row_fault(
                        row,
                        "has steps or bounds, so it cannot be added as a dead or live load",
                    ));
                }
                let repeat = repeats.entry((row.case, place(row))).or_default();
                *repeat += 1;
                places.entry((place(row), *repeat)).or_default().push(row);
            }
            let whose = match self.members.len() {
                1 => String::new(),
                _ => format!(" of {}", self.table.members.all[member]),
            };
            let named = |rows: &Vec<&Row>| format!("{whose}{}", self.table.place(rows[0]));
            let names = distinct(places.values().map(|rows| (named(rows), rows[0])).collect());
            let mut stations = Vec::new();
            for (rows, place) in places.into_values().zip(names) {
                if rows.len() != dead.len() + live.len() {
                    return Err(self.row_fault(
                        rows[0],
                        "has a station that another dead or live case lacks; export them together",
                    ));
                }
                let sum = |cases: &BTreeSet<usize>| {
                    let loads = rows
                        .iter()
                        .filter(|row| cases.contains(&row.case))
                        .map(|row| row.load);
                    loads.fold(Load::default(), |sum, load| Load {
                        p: sum.p + load.p,
                        mx: sum.mx + load.mx,
                        my: sum.my + load.my,
                    })
                };
                let shear = |cases: &BTreeSet<usize>| {
                    let rows = rows.iter().filter(|row| cases.contains(&row.case));
                    rows.fold(Shear::default(), |sum, row| sum.plus(1.0, row.shear))
                };
                stations.push(ServiceLoads {
                    place,
                    station: rows[0].station,
                    dead: sum(dead),
                    live: sum(live),
                    shears: [dead, live].map(shear),
                });
            }
            all.push(Service {
                span: self.table.height(member),
                places: stations,
            });
        }
        Ok(all)
    }

    /// Whether a member is only ever pulled, by the `factored` cases or else by dead and live loads.
    pub fn are_pulls(&self, factored: &BTreeSet<usize>) -> Result<bool, Fault> {
        let service = self.service_cases()?.map(|[dead, live]| &dead | &live);
        let cases = service.as_ref().filter(|_| factored.is_empty());
        let cases = cases.unwrap_or(factored);
        Ok(self.members.iter().any(|&member| {
            let rows = self.table.rows[member].iter();
            are_pulls(
                rows.filter(|row| cases.contains(&row.case))
                    .map(|row| row.load.p),
            )
        }))
    }

    /// That of the tallest member.
    pub fn height(&self) -> Option<f64> {
        self.members
            .iter()
            .filter_map(|&member| self.table.height(member))
            .reduce(f64::max)
    }
}

/// Tells rows of one name apart by their element, or else by their number.
fn distinct(mut named: Vec<(String, &Row)>) -> Vec<String> {
    let mut counts: HashMap<(String, Option<&str>), usize> = HashMap::new();
    for (name, row) in &named {
        for element in [None, Some(&*row.element)] {
            *counts.entry((name.clone(), element)).or_default() += 1;
        }
    }
    for (name, row) in &mut named {
        let is_alone = |element| counts[&(name.clone(), element)] == 1;
        match (
            is_alone(None),
            is_alone(Some(&row.element)) && !row.element.is_empty(),
        ) {
            (true, _) => {}
            (false, true) => *name += &format!(", element {}", row.element),
            (false, false) => *name += &format!(", row {}", row.number),
        }
    }
    named.into_iter().map(|(name, _)| name).collect()
}

/// The distinct corners of the box that two bounds span, the greatest compression and moments first.
fn corners(name: &str, [a, b]: [Load; 2], bracing: [Bracing; 2]) -> Vec<Demand> {
    if a == b {
        return vec![Demand::new(name, a, bracing)];
    }
    let larger_first = |a: f64, b: f64| if a.abs() >= b.abs() { [a, b] } else { [b, a] };
    let (least_p, mut corners) = (a.p.min(b.p), Vec::<Demand>::with_capacity(8));
    for p in [a.p.max(b.p), least_p] {
        for mx in larger_first(a.mx, b.mx) {
            for my in larger_first(a.my, b.my) {
                let load = Load { p, mx, my };
                if corners.iter().all(|corner| corner.load != load) {
                    corners.push(Demand {
                        origin: Origin::Envelope { least_p },
                        ..Demand::new(
                            format!("{name}, corner {}", corners.len() + 1),
                            load,
                            bracing,
                        )
                    });
                }
            }
        }
    }
    corners
}
