//! A column passes only if no rule that its inputs bring into play was left out.

use crate::checks::shear::ShearCheck;
use crate::demand::Demand;
use crate::guide::Guide;
use crate::request::Request;
use crate::rounding::at_most;
use crate::warning::{Remark, Warning};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Passes,
    /// Nothing fails, but a rule lacks its input.
    Incomplete,
    Fails,
}

impl Verdict {
    /// Nothing where it is incomplete.
    pub fn passes(self) -> Option<bool> {
        (self != Self::Incomplete).then_some(self == Self::Passes)
    }

    pub(crate) fn of(all_pass: bool, to_supply: &[Warning]) -> Self {
        match (all_pass, to_supply) {
            (false, _) => Self::Fails,
            (true, []) => Self::Passes,
            (true, _) => Self::Incomplete,
        }
    }
}

/// What no design checks. A rule leaves this list when it gains a check.
pub const NEVER_CHECKED: [&str; 6] = [
    "Torsion, and the shear that develops a hinge in an earthquake.",
    "Sway, seismic detailing and ductility.",
    "Laps, anchorage, and the wrap's bond and overlap.",
    "Fire and impact.",
    "Cover, cracking and fatigue.",
    "Joints, slabs and foundations.",
];

/// What was checked, for the rules that may lack their input.
pub(crate) struct Coverage<'a> {
    pub request: &'a Request,
    pub demands: &'a [Demand],
    pub shear: &'a ShearCheck<'a>,
    /// The column needs a wrap, and one could help.
    pub relies_on_wrap: bool,
    /// The guide, if it needs that wrap's confinement.
    pub confined_by: Option<&'a dyn Guide>,
    pub unwrapped_utilisation: f64,
}

impl Coverage<'_> {
    /// What keeps the verdict from a pass.
    pub fn to_supply(&self) -> Vec<Warning> {
        let gaps = [Self::no_loads, Self::sway, Self::wrap_lost];
        let gaps = gaps.iter().filter_map(|gap| gap(self));
        gaps.chain(self.shear.gap()).collect()
    }

    fn no_loads(&self) -> Option<Warning> {
        let message = "Give the factored loads, under `loads` or `loads_from`.";
        self.demands
            .is_empty()
            .then(|| Warning::new(Remark::NoLoads, message))
    }

    fn sway(&self) -> Option<Warning> {
        let mut bracings = self.demands.iter().flat_map(|demand| &demand.bracing);
        let message = "A `k` above 1 means a frame that sways, and nothing gives the sway moments. Give loads from a second-order analysis of the frame, with a `k` of at most 1.";
        bracings
            .any(|bracing| bracing.k > 1.0)
            .then(|| Warning::new(Remark::Sway, message))
    }

    fn wrap_lost(&self) -> Option<Warning> {
        let guide = self.request.guide().filter(|_| self.relies_on_wrap)?;
        let bound = guide.surely_stands_up_to;
        // A wrap helps only in compression, so loads that are zero or pull show nothing.
        let mut places = self.request.service_loads();
        let has_gravity = places.any(|loads| loads.combined(1.0, 1.0).p > 0.0);
        (!has_gravity && !at_most(self.unwrapped_utilisation, bound)).then(|| {
            let message = format!(
                "The column must stand if its wrap is lost, and above a utilisation of {bound} without the wrap that is not sure. Give the unfactored `dead` and `live` loads, with compression positive, or `dead_cases` and `live_cases`."
            );
            Warning::new(Remark::WrapLost, message)
        })
    }

    /// For Mx and for My: whether some load in compression has no length.
    fn lacks_length(&self) -> [bool; 2] {
        [0, 1].map(|axis| {
            let mut compressed = self.demands.iter().filter(|demand| demand.load.p > 0.0);
            compressed.any(|demand| demand.bracing[axis].unbraced_length.is_none())
        })
    }

    pub fn is_section_only(&self) -> bool {
        self.request.short || self.lacks_length().contains(&true)
    }

    /// What this column's input leaves unchecked.
    pub fn not_checked(&self) -> Vec<&'static str> {
        let length = match self.lacks_length() {
            _ if self.request.short => Some("Slenderness, since the column is said to be `short`."),
            [true, true] => Some("Slenderness, since no `height` or `unbraced_length` is given."),
            [true, false] => Some("Slenderness for Mx, which has no `unbraced_length`."),
            [false, true] => Some("Slenderness for My, which has no `unbraced_length`."),
            [false, false] => None,
        };
        let has_service = !self.request.service.is_empty();
        let lateral = (has_service && self.request.loads.is_empty())
            .then_some("Combinations with wind, snow or earthquake.");
        let wrap = self
            .confined_by
            .and_then(|guide| guide.not_checked(has_service));
        let shear = (!self.shear.is_loaded() && !self.demands.is_empty())
            .then_some("Shear, since no factored load has a `Vx` or a `Vy`.");
        let between = (self.request.span).map(|_| "Moments between the force table's stations.");
        [length, between, shear, lateral, wrap]
            .into_iter()
            .flatten()
            .collect()
    }
}
