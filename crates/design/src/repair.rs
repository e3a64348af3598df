//! Chooses a column's repair: the first candidate that passes every check, at its least size.

mod candidate;
mod quantities;

use fibrecol_section::{Column, ColumnSpec};
use fibrecol_solver::SolveError;

pub use self::candidate::{Candidate, Method, Proposal, Size};
pub use self::quantities::{Quantities, Supply};
use crate::check::Check;
use crate::error::Result;
use crate::outcome::{Design, Extras, design_for};
use crate::request::Request;
use crate::verdict::Verdict;
use crate::warning::{Remark, Warning};

/// A size is first tried under this many of the loads that were hardest so far.
const HARDEST: usize = 3;

/// What came of one proposal.
#[derive(Debug, Clone)]
pub struct Trial<'a> {
    pub proposal: &'a Proposal,
    pub outcome: std::result::Result<Box<Repaired>, Rejection>,
}

/// A column that passes with a repair.
#[derive(Debug, Clone)]
pub struct Repaired {
    pub size: Size,
    pub column: Column,
    pub design: Design,
    /// For one member, if its height is known.
    pub quantities: Option<Quantities>,
}

#[derive(Debug, Clone)]
pub struct Rejection {
    pub reason: Warning,
    /// The last size that was checked, and what governed it.
    pub last: Option<(Size, Check)>,
}

impl From<Warning> for Rejection {
    fn from(reason: Warning) -> Self {
        Self { reason, last: None }
    }
}

#[derive(Debug, Clone, Default)]
pub struct Choice<'a> {
    /// In order, up to the last proposal of the first candidate that passes.
    pub trials: Vec<Trial<'a>>,
    /// The index of the cheapest of those that pass, or of the first if any has no cost.
    pub chosen: Option<usize>,
}

/// For a column whose design `as_given` fails.
pub fn choose<'a>(
    column: &Column,
    (request, as_given): (&Request, &Design),
    candidates: &'a [Candidate],
    extras: Extras,
) -> Result<Choice<'a>> {
    let mut search = Search {
        column,
        request,
        extras,
        screen: Request {
            loads: Vec::new(),
            ..request.clone()
        },
    };
    search.learn_from(as_given);
    let mut choice = Choice::default();
    for candidate in candidates {
        for proposal in &candidate.0 {
            let outcome = search.least(proposal)?;
            choice.trials.push(Trial { proposal, outcome });
        }
        choice.chosen = cheapest(&choice.trials);
        if choice.chosen.is_some() {
            break;
        }
    }
    Ok(choice)
}

fn cheapest(trials: &[Trial]) -> Option<usize> {
    let cost = |(index, trial): (usize, &Trial)| {
        let quantities = trial.outcome.as_ref().ok()?.quantities;
        Some((index, quantities.and_then(|own| own.cost)))
    };
    let passing: Vec<_> = trials.iter().enumerate().filter_map(cost).collect();
    let are_priced = passing.iter().all(|(_, cost)| cost.is_some());
    let best = (passing.into_iter()).reduce(|a, b| if are_priced && b.1 < a.1 { b } else { a });
    best.map(|(index, _)| index)
}

struct Search<'a> {
    column: &'a Column,
    request: &'a Request,
    extras: Extras,
    /// The request under its hardest loads. What fails it fails the whole.
    screen: Request,
}

type Outcome = std::result::Result<Box<Repaired>, Rejection>;

impl Search<'_> {
    fn learn_from(&mut self, failed: &Design) {
        let mut checks: Vec<&Check> = failed.checks.iter().filter(|one| !one.passes()).collect();
        checks.sort_by(|a, b| b.utilisation.total_cmp(&a.utilisation));
        for check in checks.into_iter().take(HARDEST) {
            let source = (self.request.loads.iter())
                .filter(|demand| check.name.starts_with(&demand.name))
                .max_by_key(|demand| demand.name.len());
            let new = source.filter(|demand| !self.screen.loads.contains(demand));
            self.screen.loads.extend(new.cloned());
        }
    }

    fn least(&mut self, proposal: &Proposal) -> Result<Outcome> {
        let sizes = match self.sizes(proposal)? {
            Ok(sizes) => sizes,
            Err(reason) => return Ok(Err(reason.into())),
        };
        let mut rejection: Option<Rejection> = None;
        for (index, (size, spec)) in sizes.iter().enumerate() {
            let column = match Column::new(spec.clone()) {
                Ok(column) => column,
                Err(invalid) => {
                    let message =
                        format!("It does not fit: `{}`: {}.", invalid.field, invalid.message);
                    rejection.get_or_insert(Warning::new(Remark::DoesNotFit, message).into());
                    continue;
                }
            };
            let design = self.check(&column, &proposal.method, index + 1 == sizes.len())?;
            if design.verdict == Verdict::Passes {
                return Ok(Ok(Box::new(Repaired {
                    quantities: quantities(proposal, *size, &column, &design),
                    size: *size,
                    column,
                    design,
                })));
            }
            self.learn_from(&design);
            let (found, is_final) = reject(&design, &proposal.method, *size);
            rejection = Some(found);
            if is_final {
                break;
            }
        }
        let message = "It has no size to try.";
        Ok(Err(rejection.unwrap_or(
            Warning::new(Remark::DoesNotFit, message).into(),
        )))
    }

    /// The last size is checked in full, so that its rejection gives the true utilisation.
    fn check(&self, column: &Column, method: &Method, is_last: bool) -> Result<Design> {
        let (screened, purpose) = (self.screen.loads.len(), method.purpose());
        if !is_last && (1..self.request.loads.len()).contains(&screened) {
            let design = design_for(column, &self.screen, Extras::NONE, purpose)?;
            if design.verdict == Verdict::Fails {
                return Ok(design);
            }
        }
        design_for(column, self.request, self.extras, purpose)
    }

    /// The least first.
    fn sizes(
        &self,
        proposal: &Proposal,
    ) -> Result<std::result::Result<Vec<(Size, ColumnSpec)>, Warning>> {
        let most = self.request.max_layers.unwrap_or(Request::MAX_LAYERS);
        let spec = self.column.spec();
        let Method::Wrap(_) = proposal.method else {
            return Ok(proposal.method.sizes(spec, 1..=most));
        };
        // A design finds the fewest layers of a wrap for itself.
        let bare = proposal
            .method
            .sizes(spec, 0..=0)
            .map(|mut all| all.remove(0).1);
        let column = Column::new(bare.expect("any column takes no layers"));
        let column = column.map_err(SolveError::from)?;
        let sized = design_for(
            &column,
            self.request,
            Extras::NONE,
            proposal.method.purpose(),
        )?;
        Ok(match (sized.required, sized.no_remedy) {
            (_, Some(reason)) => Err(reason),
            (required, None) => {
                let layers = required.map_or(1, |required| required.layers.max(1));
                proposal.method.sizes(spec, layers..=layers)
            }
        })
    }
}

fn quantities(
    proposal: &Proposal,
    size: Size,
    column: &Column,
    design: &Design,
) -> Option<Quantities> {
    let (height, supply) = (design.height?, &proposal.supply);
    match proposal.method {
        Method::Wrap(_) => Some(Quantities::of_wrap(column, size.layers()?, height, supply)),
        Method::Sheet(_) => Some(Quantities::of_sheets(
            column,
            size.layers()?,
            height,
            supply,
        )),
        Method::Nsm(_) => Some(Quantities::of_nsm(column, height)),
        Method::Jacket(_) => Quantities::of_jacket(column, height, design.dowel_ratio, supply),
    }
}

/// Why a size does not pass, and whether no greater one can.
fn reject(design: &Design, method: &Method, size: Size) -> (Rejection, bool) {
    let last = design.governing.clone().map(|check| (size, check));
    let is_frp = method.is_longitudinal();
    let left_out = design.frp_left_out.as_ref().filter(|_| is_frp);
    let mut failing = design.checks.iter().filter(|check| !check.passes());
    let beyond_frp =
        failing.find(|check| is_frp && !matches!(check.kind, "strength" | "service_stress"));
    let (reason, is_final) = match (left_out, beyond_frp, design.to_supply.first()) {
        (Some(reason), ..) => (reason.clone(), true),
        (_, Some(check), _) => {
            let message = format!(
                "Longitudinal FRP does not help where the column fails its check of {}.",
                check.kind.replace('_', " ")
            );
            (Warning::new(Remark::BeyondFrp, message), true)
        }
        (.., Some(gap)) if design.verdict == Verdict::Incomplete => (gap.clone(), true),
        _ => {
            let message = match is_frp {
                true => {
                    "Even the most that was tried leaves a check above 1. FRP adds only tension, and more of it debonds sooner and leaves the bars less strain, which can cancel its gain."
                }
                false => {
                    "Even the greatest size that was tried leaves a check above 1. List a greater one, or more bars and ties."
                }
            };
            (Warning::new(Remark::TooSmall, message), false)
        }
    };
    (Rejection { reason, last }, is_final)
}
