//! Strength in shear, in both directions together.

mod findings;

use fibrecol_section::{Column, ShearSection};

use crate::check::{Check, Criterion, Role, ShearForces};
use crate::demand::Demand;
use crate::error::Result;
use crate::guide::Wrapping;
use crate::request::Request;
use crate::rounding::at_most;
use crate::rules::Rules;
use crate::shear::{Layers, ShearRules, ShearStrength, show_ratio};
use crate::sheet::Sheet;
use crate::warning::{Remark, Warning};
use crate::working::Dimension::{Force, Number};
use crate::working::{GIVEN, Working, chosen};

pub(crate) const KIND: &str = "shear";
const FAR_FROM_GOVERNING: f64 = 0.5;

/// A section under a code's rules for shear.
pub(crate) struct ShearResistance {
    rules: Box<dyn ShearRules>,
    /// Along x and along y, with each face that may be in tension.
    sections: [Vec<ShearSection>; 2],
}

impl ShearResistance {
    /// Nothing for a shape that the formulas do not cover.
    pub fn new(column: &Column, rules: &dyn Rules) -> Option<Self> {
        let sections = [0, 1].map(|axis| column.shear_sections(axis));
        let rules = rules.shear();
        (sections.iter().all(|faces| !faces.is_empty())).then_some(Self { rules, sections })
    }

    /// The moment may turn along the column, so the weaker face counts (our choice).
    fn weakest(&self, axis: usize, p: f64, layers: Layers) -> (&ShearSection, ShearStrength) {
        let strength = |section| self.rules.strength(section, p, layers, &mut Working::off());
        (self.sections[axis].iter())
            .map(|section| (section, strength(section)))
            .min_by(|a, b| a.1.value.total_cmp(&b.1.value))
            .expect("there is a section")
    }

    fn strengths(&self, demand: &Demand, layers: Layers) -> [ShearStrength; 2] {
        [0, 1].map(|axis| self.weakest(axis, demand.load.p, layers).1)
    }

    /// `show` puts the steps to a direction's strength into the working.
    fn utilisation(
        &self,
        demand: &Demand,
        strengths: [f64; 2],
        show: impl Fn(usize, &mut Working),
        working: &mut Working,
    ) -> f64 {
        let along = |axis: usize| {
            let shear = demand.shear.along(axis);
            if shear == 0.0 {
                return 0.0;
            }
            let (text, symbol, equation) = [
                ("Factored shear along x", "Vx", "ux = {Vx}/{Vd}"),
                ("Factored shear along y", "Vy", "uy = {Vy}/{Vd}"),
            ][axis];
            working.show(GIVEN, text, symbol, Force, shear);
            show(axis, working);
            let text = "Shear over design strength";
            show_ratio(GIVEN, text, equation, [shear, strengths[axis]], working)
        };
        let (utilisation, equation) = match [0, 1].map(along) {
            [x, 0.0] => (x, "u = {ux}"),
            [0.0, y] => (y, "u = {uy}"),
            [x, y] if self.sections[0][0].is_circle => {
                let text = "A circle takes the resultant of the two shears";
                let (equation, both) = ("uV = √({ux}² + {uy}²)", libm::hypot(x, y));
                working.show(chosen(""), text, equation, Number, both);
                (both, "u = {uV}")
            }
            both => (self.rules.together(both, working), "u = {uV}"),
        };
        let text = match at_most(utilisation, 1.0) {
            true => "Utilisation: passes",
            false => "Utilisation: FAILS",
        };
        working.show(GIVEN, text, equation, Number, utilisation)
    }

    fn against(&self, demand: &Demand, strengths: [f64; 2]) -> f64 {
        self.utilisation(demand, strengths, |_, _| (), &mut Working::off())
    }

    pub fn check(&self, demand: &Demand, layers: Layers) -> Check {
        let values = |layers| self.strengths(demand, layers).map(|one| one.value);
        let (strength, name) = (values(layers), format!("{}, shear", demand.name));
        Check {
            utilisation: self.against(demand, strength),
            shear: Some(ShearForces {
                demand: [demand.shear.vx, demand.shear.vy],
                strength,
            }),
            ..Check::limit(name, KIND, demand.load, self.against(demand, values(None)))
        }
    }

    pub fn explain(&self, demand: &Demand, layers: Layers, working: &mut Working) {
        let p = demand.load.p;
        let strengths = self.strengths(demand, layers).map(|one| one.value);
        let is_brief = working.is_brief && self.against(demand, strengths) < FAR_FROM_GOVERNING;
        let show = |axis: usize, working: &mut Working| {
            if is_brief {
                let text = "Design strength; its steps are shown from a utilisation of 0.5";
                working.show(GIVEN, text, "Vd", Force, strengths[axis]);
                return;
            }
            let (section, _) = self.weakest(axis, p, layers);
            self.rules.strength(section, p, layers, working);
        };
        working.scoped(|working| {
            let text = "Factored axial load, compression positive";
            working.show(GIVEN, text, "Pu", Force, p);
            self.utilisation(demand, strengths, show, working)
        });
    }
}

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
        let torsion = findings::torsion(self.column, self.request);
        let ties = findings::ties(self);
        [ties, findings::strips(self), torsion]
            .into_iter()
            .flatten()
            .collect()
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
