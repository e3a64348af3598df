//! Shear across the face between a column and its jacket, and the dowels that carry it.

use std::cell::OnceCell;

use fibrecol_section::{Column, Load};

use crate::check::{Check, Criterion, Role};
use crate::compatibility::Elements;
use crate::demand::Demand;
use crate::design_section::stands_under;
use crate::error::Result;
use crate::guide::Wrapping;
use crate::moments::DesignMoments;
use crate::request::{Purpose, Request};
use crate::rounding::at_most;
use crate::rules::Rules;
use crate::surface::crossing;
use crate::warning::{Remark, Warning};
use crate::working::Dimension::{Force, Length, Number, Stress};
use crate::working::{GIVEN, Working, chosen};

const KIND: Remark = Remark::Interface;
/// Dowel ratios are rounded up to a multiple of this.
const RATIO_STEP: f64 = 1e-4;

pub(crate) struct Interface<'a> {
    column: &'a Column,
    rules: &'a dyn Rules,
    purpose: Purpose,
    /// That on the column as its jacket is cast.
    is_load_known: bool,
    /// The greatest, where it stands for the preload.
    dead_load: Option<f64>,
    /// The column's least length, if any is known.
    length: Option<f64>,
    /// The load under which the jacket's force is greatest, and that force.
    worst: OnceCell<Option<(String, Load, f64)>>,
}

impl<'a> Interface<'a> {
    /// Nothing without a jacket.
    pub fn new(
        column: &'a Column,
        request: &Request,
        rules: &'a dyn Rules,
        purpose: Purpose,
    ) -> Option<Self> {
        column.original().map(|_| Self {
            column,
            rules,
            purpose,
            is_load_known: column.spec().preload.is_some() || !request.service.is_empty(),
            dead_load: (request.dead_loads().map(|load| load.p).reduce(f64::max))
                .filter(|_| column.spec().preload.is_none()),
            length: request.least_length(),
            worst: OnceCell::new(),
        })
    }

    fn given_ratio(&self) -> Option<f64> {
        self.column.spec().jacket.as_ref()?.interface.dowel_ratio
    }

    /// The greater of the jacket's compression and its tension, in the ultimate state at each
    /// load's own eccentricity, scaled down to that load.
    fn worst(&self, demands: &[Demand]) -> Result<&Option<(String, Load, f64)>> {
        if let Some(worst) = self.worst.get() {
            return Ok(worst);
        }
        let surface = self.rules.surface();
        let (elements, mut worst) = (Elements::new(surface.section()), None);
        for demand in demands {
            for way in DesignMoments::new(self.rules, demand, &mut Working::off()).ways {
                let Some((scale, capacity)) = crossing(surface, &way.load)? else {
                    continue;
                };
                let forces = elements.forces(&capacity.plane);
                let own = forces.iter().filter(|inner| inner.is_repair);
                let side = |sign: f64| own.clone().map(|one| (sign * one.force).max(0.0)).sum();
                let force = scale * f64::max(side(1.0), side(-1.0));
                if worst.as_ref().is_none_or(|&(_, _, other)| force > other) {
                    worst = Some((demand.name.clone(), demand.load, force));
                }
            }
        }
        Ok(self.worst.get_or_init(|| worst))
    }

    /// The check, and the least dowel ratio that carries the shear if any does.
    fn assess(&self, demands: &[Demand], working: &mut Working) -> Result<Option<(Check, f64)>> {
        let (Some(length), Some(old), Some(jacket)) = (
            self.length,
            self.column.original(),
            &self.column.spec().jacket,
        ) else {
            return Ok(None);
        };
        let Some((name, load, force)) = self.worst(demands)? else {
            return Ok(None);
        };
        working.begin(format!("The jacket's interface, under {name}"));
        let text = "The jacket's force under that load, in proportion to the ultimate state";
        working.show(chosen(""), text, "Fj", Force, *force);
        let perimeter = working.show(
            GIVEN,
            "The old column's perimeter",
            "p0",
            Length,
            old.perimeter(),
        );
        working.name("lu", Length, length);
        let stress = working.show(
            chosen(""),
            "Shear stress, over half the column's length",
            "vi = {Fj}/({p0}·{lu}/2)",
            Stress,
            force / (perimeter * length / 2.0),
        );
        let bars = self.column.own_bars().map(|bar| bar.steel.fy);
        let fy = bars
            .reduce(f64::min)
            .unwrap_or(self.column.bars()[0].steel.fy);
        let friction = self
            .rules
            .friction((jacket.interface.roughened, fy), working);
        let needed = working.show(
            GIVEN,
            "Dowels needed, over the area of the interface",
            "ρd,req = max({vi} − {v0}, 0)/{vρ}",
            Number,
            (stress - friction.cohesion).max(0.0) / friction.per_ratio,
        );
        let needed = (needed / RATIO_STEP).ceil() * RATIO_STEP;
        let (text, ratio) = match self.given_ratio() {
            Some(ratio) => ("Dowels given", ratio),
            None => ("Dowels to provide", needed),
        };
        working.show(GIVEN, text, "ρd", Number, ratio);
        let strength = working.show(
            GIVEN,
            "Design strength of the interface",
            "vRd = min({v0} + {ρd}·{vρ}, {vmax})",
            Stress,
            (friction.cohesion + ratio * friction.per_ratio).min(friction.greatest),
        );
        let text = "Utilisation of the interface";
        let utilisation =
            crate::shear::show_ratio(GIVEN, text, "ui = {vi}/{vRd}", [stress, strength], working);
        let check = Check::limit(
            format!("{name}, interface"),
            KIND.name(),
            *load,
            utilisation,
        );
        Ok(Some((check, needed)))
    }

    /// The ratio given, else the least that passes.
    pub fn dowel_ratio(&self, demands: &[Demand]) -> Result<Option<f64>> {
        let found = self.assess(demands, &mut Working::off())?;
        Ok(self.given_ratio().or(found.map(|(_, needed)| needed)))
    }

    /// What keeps the verdict from a pass.
    pub fn gaps(&self, demands: &[Demand]) -> Result<Vec<Warning>> {
        let mut gaps = Vec::new();
        if self.column.own_bars().next().is_none() || self.column.outer().ties.is_none() {
            let message = "The codes' strength assumes bars and ties that hold the concrete together. Give the jacket its `bars` and `ties`.";
            gaps.push(Warning::new(Remark::PlainJacket, message));
        }
        if let (Some(old), Some(load)) = (self.column.original(), self.column.spec().preload)
            && !stands_under(old, &load)?
        {
            let message = "The old column cannot carry its `preload`, even at its full strength. Check that load, or prop the column and give what it then carries.";
            gaps.push(Warning::new(Remark::Preload, message));
        }
        if let (None, Purpose::AsGiven) = (self.given_ratio(), self.purpose)
            && let Some(needed) = self
                .dowel_ratio(demands)?
                .filter(|&ratio| !at_most(ratio, 0.0))
        {
            let message = format!(
                "The jacket's interface needs dowels. Give a `jacket.interface.dowel_ratio` of at least {needed:.4}."
            );
            gaps.push(Warning::new(Remark::Dowels, message));
        }
        Ok(gaps)
    }

    pub fn not_checked(&self) -> Option<&'static str> {
        (self.length.is_none())
            .then_some("The jacket's interface and its dowels, since no `height` is given.")
    }
}

impl Criterion for Interface<'_> {
    fn role(&self) -> Role {
        Role::Limit
    }

    fn run(&self, demands: &[Demand], _: &Wrapping, working: &mut Working) -> Result<Vec<Check>> {
        let found = working.scoped(|working| self.assess(demands, working))?;
        Ok(found.into_iter().map(|(check, _)| check).collect())
    }

    fn findings(&self, _: &Wrapping) -> Result<Vec<Warning>> {
        let message = "The jacket counts over the column's whole length. Its bars must run through the slabs or be anchored in them, and its concrete must bear on them.";
        let mut findings = vec![Warning::new(Remark::JacketContinuity, message)];
        if !self.is_load_known {
            let message = "No `preload` or dead load is given, so the jacket is taken as cast round an unloaded column. Prop the column, or give its `preload`.";
            findings.push(Warning::new(Remark::JacketPropped, message));
        }
        let dead = self.dead_load.map(|p| Load {
            p,
            ..Load::default()
        });
        if let (Some(old), Some(load)) = (self.column.original(), dead)
            && !stands_under(old, &load)?
        {
            let message = "The old column cannot carry its dead load alone, even at its full strength. It must be propped until the jacket has cured.";
            findings.push(Warning::new(Remark::JacketPropped, message));
        }
        Ok(findings)
    }

    fn no_remedy(&self) -> Option<Warning> {
        let message = "The interface cannot pass the jacket its force. Roughen it, or add dowels up to the code's limit.";
        Some(Warning::new(KIND, message))
    }
}
