//! The ways in which a load's moments may act, once a code has made them grow.

use fibrecol_section::Load;

use crate::demand::Demand;
use crate::rules::{Bending, Rules};
use crate::working::Dimension::Moment;
use crate::working::{GIVEN, Working, chosen};

/// What a moment about one axis stands for.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Role {
    FirstOrder,
    Leading,
    Accompanying,
    Reversed,
    /// That at the column's other end, by the ratio given.
    FarEnd,
    /// The axes are checked apart.
    LeftOut,
}

/// One way. The column must carry each.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Moments {
    pub load: Load,
    roles: [Role; 2],
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct DesignMoments {
    pub bending: [Bending; 2],
    is_apart: bool,
    pub ways: Vec<Moments>,
}

impl DesignMoments {
    pub fn new(rules: &dyn Rules, demand: &Demand, working: &mut Working) -> Self {
        use Role::*;
        let bending = [0, 1].map(|axis| rules.bending(demand, axis, working));
        let symmetric = rules.is_symmetric();
        let is_apart = symmetric == [true; 2] && rules.checks_axes_apart(demand, &bending, working);
        let other = if is_apart { LeftOut } else { Accompanying };
        let mut roles = vec![[Leading, other], [other, Leading]];
        // With unequal steel a smaller moment, or one in the other sense, can be the worse.
        if symmetric != [true; 2] {
            let reversed = [[Reversed, other], [other, Reversed]]
                .into_iter()
                .zip(symmetric);
            roles.extend(reversed.filter(|way| !way.1).map(|way| way.0));
            roles.extend([[other; 2], [FirstOrder; 2], [FarEnd; 2]]);
        }
        let moment = |axis: usize, role| match role {
            FirstOrder => Some(demand.moment(axis)),
            Leading => Some(bending[axis].leading),
            Accompanying => Some(bending[axis].accompanying),
            Reversed => bending[axis].reversed,
            // A force table has a station there.
            FarEnd if demand.member_moments.is_some() => None,
            FarEnd => Some(-demand.member(axis).ratio * demand.moment(axis)),
            LeftOut => Some(0.0),
        };
        let mut ways: Vec<Moments> = Vec::with_capacity(2);
        for roles in roles {
            if let (Some(mx), Some(my)) = (moment(0, roles[0]), moment(1, roles[1])) {
                let load = Load {
                    mx,
                    my,
                    ..demand.load
                };
                if ways.iter().all(|way| way.load != load) {
                    ways.push(Moments { load, roles });
                }
            }
        }
        // On a symmetric section, moments that are both within another way's cannot govern.
        if let [a, b] = ways[..]
            && symmetric == [true; 2]
        {
            let covers = |a: Load, b: Load| a.mx.abs() >= b.mx.abs() && a.my.abs() >= b.my.abs();
            if covers(a.load, b.load) {
                ways = vec![a];
            } else if covers(b.load, a.load) {
                ways = vec![b];
            }
        }
        Self {
            bending,
            is_apart,
            ways,
        }
    }

    /// Whether the same formulas gave both, so that no step lies between them.
    pub fn is_like(&self, other: &Self) -> bool {
        let form = |moments: &Self| {
            moments.bending.map(|bending| {
                [
                    bending.is_slender,
                    bending.reversed.is_some(),
                    bending.excess.is_some(),
                ]
            })
        };
        self.is_apart == other.is_apart && form(self) == form(other)
    }

    /// The forces that a result reports: with the whole magnifier, or none if there is no equilibrium.
    pub fn reported(&self, way: &Moments, first_order: Load) -> Load {
        if self
            .bending
            .iter()
            .any(|bending| bending.magnifier.is_none())
        {
            return first_order;
        }
        let growth = |axis: usize| match way.roles[axis] {
            Role::Leading | Role::Accompanying | Role::Reversed => self.bending[axis].beyond_limit,
            Role::FirstOrder | Role::FarEnd | Role::LeftOut => 1.0,
        };
        Load {
            p: way.load.p,
            mx: growth(0) * way.load.mx,
            my: growth(1) * way.load.my,
        }
    }
}

impl Moments {
    pub fn show(&self, demand: &Demand, working: &mut Working) {
        for (axis, moment) in [self.load.mx, self.load.my].into_iter().enumerate() {
            let symbol = ["Mux", "Muy"][axis];
            let (source, text, equation, value) = match self.roles[axis] {
                Role::Leading if moment != demand.moment(axis) => {
                    let equation = ["Mux = {Mx,d}", "Muy = {My,d}"][axis];
                    (GIVEN, "Moment that is checked", equation, moment.abs())
                }
                Role::Accompanying if moment != demand.moment(axis) => {
                    let equation = ["Mux = {Mx,a}", "Muy = {My,a}"][axis];
                    (GIVEN, "Moment that is checked", equation, moment.abs())
                }
                Role::Reversed => (
                    chosen(""),
                    "The least moment or the imperfection, acting the other way",
                    symbol,
                    moment,
                ),
                Role::FarEnd => (GIVEN, "Moment at the other end", symbol, moment),
                Role::FirstOrder | Role::Leading | Role::Accompanying | Role::LeftOut => {
                    working.name(symbol, Moment, moment);
                    continue;
                }
            };
            working.show(source, text, equation, Moment, value);
        }
        let equation = "Mu = √({Mux}² + {Muy}²)";
        working.show(
            GIVEN,
            "Resultant moment",
            equation,
            Moment,
            self.load.moment(),
        );
    }
}
