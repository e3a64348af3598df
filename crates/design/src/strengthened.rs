//! A code's rules for a column with longitudinal FRP. It never has less strength than without.

use std::rc::Rc;

use fibrecol_materials::roots;
use fibrecol_section::{Load, direction};
use fibrecol_solver::{SolveError, Ultimate};

use crate::check::Criterion;
use crate::demand::Demand;
use crate::error::Result;
use crate::rules::{Bending, Detailing, Friction, Rules};
use crate::shear::ShearRules;
use crate::working::Dimension::Number;
use crate::working::{Working, chosen};

/// What a guide makes of longitudinal FRP.
pub(crate) trait Flexure {
    /// Of a load with a moment and no net tension. The working calls it uf.
    fn utilisation(&self, load: &Load, working: &mut Working) -> Result<f64>;

    /// Whether the FRP is its own mirror image when Mx, and when My, changes sign.
    fn is_symmetric(&self) -> [bool; 2];
}

/// A guide, applied to a column's longitudinal FRP.
pub(crate) struct Bonding<'a> {
    pub flexure: Rc<dyn Flexure + 'a>,
    /// They bind a column that fails without the FRP.
    pub limits: Vec<Box<dyn Criterion + 'a>>,
}

pub(crate) struct Strengthened<'a> {
    pub bare: Rc<dyn Rules + 'a>,
    pub flexure: Rc<dyn Flexure + 'a>,
}

impl Rules for Strengthened<'_> {
    fn utilisation(&self, load: &Load, working: &mut Working) -> Result<f64> {
        let bare = self.bare.utilisation(load, working)?;
        if load.p < 0.0 || load.moment() == 0.0 {
            let text = "Longitudinal FRP counts only under a moment with no net tension.";
            working.remark(chosen(""), text);
            return Ok(bare);
        }
        let least = bare.min(self.flexure.utilisation(load, working)?);
        let text = "With the longitudinal FRP, and never more than without it";
        Ok(working.show(chosen(""), text, "u0 = min({u0}, {uf})", Number, least))
    }

    fn moment(&self, p: f64, angle: f64) -> Result<Option<f64>> {
        const GROWTH: f64 = 1.4;
        const DRAWN_TO: f64 = 1e-4;
        let bare = self.bare.moment(p, angle)?;
        let Some(least) = bare.filter(|&moment| p >= 0.0 && moment > 0.0) else {
            return Ok(bare);
        };
        let [sin, cos] = direction(angle);
        let excess = |moment: f64| {
            let (mx, my) = (moment * cos, moment * sin);
            let found = (self.flexure).utilisation(&Load { p, mx, my }, &mut Working::off())?;
            Ok::<_, SolveError>(found - 1.0)
        };
        let mut low = (least, excess(least)?);
        if low.1 >= -DRAWN_TO {
            return Ok(bare);
        }
        loop {
            let high = (GROWTH * low.0, excess(GROWTH * low.0)?);
            if high.1 >= 0.0 {
                let [best, _] = roots::narrow(excess, low, high, DRAWN_TO * least, DRAWN_TO)?;
                return Ok(Some(best.0));
            }
            low = high;
        }
    }

    fn axial_range(&self) -> [f64; 2] {
        self.bare.axial_range()
    }

    fn is_symmetric(&self) -> [bool; 2] {
        let (bare, own) = (self.bare.is_symmetric(), self.flexure.is_symmetric());
        [0, 1].map(|axis| bare[axis] && own[axis])
    }

    fn bending(&self, demand: &Demand, axis: usize, working: &mut Working) -> Bending {
        self.bare.bending(demand, axis, working)
    }

    fn checks_axes_apart(&self, demand: &Demand, both: &[Bending; 2], to: &mut Working) -> bool {
        self.bare.checks_axes_apart(demand, both, to)
    }

    fn second_order_falls(&self) -> Option<[f64; 2]> {
        self.bare.second_order_falls()
    }

    fn combinations(&self) -> Vec<Demand> {
        self.bare.combinations()
    }

    fn least_steel(&self, demands: &[Demand], working: &mut Working) -> (f64, f64) {
        self.bare.least_steel(demands, working)
    }

    fn detailing(&self) -> Detailing {
        self.bare.detailing()
    }

    fn shear(&self) -> Box<dyn ShearRules> {
        self.bare.shear()
    }

    fn surface(&self) -> &Ultimate {
        self.bare.surface()
    }

    fn friction(&self, dowels: (bool, f64), working: &mut Working) -> Friction {
        self.bare.friction(dowels, working)
    }

    fn corners(&self, angle: f64) -> Vec<f64> {
        self.bare.corners(angle)
    }
}
