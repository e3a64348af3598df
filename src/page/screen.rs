//! Computes what a tab shows: the whole study or one case, with the column before its repair and
//! the pinned states beside it.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, OnceLock};

use fibrecol_report::FEW_CASES;
use fibrecol_report::live::{self, Points, Shown, View, one_line};
use fibrecol_study::Study;
use fibrecol_study::analyse::{self, MAX_WORKED_CASES, analyse};
use fibrecol_study::comparison::Tally;
use fibrecol_study::draft::repair_keys;
use fibrecol_study::results::{CaseResult, Header, Keep, Status, Totals, Units, Value};
use serde::{Deserialize, Serialize};

use super::folder::Folder;
use super::session::{Halt, Source, Watched, Work, check_size, lock};
use crate::batch::Batches;
use crate::{Error, Options};

const MAX_PINS: usize = 4;
const BATCH: usize = 256;

#[derive(Deserialize)]
pub struct Wanted {
    pub source: Source,
    /// The one case to show.
    opened: Option<usize>,
    /// The name of the written case that the form is on.
    edited: Option<String>,
    pins: Vec<Pin>,
    units: Option<Units>,
    tab: String,
}

#[derive(Clone, PartialEq, Deserialize)]
struct Pin {
    label: String,
    source: Source,
    index: usize,
}

#[derive(Serialize)]
pub struct Screen {
    serial: u64,
    units: Units,
    count: usize,
    cases: Vec<Named>,
    opened: Option<usize>,
    /// The case that is drawn, and that a pin would keep.
    subject: Named,
    /// The keys that a table, a sweep or a sample gives, with their values if one case is shown.
    varied: BTreeMap<String, Value>,
    #[serde(flatten)]
    view: View,
}

#[derive(Serialize)]
struct Named {
    index: usize,
    name: String,
}

impl Named {
    fn new(index: usize, name: &str) -> Self {
        let name = one_line(name);
        Self { index, name }
    }
}

/// A case's result, with the study that it is a case of.
#[derive(Clone)]
struct Solved {
    study: Arc<Study>,
    result: CaseResult,
}

/// A study that has been read. Another view of it needs no second run.
struct Loaded {
    source: Source,
    study: Arc<Study>,
    all: OnceLock<(Vec<CaseResult>, Totals)>,
}

#[derive(Default)]
struct Memory {
    loaded: Option<Arc<Loaded>>,
    watched: Watched,
    pins: Vec<(Pin, Solved)>,
    /// The cases on the screen, if they are few enough to have curves.
    drawn: Arc<Vec<Solved>>,
    points: Points,
    units: Units,
    serial: u64,
}

#[derive(Default)]
pub struct Tab {
    pub work: Work,
    memory: Mutex<Memory>,
}

impl Tab {
    pub fn has_new_tables(&self, folder: &Folder) -> bool {
        lock(&self.memory).watched.has_changed(folder)
    }

    pub fn show(&self, folder: &Arc<Folder>, wanted: &Wanted) -> Result<Screen, Halt> {
        let options = self.work.start();
        let loaded = self.load(folder, &wanted.source)?;
        let (study, count) = (&loaded.study, loaded.study.case_count());
        let opened = wanted.opened.filter(|&index| index < count && count > 1);
        let alone = opened.or((count == 1).then_some(0));
        let mut header = analyse::header(study, false);
        header.units = wanted.units.unwrap_or(header.units);

        let single;
        let (own, totals) = match alone {
            Some(index) => {
                (header.case_count, header.sample_count, header.has_sweep) = (1, None, false);
                let cases = vec![*analyse(study, index, Keep::Detail)?];
                let totals = totals_of(&header, &cases);
                single = (cases, totals);
                &single
            }
            None => loaded.run(&header, &options)?,
        };
        let edited = wanted
            .edited
            .as_deref()
            .and_then(|name| position_of(name, own));
        let subject = &own[edited.unwrap_or(0)];
        let solved = |result: &CaseResult| Solved {
            study: study.clone(),
            result: result.clone(),
        };

        let before = alone.and_then(|_| before(folder, &wanted.source, subject));
        let place = usize::from(before.is_some()) + edited.unwrap_or(0);
        let mut drawn = Vec::from_iter(before);
        if own.len() <= FEW_CASES {
            drawn.extend(own.iter().map(solved));
            let room = FEW_CASES - drawn.len();
            drawn.extend(
                self.pinned(folder, &wanted.pins, study)
                    .into_iter()
                    .take(room),
            );
        }
        let is_mixed = drawn.len() > own.len() || opened.is_some();
        if is_mixed && count == 1 && study.parameters().is_empty() && subject.name == "column" {
            drawn[place].result.name = "as given".to_owned();
        }
        let varied = varied(study, alone.map(|_| subject));
        let mut totals = totals.clone();
        let mixed = is_mixed.then(|| side_by_side(&drawn, &mut header, &mut totals));
        let shown = Shown {
            header: &header,
            totals: &totals,
            cases: mixed.as_deref().unwrap_or(own),
            subject: place,
            is_focused: alone.is_some() || (edited.is_some() && !header.has_sweep),
        };
        let (view, points) = live::view(&shown, &wanted.tab).map_err(|error| error.to_string())?;

        let cases = match opened {
            Some(_) if count <= FEW_CASES => (0..count)
                .map(|at| Named::new(at, &study.case(at).name))
                .collect(),
            _ => (own.iter().take(MAX_WORKED_CASES))
                .map(|case| Named::new(case.index, &case.name))
                .collect(),
        };
        let mut memory = lock(&self.memory);
        (memory.drawn, memory.units) = (Arc::new(drawn), header.units);
        memory.points = points;
        memory.serial += 1;
        Ok(Screen {
            serial: memory.serial,
            units: header.units,
            count,
            cases,
            opened,
            subject: Named::new(subject.index, &subject.name),
            varied,
            view,
        })
    }

    fn load(&self, folder: &Arc<Folder>, source: &Source) -> Result<Arc<Loaded>, Halt> {
        let mut memory = lock(&self.memory);
        let is_same =
            |loaded: &Arc<Loaded>| loaded.source == *source && !memory.watched.has_changed(folder);
        if let Some(loaded) = memory.loaded.clone().filter(is_same) {
            return Ok(loaded);
        }
        let watched = Watched::default();
        (memory.loaded, memory.watched) = (None, watched.clone());
        drop(memory);
        let loaded = Arc::new(Loaded {
            source: source.clone(),
            study: Arc::new(source.read(folder, &[], &watched)?),
            all: OnceLock::new(),
        });
        lock(&self.memory).loaded = Some(loaded.clone());
        Ok(loaded)
    }

    /// A pin is computed once. One that no longer can be shows as a failed case of `current`.
    fn pinned(&self, folder: &Arc<Folder>, pins: &[Pin], current: &Arc<Study>) -> Vec<Solved> {
        let known = std::mem::take(&mut lock(&self.memory).pins);
        let compute = |pin: &Pin| -> Result<Solved, Halt> {
            let study = Arc::new(pin.source.read(folder, &[], &Watched::default())?);
            if pin.index >= study.case_count() {
                return Err("its case is no longer in the table".to_owned().into());
            }
            let result = *analyse(&study, pin.index, Keep::Detail)?;
            Ok(Solved { study, result })
        };
        let solve = |pin: &Pin| {
            if let Some(known) = known.iter().find(|(known, _)| known == pin) {
                return known.clone();
            }
            let mut solved = compute(pin).unwrap_or_else(|halt| Solved {
                study: current.clone(),
                result: CaseResult {
                    status: Status::Failed,
                    error: Some(halt.in_words()),
                    ..CaseResult::default()
                },
            });
            solved.result.name = match solved.study.case_count() {
                1 => format!("Pin {}", pin.label),
                _ => format!("Pin {}: {}", pin.label, solved.result.name),
            };
            (pin.clone(), solved)
        };
        let pins: Vec<_> = pins.iter().take(MAX_PINS).map(solve).collect();
        let solved = pins.iter().map(|(_, solved)| solved.clone()).collect();
        lock(&self.memory).pins = pins;
        solved
    }

    /// The points of the charts of the screen with this serial number.
    pub fn readings(&self, serial: u64) -> Option<serde_json::Value> {
        let memory = lock(&self.memory);
        (memory.serial == serial).then(|| memory.points.to_json())
    }

    /// The drawing of the section at a point of a curve of the screen with this serial number.
    pub fn section_at(
        &self,
        serial: u64,
        case: usize,
        curve: &str,
        point: usize,
    ) -> Option<String> {
        let memory = lock(&self.memory);
        let (drawn, units) =
            (memory.serial == serial).then(|| (memory.drawn.clone(), memory.units))?;
        drop(memory);
        let Solved { study, result } = drawn.get(case)?;
        let state = analyse::state_along(study, result.index, result, curve, point)?;
        Some(live::section_state(&result.name, &state, units))
    }
}

impl Loaded {
    fn run(&self, header: &Header, options: &Options) -> Result<&(Vec<CaseResult>, Totals), Halt> {
        if let Some(all) = self.all.get() {
            return Ok(all);
        }
        check_size(&self.study)?;
        let (mut cases, mut refusal) = (Vec::new(), None);
        let compute = |index| Ok(analyse(&self.study, index, header.keep).map(|case| *case));
        options.report_progress(0, header.case_count);
        let ended = Batches::new(options, BATCH)?.run(0..header.case_count, compute, |batch| {
            for case in batch {
                cases.push(case.map_err(|error| Error::refusal(refusal.insert(error).clone()))?);
            }
            options.report_progress(cases.len(), header.case_count);
            Ok(())
        });
        ended.map_err(|error| refusal.map_or(error.into(), Halt::from))?;
        let totals = totals_of(header, &cases);
        Ok(self.all.get_or_init(|| (cases, totals)))
    }
}

/// Numbers are in the study's units, as the form's are.
fn varied(study: &Study, case: Option<&CaseResult>) -> BTreeMap<String, Value> {
    let values = study
        .parameters()
        .iter()
        .enumerate()
        .map(|(at, parameter)| {
            let value = match case.and_then(|case| case.parameters.iter().nth(at)) {
                Some((_, Value::Number(number))) => {
                    Value::Number(parameter.quantity.convert(*number, study.units()))
                }
                Some((_, other)) => other.clone(),
                None => Value::Text("varies".into()),
            };
            (parameter.key.clone(), value)
        });
    values.collect()
}

fn totals_of(header: &Header, cases: &[CaseResult]) -> Totals {
    let mut tally = Tally::new(header, true);
    cases.iter().for_each(|case| tally.add(case));
    tally.finish()
}

/// The first case that comes from the written one of this name. A sweep adds to a name.
fn position_of(name: &str, cases: &[CaseResult]) -> Option<usize> {
    let swept = format!("{name}, ");
    let exact = cases.iter().position(|case| case.name == name);
    exact.or_else(|| cases.iter().position(|case| case.name.starts_with(&swept)))
}

/// The case without its repair, if it has one and its model applies without it. A design needs
/// none, since it checks the column both ways itself.
fn before(folder: &Arc<Folder>, source: &Source, case: &CaseResult) -> Option<Solved> {
    let inputs = &case.detail.as_ref()?.inputs;
    let is_applied = |part: &&str| {
        let prefix = format!("column.{part}.");
        let mut own = (inputs.iter())
            .filter_map(|input| Some((input.key.strip_prefix(&prefix)?, &input.value)));
        own.clone().next().is_some()
            && !own.any(|(key, value)| key == "layers" && value.number() == Some(0.0))
    };
    let parts: Vec<&str> = repair_keys().filter(is_applied).collect();
    if parts.is_empty() || case.concrete.is_none() {
        return None;
    }
    let parts = parts
        .iter()
        .chain(&["preload"])
        .map(|part| format!("column.{part}=null"));
    let changes: Vec<String> = parts
        .chain(["analyses.design=null", "measured=null"].map(String::from))
        .collect();
    let study = Arc::new(source.read(folder, &changes, &Watched::default()).ok()?);
    let mut result = *analyse(&study, case.index, Keep::Detail).ok()?;
    result.name = "before repair".to_owned();
    (result.status == Status::Ok).then_some(Solved { study, result })
}

/// Cases of several studies as those of one. The totals go on counting only the study's own designs.
fn side_by_side(drawn: &[Solved], header: &mut Header, totals: &mut Totals) -> Vec<CaseResult> {
    (header.case_count, header.keep) = (drawn.len(), Keep::Detail);
    (header.parameters, header.plots) = (Vec::new(), Vec::new());
    let renumbered = |(index, solved): (usize, &Solved)| CaseResult {
        index,
        parameters: Default::default(),
        ..solved.result.clone()
    };
    let cases: Vec<CaseResult> = drawn.iter().enumerate().map(renumbered).collect();
    totals.failed_count = cases
        .iter()
        .filter(|case| case.status == Status::Failed)
        .count();
    cases
}
