//! A section's strength in shear, and a load's utilisation of it.

use fibrecol_section::{Column, ShearSection};

use crate::check::{Check, ShearForces, conclusion};
use crate::demand::Demand;
use crate::rules::Rules;
use crate::shear::{Layers, ShearRules, ShearStrength, show_ratio};
use crate::working::Dimension::{Force, Number};
use crate::working::{GIVEN, Working, chosen};

const KIND: &str = "shear";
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
    pub fn weakest(&self, axis: usize, p: f64, layers: Layers) -> (&ShearSection, ShearStrength) {
        let strength = |section| self.rules.strength(section, p, layers, &mut Working::off());
        (self.sections[axis].iter())
            .map(|section| (section, strength(section)))
            .min_by(|a, b| a.1.value.total_cmp(&b.1.value))
            .expect("there is a section")
    }

    pub fn strengths(&self, demand: &Demand, layers: Layers) -> [ShearStrength; 2] {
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
        let text = conclusion(utilisation);
        working.show(GIVEN, text, equation, Number, utilisation)
    }

    pub fn against(&self, demand: &Demand, strengths: [f64; 2]) -> f64 {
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
