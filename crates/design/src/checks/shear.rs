//! Strength in shear, in both directions together.

mod findings;
pub(super) mod resistance;

use fibrecol_section::Column;

use self::resistance::ShearResistance;
use crate::check::{Check, Criterion, Role};
use crate::demand::Demand;
use crate::error::Result;
use crate::guide::Wrapping;
use crate::request::Request;
use crate::rounding::at_most;
use crate::rules::Rules;
use crate::shear::Layers;
use crate::sheet::Sheet;
use crate::warning::{Remark, Warning};
use crate::working::Working;

pub(crate) struct ShearCheck<'a> {
    column: &'a Column,
    request: &'a Request,
    /// The sheet, or why none counts in shear.
    sheet: std::result::Result<&'a Sheet, &'a Warning>,
    resistance: Option<ShearResistance>,
    /// Those with a shear.
    demands: Vec<Demand>,
}

impl<'a> ShearCheck<'a> {
    pub fn new(
        column: &'a Column,
        request: &'a Request,
        rules: &dyn Rules,
        sheet: std::result::Result<&'a Sheet, &'a Warning>,
    ) -> Self {
        let resistance = ShearResistance::new(column, rules);
        // The factored loads should hold the combinations already, so they count only if they fail.
        let matters = |demand: &Demand| {
            request.loads.is_empty()
                || column.original().is_some()
                || (resistance.as_ref()).is_some_and(|own| !own.check(demand, None).passes())
        };
        let given = request.loads.iter().filter(|demand| demand.shear.acts());
        let formed = rules.combinations().into_iter();
        let mut demands: Vec<Demand> = (given.cloned())
            .chain(formed.filter(|demand| demand.shear.acts() && matters(demand)))
            .collect();
        demands.dedup_by(|next, first| next.is_corner_like(first));
        Self {
            column,
            request,
            sheet,
            resistance,
            demands,
        }
    }

    fn layers(&self, wrap: &Wrapping) -> Layers<'a> {
        self.sheet.ok().zip(Some(wrap.layers).filter(|&n| n > 0.0))
    }

    /// Whether some load gives a shear.
    pub fn is_loaded(&self) -> bool {
        !self.demands.is_empty()
    }

    /// Whether layers raise a strength that is checked.
    pub fn counts_wrap(&self) -> bool {
        self.is_loaded() && self.resistance.is_some() && self.sheet.is_ok()
    }

    /// What keeps the verdict from a pass, where there are shears that are not checked.
    pub fn gap(&self) -> Option<Warning> {
        let message = if self.is_loaded() && self.resistance.is_none() {
            "The loads have shears, and the codes' formulas for shear cover only rectangles and circles. Check shear by other means."
        } else if self.request.has_unread_shears {
            "The force table has shears whose direction or unit is not known. Name them as `Vx` and `Vy` under `loads_from.headers`, or list them under `loads_from.ignore`."
        } else {
            return None;
        };
        Some(Warning::new(Remark::ShearNotChecked, message))
    }

    /// They stand beside any verdict, since layers that pass would not remove them.
    pub fn remarks(&self) -> Vec<Warning> {
        let mut found = Vec::new();
        if let Some(resistance) = &self.resistance {
            let (demands, units) = (&self.demands, self.request.units);
            let strips = |sheet| findings::strips(resistance, demands, sheet, units);
            found.extend(findings::ties(resistance, demands, units));
            found.extend(self.sheet.ok().and_then(strips));
        }
        found.extend(findings::torsion(self.column, self.request));
        found
    }
}

impl Criterion for ShearCheck<'_> {
    fn role(&self) -> Role {
        Role::Strength
    }

    fn run(&self, _: &[Demand], wrap: &Wrapping, working: &mut Working) -> Result<Vec<Check>> {
        let Some(resistance) = &self.resistance else {
            return Ok(Vec::new());
        };
        let layers = self.layers(wrap);
        let check = |demand| resistance.check(demand, layers);
        let checks: Vec<Check> = self.demands.iter().map(check).collect();
        // Layers that do not count would only repeat the working of the unwrapped column.
        let is_shown = working.is_on() && (wrap.layers == 0.0 || layers.is_some());
        if let Some(worst) = Check::worst(&checks).filter(|_| is_shown) {
            let demand = &self.demands[worst];
            working.begin(wrap.heading(&format!("the governing shear, {}", demand.name)));
            resistance.explain(demand, layers, working);
        }
        Ok(checks)
    }

    fn no_remedy(&self) -> Option<Warning> {
        let resistance = self.resistance.as_ref()?;
        let beyond = self.demands.iter().find(|demand| {
            let greatest = resistance.strengths(demand, None).map(|one| one.greatest);
            !at_most(resistance.against(demand, greatest), 1.0)
        });
        let Some(demand) = beyond else {
            return self.sheet.err().cloned();
        };
        let message = format!(
            "The shear of \"{}\" would crush the concrete's struts, however much the wrap carried. Try a `jacket` under `repairs`.",
            demand.name
        );
        Some(Warning::new(Remark::ShearCrushes, message))
    }
}
