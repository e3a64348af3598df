//! ACI 318-19: the factored strength of a tied or spiral column.

use std::convert::Infallible;

use fibrecol_materials::models::stress_block::{self, CRUSHING_STRAIN, STRESS_RATIO};
use fibrecol_materials::{Form, Law, Steel, roots};
use fibrecol_section::{Column, Gauge, Load, Plane, direction};
use fibrecol_solver::{Capacity, SolveError, Ultimate};

use super::shear::AciShear;
use super::slenderness::Slenderness;
use crate::demand::Demand;
use crate::design_section::{
    ConcreteRule, DesignSection, cast_at, concretes, show_concrete, weakest_concrete,
};
use crate::error::Result;
use crate::materials::{counted_steel, show_section};
use crate::request::Request;
use crate::rounding::at_most;
use crate::rules::{Bending, Detailing, Friction, Rules};
use crate::service::Combination;
use crate::shear::ShearRules;
use crate::surface::{Ray, crossing, symmetry};
use crate::units::{INCH, KSI, Units};
use crate::warning::{Remark, Warning};
use crate::working::Dimension::{Area, Force, Number, Strain, Stress};
use crate::working::{GIVEN, Working, chosen, confirmed, recalled};

const TENSION_CONTROLLED: f64 = 0.90;
/// The strain past yield over which φ rises (Table 21.2.2).
const TRANSITION: f64 = 0.003;

/// Table 5.3.1.
const GRAVITY: [Combination; 2] = [
    Combination {
        name: "1.4D",
        dead: 1.4,
        live: 0.0,
    },
    Combination {
        name: "1.2D + 1.6L",
        dead: 1.2,
        live: 1.6,
    },
];

const NOMINAL: Ray = Ray {
    source: confirmed("ACI 318 22.2"),
    point: ["Pn", "Mn"],
    ratios: ["un = {Pu}/({φ}·{Pn})", "un = {Mu}/({φ}·{Mn})"],
};

pub(super) struct Aci318<'a> {
    pub column: &'a Column,
    pub request: &'a Request,
    pub steel: Steel,
    pub bars: Gauge,
    /// Ec.
    pub modulus: f64,
    /// φ of a compression-controlled section.
    pub phi: f64,
    /// Pn,max over Po.
    pub alpha: f64,
    /// Ae/Ag, by which the concrete's stress is scaled.
    pub effective_share: f64,
    pub max_axial: f64,
    pub section: DesignSection<'a>,
    /// The stress block of the outermost concrete.
    pub block: Law,
    /// The bars' strength in Po: their mean, if they are of several grades.
    pub axial_fy: f64,
    nominal: Ultimate,
    slenderness: Slenderness,
}

impl<'a> Aci318<'a> {
    pub fn new(
        column: &'a Column,
        (steel, bars): (Steel, Gauge),
        request: &'a Request,
        warnings: &mut Vec<Warning>,
        working: &mut Working,
    ) -> Result<Self> {
        let units = request.units;
        show_section(column, &steel, working);
        let greatest = units.pick((690.0, "690 MPa"), (100.0 * KSI, "100 ksi"));
        let steel = counted_steel(
            steel,
            greatest,
            recalled("ACI 318 Table 20.2.2.4"),
            warnings,
            working,
        );
        let effective_share = effective_share(column, warnings, working);
        if !at_most(units.pick(17.0, 2.5 * KSI), weakest_concrete(column)) {
            warnings.push(Warning::new(
                Remark::OutsideCode,
                "The concrete is weaker than the 17 MPa (2500 psi) at which ACI 318 starts, so the code's stress block is used outside its range. Confirm the strength by cores.",
            ));
        }
        let (mut blocks, mut modulus) = (Vec::new(), f64::INFINITY);
        for layer in concretes(column) {
            let fc = show_concrete(layer, column, working);
            blocks.push(stress_block::law(
                effective_share * fc,
                beta1(fc, units, working),
            ));
            modulus = modulus.min(concrete_modulus(layer, units, working));
        }
        let old_modulus = |old: &Column| concrete_modulus(old, units, &mut Working::off());
        let section = DesignSection {
            column,
            greatest_fy: greatest.0,
            cast_at: cast_at(column, old_modulus, request, working)?,
        };
        if let [_, jacket] = &mut blocks[..] {
            let text = "The lesser modulus serves the whole section's stiffness";
            working.show(chosen(""), text, "Ec", Stress, modulus);
            *jacket = jacket.combine(jacket_share(section.cast_at, working), &Law::default(), 0.0);
        }
        let (equation, strain) = ("εty = {fy}/{Es}", steel.yield_strain());
        let source = confirmed("ACI 318 21.2.2.1");
        working.show(source, "Yield strain", equation, Strain, strain);
        let (kind, phi, alpha) = if counts_as_spiral(column, units, warnings, working) {
            ("With a spiral: φ in compression", 0.75, 0.85)
        } else {
            ("With ties: φ in compression", 0.65, 0.80)
        };
        working.show(confirmed("ACI 318 Table 21.2.2"), kind, "φc", Number, phi);
        let source = confirmed("ACI 318 Table 22.4.2.1");
        let text = "Allowance for accidental eccentricity";
        working.show(source, text, "α", Number, alpha);
        let fc = mean_concrete(column, working);
        let axial_fy = section.mean_fy(units.pick(550.0, 80.0 * KSI), working);
        let squash = working.show(
            confirmed("ACI 318 22.4.2.2"),
            "Nominal axial strength",
            match (units, effective_share < 1.0) {
                (Units::Si, false) => "Po = 0.85·{fc}·({Ag} − {As}) + min({fy}, 550 MPa)·{As}",
                (Units::Us, false) => "Po = 0.85·{fc}·({Ag} − {As}) + min({fy}, 80 ksi)·{As}",
                (Units::Si, true) => {
                    "Po = 0.85·{(Ae/Ag)}·{fc}·({Ag} − {As}) + min({fy}, 550 MPa)·{As}"
                }
                (Units::Us, true) => {
                    "Po = 0.85·{(Ae/Ag)}·{fc}·({Ag} − {As}) + min({fy}, 80 ksi)·{As}"
                }
            },
            Force,
            axial_strength(column, effective_share * fc, axial_fy, units),
        );
        let (text, equation) = ("Greatest factored compression", "φPn,max = {α}·{φc}·{Po}");
        let rules = Vec::from_iter(blocks.iter().cloned().map(crushing));
        Ok(Self {
            max_axial: working.show(source, text, equation, Force, alpha * phi * squash),
            nominal: section.surface(&rules, 1.0, Vec::new()),
            block: blocks.pop().unwrap_or_default(),
            section,
            axial_fy,
            slenderness: Slenderness::new(column, modulus, steel.modulus, request),
            column,
            request,
            steel,
            bars,
            modulus,
            phi,
            alpha,
            effective_share,
        })
    }

    /// Of the bars that yield first.
    pub fn least_yield_strain(&self) -> f64 {
        let steels = self.column.bars().iter().map(|bar| bar.steel);
        let strains = steels.map(|own| own.fy.min(self.section.greatest_fy) / own.modulus);
        strains.fold(f64::INFINITY, f64::min)
    }

    /// εt, unless the whole section is pulled, where it has no bound.
    fn tensile_strain(&self, capacity: &Capacity) -> Option<f64> {
        let crushes = self.nominal.section().surface().strain(&capacity.plane) > 0.0;
        crushes.then(|| -self.bars.strain(&capacity.plane))
    }

    /// φ (Table 21.2.2).
    pub fn strength_reduction(&self, capacity: &Capacity, working: &mut Working) -> f64 {
        let Some(strain) = self.tensile_strain(capacity) else {
            let source = confirmed("ACI 318 22.4.3.1");
            return working.show(source, "Axial tension", "φ", Number, TENSION_CONTROLLED);
        };
        let text = "Tensile strain of the farthest bar there";
        working.show(NOMINAL.source, text, "εt", Strain, strain);
        let share = ((strain - self.steel.yield_strain()) / TRANSITION).clamp(0.0, 1.0);
        working.show(
            confirmed("ACI 318 Table 21.2.2"),
            "Strength reduction factor",
            "φ = {φc} + (0.90 − {φc})·min(max(({εt} − {εty})/0.003, 0), 1)",
            Number,
            self.phi + (TENSION_CONTROLLED - self.phi) * share,
        )
    }

    /// The nominal forces when the farthest bar has the strain `pull` as the concrete crushes, with
    /// the strain growing along `gradient` degrees.
    fn crushing_at(&self, pull: f64, gradient: f64) -> Load {
        let [x, y] = direction(gradient);
        let slope = Plane {
            strain: 0.0,
            kx: y,
            ky: x,
        };
        let section = self.nominal.section();
        let top = section.surface().strain(&slope);
        let curvature = (CRUSHING_STRAIN + pull) / (top - self.bars.strain(&slope));
        let plane = Plane {
            strain: CRUSHING_STRAIN - curvature * top,
            kx: curvature * y,
            ky: curvature * x,
        };
        let frame = section.free_frame();
        frame.load(&frame.response(&frame.strains(&plane)).force)
    }

    /// The balanced point whose moment lies along `angle`. A very lopsided section may have none.
    pub fn balanced(&self, angle: f64) -> Option<Load> {
        self.crushing(self.steel.yield_strain(), angle)
    }

    /// The same, with any strain in the farthest bar.
    fn crushing(&self, pull: f64, angle: f64) -> Option<Load> {
        let [sin, cos] = direction(angle);
        let miss =
            |load: &Load| libm::atan2(load.my * cos - load.mx * sin, load.mx * cos + load.my * sin);
        let straight = self.crushing_at(pull, angle);
        let first = (angle, miss(&straight));
        if first.1.abs() < 1e-12 {
            return Some(straight);
        }
        let miss_at = |gradient| Ok::<_, Infallible>(miss(&self.crushing_at(pull, gradient)));
        let far = angle - 90f64.copysign(first.1);
        let second = (far, miss(&self.crushing_at(pull, far)));
        if first.1 * second.1 > 0.0 {
            return None;
        }
        let Ok([best, _]) = roots::narrow(miss_at, first, second, 1e-10, 1e-12);
        // The moment turns by a step as a bar enters the stress block.
        (best.1.abs() < 0.05).then(|| self.crushing_at(pull, best.0))
    }
}

impl Rules for Aci318<'_> {
    fn axial_range(&self) -> [f64; 2] {
        let pull = TENSION_CONTROLLED * self.nominal.max_tension();
        [pull, self.max_axial]
    }

    fn is_symmetric(&self) -> [bool; 2] {
        symmetry(&self.nominal)
    }

    fn bending(&self, demand: &Demand, axis: usize, working: &mut Working) -> Bending {
        self.slenderness.bending(demand, axis, working)
    }

    fn shear(&self) -> Box<dyn ShearRules> {
        Box::new(AciShear::new(self.request.units))
    }

    fn combinations(&self) -> Vec<Demand> {
        self.request.combine(&GRAVITY)
    }

    fn least_steel(&self, _: &[Demand], working: &mut Working) -> (f64, f64) {
        let utilisation = working.show(
            recalled("ACI 318 10.3.1.2"),
            "Least steel, 0.5 % of the section, over the steel that it has",
            "uA = 0.005·{Ag}/{As}",
            Number,
            0.005 * self.column.gross_area() / self.column.steel_area(),
        );
        (0.0, utilisation)
    }

    /// 10.6.1.1.
    fn detailing(&self) -> Detailing {
        Detailing {
            greatest_steel: 0.08,
            greatest_tie_spacing: None,
        }
    }

    /// φ scales the axial load and the moments alike, so a factored ray is the nominal one.
    fn utilisation(&self, load: &Load, working: &mut Working) -> Result<f64> {
        let Some((nominal, capacity)) = crossing(&self.nominal, load)? else {
            return Ok(working.show(GIVEN, "No load", "u0", Number, 0.0));
        };
        NOMINAL.show_point(&capacity.load, working);
        let phi = self.strength_reduction(&capacity, working);
        let on_curve = NOMINAL.show_ratio(load, nominal / phi, working);
        NOMINAL.show_forces(
            &self.nominal,
            &capacity,
            on_curve.max(load.p / self.max_axial),
            working,
        );
        Ok(working.show(
            confirmed("ACI 318 22.4.2.1"),
            "Utilisation without a wrap",
            "u0 = max({un}, {Pu}/{φPn,max})",
            Number,
            on_curve.max(load.p / self.max_axial),
        ))
    }

    fn surface(&self) -> &Ultimate {
        &self.nominal
    }

    /// 22.9.4, with φ = 0.75.
    fn friction(&self, (is_rough, fy): (bool, f64), working: &mut Working) -> Friction {
        let (source, units) = (confirmed("ACI 318 22.9.4"), self.request.units);
        let fc = working.name("fc", Stress, weakest_concrete(self.column));
        working.name("fy", Stress, fy);
        let (text, friction) = match is_rough {
            true => ("Friction on a roughened face", 1.0),
            false => ("Friction on a face that is not roughened", 0.6),
        };
        working.show(source, text, "μ", Number, friction);
        let (equation, counted) = units.pick(
            ("vρ = 0.75·{μ}·min({fy}, 420 MPa)", 420.0),
            ("vρ = 0.75·{μ}·min({fy}, 60 ksi)", 60.0 * KSI),
        );
        let text = "Strength for each unit of the dowel ratio, in the jacket's steel";
        let per_ratio = working.show(
            source,
            text,
            equation,
            Stress,
            0.75 * friction * fy.min(counted),
        );
        let (equation, limit) = match (is_rough, units) {
            (true, Units::Si) => (
                "vmax = 0.75·min(0.2·{fc}, 3.3 MPa + 0.08·{fc}, 11 MPa)",
                (3.3 + 0.08 * fc).min(11.0),
            ),
            (true, Units::Us) => (
                "vmax = 0.75·min(0.2·{fc}, 0.48 ksi + 0.08·{fc}, 1.6 ksi)",
                (0.48 * KSI + 0.08 * fc).min(1.6 * KSI),
            ),
            (false, Units::Si) => ("vmax = 0.75·min(0.2·{fc}, 5.5 MPa)", 5.5),
            (false, Units::Us) => ("vmax = 0.75·min(0.2·{fc}, 0.8 ksi)", 0.8 * KSI),
        };
        let text = "Its limit, by the weaker concrete";
        Friction {
            cohesion: working.name("v0", Stress, 0.0),
            per_ratio,
            greatest: working.show(source, text, equation, Stress, 0.75 * limit.min(0.2 * fc)),
        }
    }

    fn moment(&self, axial_load: f64, angle: f64) -> Result<Option<f64>> {
        let [pull, push] = self.axial_range();
        if !at_most(axial_load, push) || !at_most(-axial_load, -pull) {
            return Ok(None);
        }
        // The state whose nominal load is the factored one over a trial φ, and its own φ.
        let state = |phi: f64| -> Result<_> {
            let capacity = self.nominal.at_load(axial_load / phi, angle, None)?;
            Ok(capacity.map(|capacity| {
                let own = self.strength_reduction(&capacity, &mut Working::off());
                (own, capacity.moment_along(angle))
            }))
        };
        // Only φ of that end of the range can hold beyond it.
        let beyond = if axial_load < 0.0 {
            TENSION_CONTROLLED
        } else {
            self.phi
        };
        let excess = |phi: f64| Ok::<_, SolveError>(state(phi)?.map_or(beyond, |own| own.0) - phi);
        let low = (self.phi, excess(self.phi)?);
        let phi = if low.1 <= 0.0 {
            self.phi
        } else {
            let high = (TENSION_CONTROLLED, excess(TENSION_CONTROLLED)?);
            roots::narrow(excess, low, high, 1e-11, 1e-11)?[0].0
        };
        Ok(state(phi)?.map(|(own, moment)| own.min(phi) * moment))
    }

    fn corners(&self, angle: f64) -> Vec<f64> {
        let balanced = self.balanced(angle).map(|load| self.phi * load.p);
        let ductile = self.crushing(self.steel.yield_strain() + TRANSITION, angle);
        balanced
            .into_iter()
            .chain(ductile.map(|load| TENSION_CONTROLLED * load.p))
            .collect()
    }
}

/// A concrete that ends at the code's strain.
pub(super) fn crushing(law: Law) -> ConcreteRule {
    ConcreteRule {
        law,
        limits: vec![(0.0, CRUSHING_STRAIN)],
    }
}

/// The old concrete can crush before a jacket cast at this strain is at its peak. Then the jacket's
/// block has only the stress of a parabola there.
fn jacket_share(cast_at: f64, working: &mut Working) -> f64 {
    const PEAK_STRAIN: f64 = 0.002;
    /// A law needs some stress.
    const LEAST: f64 = 0.001;
    let shortfall = 1.0 - (CRUSHING_STRAIN - cast_at) / PEAK_STRAIN;
    if shortfall <= 0.0 {
        return 1.0;
    }
    working.show(
        chosen(""),
        "The old concrete may crush before the jacket peaks, so its block's stress is scaled by",
        "κj = max(1 − (1 − (0.003 − {ε0})/0.002)², 0.001)",
        Number,
        (1.0 - shortfall * shortfall).max(LEAST),
    )
}

/// The strength that gives Po.
fn mean_concrete(column: &Column, working: &mut Working) -> f64 {
    let (size, Some(old)) = (column.confinement(), column.original()) else {
        return column.spec().concrete.fc;
    };
    let old_area = working.name("Aco", Area, old.confinement().net_area());
    let new_area = working.name("Acj", Area, size.net_area() - old_area);
    let force = working.name("fco", Stress, old.spec().concrete.fc) * old_area
        + working.name("fcj", Stress, size.concrete.fc) * new_area;
    working.show(
        GIVEN,
        "From here on, the mean over the net areas of the old concrete and the jacket",
        "fc = ({fco}·{Aco} + {fcj}·{Acj})/({Aco} + {Acj})",
        Stress,
        force / size.net_area(),
    )
}

/// Po (22.4.2.2), for concrete of some strength.
pub(super) fn axial_strength(column: &Column, strength: f64, fy: f64, units: Units) -> f64 {
    STRESS_RATIO * strength * column.confinement().net_area()
        + fy.min(units.pick(550.0, 80.0 * KSI)) * column.steel_area()
}

/// Ae/Ag. With under 1 % of steel (10.6.1.1), strength rests on the area of which that is 1 % (10.3.1.2).
fn effective_share(column: &Column, warnings: &mut Vec<Warning>, working: &mut Working) -> f64 {
    let share = column.steel_area() / (0.01 * column.gross_area());
    if at_most(1.0, share) {
        return 1.0;
    }
    let message = format!(
        "The bars are {:.2} % of the section, under the 1 % of ACI 318, so only {:.0} % of the concrete counts (10.3.1.2).",
        (100.0 * share).floor() / 100.0,
        (100.0 * share).floor()
    );
    warnings.push(Warning::new(Remark::ReducedArea, message));
    working.show(
        chosen("ACI 318 10.3.1.2"),
        "Under 1 % of steel: the share of the area that counts, which scales the concrete's stress",
        "(Ae/Ag) = {As}/(0.01·{Ag})",
        Number,
        share,
    )
}

/// Table 22.2.2.4.3.
fn beta1(fc: f64, units: Units, working: &mut Working) -> f64 {
    let (equation, value) = match units {
        Units::Si if fc >= 55.0 => ("β1", stress_block::beta1(fc)),
        Units::Si => (
            "β1 = 0.85 − 0.05·max({fc} − 28 MPa, 0)/7 MPa",
            stress_block::beta1(fc),
        ),
        Units::Us => (
            "β1 = min(max(0.85 − 0.05·({fc} − 4 ksi)/1 ksi, 0.65), 0.85)",
            (0.85 - 0.05 * (fc / KSI - 4.0)).clamp(0.65, 0.85),
        ),
    };
    let source = confirmed("ACI 318 Table 22.2.2.4.3");
    working.show(source, "Depth of the stress block", equation, Number, value)
}

/// Ec (19.2.2.1).
fn concrete_modulus(column: &Column, units: Units, working: &mut Working) -> f64 {
    let (concrete, text) = (column.outer().concrete, "Concrete's modulus");
    if let Some(modulus) = concrete.modulus {
        return working.show(GIVEN, text, "Ec", Stress, modulus);
    }
    let (equation, modulus) = units.pick(
        ("Ec = 4700·√({fc})", concrete.modulus_or(4700.0)),
        (
            "Ec = 57·√(1000·{fc})",
            57.0 * (1000.0 * concrete.fc / KSI).sqrt() * KSI,
        ),
    );
    let source = confirmed("ACI 318 19.2.2.1");
    working.show(source, text, equation, Stress, modulus)
}

/// Whether a spiral meets 25.7.3. One that does not is taken as ties.
fn counts_as_spiral(
    column: &Column,
    units: Units,
    warnings: &mut Vec<Warning>,
    working: &mut Working,
) -> bool {
    let Some(ties) = column.outer().ties.filter(|ties| ties.spiral) else {
        return false;
    };
    let (source, size) = (confirmed("ACI 318 25.7.3"), column.confinement());
    let fault = match size.ties.filter(|_| size.form == Form::Circle) {
        None => "it does not confine a circular core".to_owned(),
        Some(spiral) => {
            working.name("Ach", Area, spiral.outside_area);
            let fyt = working.name("fyt", Stress, spiral.fy.min(units.pick(690.0, 100.0 * KSI)));
            let ratio = working.show(GIVEN, "Spiral's volume ratio", "ρs", Number, spiral.rho_st);
            let least = working.show(
                source,
                "Least ratio for a spiral",
                "ρs,min = 0.45·({Ag}/{Ach} − 1)·{fc}/{fyt}",
                Number,
                0.45 * (size.gross_area / spiral.outside_area - 1.0) * size.concrete.fc / fyt,
            );
            let pitch = spiral.spacing - spiral.diameter;
            let [closest, widest] = units.pick([25.0, 75.0], [INCH, 3.0 * INCH]);
            if !(at_most(closest, pitch) && at_most(pitch, widest)) {
                let [pitch, closest, widest] = [pitch, closest, widest].map(|l| units.length(l));
                format!("its clear pitch of {pitch} is not between {closest} and {widest}")
            } else if !at_most(least, ratio) {
                format!("its volume ratio of {ratio:.4} is below {least:.4}")
            } else if !at_most(units.pick(10.0, 0.375 * INCH), spiral.diameter) {
                format!("its bar is thinner than {}", units.pick("10 mm", "3/8 in"))
            } else if column.own_bars().count() < 6 {
                "it holds fewer than six bars".to_owned()
            } else if !at_most(ties.area_loss, 0.1) {
                // Else cover that spalls from it would lower the least ratio, and raise φ.
                "corrosion has taken over a tenth of its area".to_owned()
            } else {
                return true;
            }
        }
    };
    let message = format!(
        "The spiral is taken as ties, with their lower φ, because {fault} (ACI 318-19, 10.7.3.1 and 25.7.3)."
    );
    working.remark(source, &message);
    warnings.push(Warning::new(Remark::SpiralAsTies, message));
    false
}
