//! Mander, Priestley and Park (1988), with the wrap as a constant pressure.
//! `priestley`, `montaser` and `spoelstra_monti` build on it.

use super::cautions::beyond_tests;
use super::hoop::{self, HoopLimit};
use super::options::ULTIMATE_STRAIN;
use super::{Input, Model, ModelChoice, NORMAL_STRENGTH, WrapRole};
use crate::{
    Concrete, ConcreteLaws, ConcreteLimit, ConfinedConcrete, Confinement, Edge, Factor, Invalid,
    Law, Piece, TieConfinement, Warning, WarningCode,
};

pub static MODEL: Model = Model {
    name: "mander",
    summary: "Popovics' curve for a core and a cover under constant pressure; the ties set the ultimate strain",
    source: "Mander, Priestley and Park 1988; Chang and Mander 1994 for unequal pressures",
    applies_to: "rectangles and circles, with ties, a wrap, both or neither",
    options: &[
        hoop::LIMIT_FOR_DESIGN,
        hoop::EFFICIENCY_OPTION,
        ULTIMATE_STRAIN,
    ],
    fc_range: NORMAL_STRENGTH,
    greatest_aspect_ratio: GREATEST_ASPECT_RATIO,
    wrap: WrapRole::CONFINES,
    counts_ties: true,
    uses: USES,
    unwrapped_strain,
    apply: |column, choice| Pressures::new(column, choice)?.concrete(choice, &ORIGINAL, None),
};

pub(super) const USES: &[Input] = &[Input::Modulus, Input::PeakStrain, Input::TieFractureStrain];
/// ACI 440.2R counts no confinement in slimmer sections.
pub(super) const GREATEST_ASPECT_RATIO: f64 = 2.0;
/// The pressure over fc at which the strength formula peaks.
const GREATEST_PRESSURE: f64 = 2.39;
/// Unconfined concrete starts to spall here, and has gone at [`SPALLED`].
pub(super) const SPALLING: f64 = 0.004;
pub(super) const SPALLED: f64 = 0.0064;

/// The constants that Montaser et al. change.
pub(super) struct Variant {
    /// Ec over √fc.
    pub modulus: f64,
    /// The factor on the gain in εcc.
    pub strain_factor: f64,
    /// The power on ε/εcc past the peak.
    pub falling_power: f64,
}

pub(super) const ORIGINAL: Variant = Variant {
    modulus: 5000.0,
    strain_factor: 5.0,
    falling_power: 1.0,
};

/// fcc under an equal pressure all round.
pub fn strength(fc: f64, pressure: f64) -> f64 {
    let p = (pressure / fc).min(GREATEST_PRESSURE);
    fc * (1.0 + 2.254 * ((1.0 + 7.94 * p).sqrt() - 1.0) - 2.0 * p)
}

/// fcc under two pressures: Chang and Mander's fit to the five-parameter surface.
fn biaxial_strength(fc: f64, pressures: [f64; 2]) -> f64 {
    let [f1, f2] = pressures.map(|pressure| pressure.min(GREATEST_PRESSURE * fc));
    if (f1 - f2).abs() <= 1e-9 * fc {
        return strength(fc, f1);
    }
    let (x, q) = ((f1 + f2) / (2.0 * fc), f1.min(f2) / f1.max(f2));
    let a = 6.8886 - (0.6069 + 17.275 * q) * libm::exp(-4.989 * q);
    let b = 4.5 / (5.0 / a * (0.9849 - 0.6306 * libm::exp(-3.8939 * q)) - 0.1) - 5.0;
    fc * (1.0 + a * x * (0.1 + 0.9 / (1.0 + b * x)))
}

/// Popovics' curve through the confined peak.
#[derive(Clone, Copy)]
pub(super) struct Popovics {
    pub strength: f64,
    pub peak_strain: f64,
    pub n: f64,
    falling_power: f64,
}

impl Variant {
    fn peak_strain(&self, concrete: &Concrete, strength: f64) -> f64 {
        concrete.eps_0() * (1.0 + self.strain_factor * (strength / concrete.fc - 1.0))
    }

    /// The curve for a confined strength. It has a meaning only if it passes [`Popovics::check`].
    pub fn curve(&self, concrete: &Concrete, strength: f64) -> Popovics {
        let (modulus, peak_strain) = (
            concrete.modulus_or(self.modulus),
            self.peak_strain(concrete, strength),
        );
        Popovics {
            strength,
            peak_strain,
            n: modulus / (modulus - strength / peak_strain),
            falling_power: self.falling_power,
        }
    }
}

impl Popovics {
    pub fn check(&self) -> Result<Option<Warning>, Invalid> {
        let secant = self.strength / self.peak_strain;
        if !(self.n > 1.0 && self.n < 1e3) {
            return Err(Invalid::new(
                "concrete.Ec",
                format!(
                    "the curve has no meaning unless `concrete.Ec` is above the secant modulus at the peak, {secant:.0} MPa. Give a measured `Ec`, or a larger `peak_strain`"
                ),
            ));
        }
        Ok((self.n > 5.0).then(|| {
            Warning::new(
                WarningCode::BrittleCurve,
                format!("Ec is close to the secant modulus at the peak, so the curve falls very steeply (n = {:.1}). Give a measured `concrete.Ec` and `concrete.peak_strain`.", self.n),
            )
        }))
    }

    pub fn stress(&self, strain: f64) -> f64 {
        let mut u = strain / self.peak_strain;
        if u > 1.0 && self.falling_power != 1.0 {
            u = libm::pow(u, self.falling_power);
        }
        // Fitting calls this often, and `pow` takes twice as long for digits that a fit cannot use.
        self.strength * u * self.n
            / (self.n - 1.0 + libm::exp2(self.n * std::f64::consts::LOG2_E * libm::log(u)))
    }

    /// Pieces from the origin to `last`, which meet at the peak.
    pub fn pieces(&self, last: f64) -> Vec<Piece> {
        let fit =
            |from, to| Piece::fit(|strain| self.stress(strain), from, to, 0.25 * self.strength);
        let mut pieces = fit(0.0, self.peak_strain.min(last));
        pieces.extend(fit(self.peak_strain, last));
        pieces
    }

    fn spalling_law(&self) -> Law {
        let mut pieces = self.pieces(SPALLING);
        pieces.push(Piece::line(
            (SPALLING, self.stress(SPALLING)),
            (SPALLED, 0.0),
        ));
        Law::new(pieces)
    }
}

/// The ties' part: k_e, and the ratios along x and y.
#[derive(Clone, Copy)]
struct Hoops {
    k_e: f64,
    ratios: [f64; 2],
    ties: TieConfinement,
}

impl Hoops {
    fn new(column: &Confinement) -> Option<Self> {
        column.ties.map(|ties| Self {
            k_e: ties.k_es * ties.arch / (1.0 - column.steel_area / ties.centre_area),
            ratios: ties.ratios(),
            ties,
        })
    }

    fn pressures(&self, wrap_pressure: f64) -> [f64; 2] {
        self.ratios
            .map(|ratio| self.k_e * ratio * self.ties.fy + wrap_pressure)
    }

    /// The first hoop fracture, by Priestley, Seible and Calvi's energy balance.
    fn ultimate_strain(&self, strength: f64) -> f64 {
        SPALLING
            + 1.4 * (self.ratios[0] + self.ratios[1]) * self.ties.fy * self.ties.ultimate_strain
                / strength
    }
}

pub(super) fn unwrapped_strain(column: &Confinement) -> f64 {
    Hoops::new(column).map_or(SPALLING, |hoops| {
        hoops.ultimate_strain(biaxial_strength(column.concrete.fc, hoops.pressures(0.0)))
    })
}

/// The pressures on a column, and the strengths that they give.
pub(super) struct Pressures<'a> {
    column: &'a Confinement,
    hoops: Option<Hoops>,
    limit: Option<HoopLimit>,
    wrap_pressure: f64,
    cover_strength: f64,
    pub core_strength: f64,
}

impl<'a> Pressures<'a> {
    pub fn new(column: &'a Confinement, choice: &ModelChoice) -> Result<Self, Invalid> {
        let limit = column
            .wrap
            .as_ref()
            .map(|wrap| choice.hoop_limit(wrap))
            .transpose()?;
        let wrap_pressure = column
            .wrap
            .zip(limit)
            .map_or(0.0, |(wrap, limit)| wrap.lateral_modulus * limit.strain);
        let hoops = Hoops::new(column);
        let cover_strength = strength(column.concrete.fc, wrap_pressure);
        let core_strength = hoops.map_or(cover_strength, |hoops| {
            biaxial_strength(column.concrete.fc, hoops.pressures(wrap_pressure))
        });
        Ok(Self {
            column,
            hoops,
            limit,
            wrap_pressure,
            cover_strength,
            core_strength,
        })
    }

    /// `at_rupture` is Priestley's ultimate strain for a wrap.
    fn limits(&self, at_rupture: Option<f64>) -> Vec<ConcreteLimit> {
        let own_edge = self.hoops.map_or(Edge::Surface, |_| Edge::TieCentre);
        let bare = ConcreteLimit::crushing(unwrapped_strain(self.column), own_edge);
        let Some(hoop_limit) = self.limit else {
            return vec![bare];
        };
        let by_ties = self
            .hoops
            .map_or(SPALLING, |hoops| hoops.ultimate_strain(self.core_strength));
        let mut wrapped = ConcreteLimit::crushing(by_ties, Edge::Surface);
        let cover_peak = ORIGINAL.peak_strain(&self.column.concrete, self.cover_strength);
        let least = [
            Some((cover_peak, hoop_limit.is_rupture)),
            at_rupture.map(|strain| (strain, true)),
        ];
        for (strain, by_rupture) in least.into_iter().flatten() {
            if strain > wrapped.strain {
                (wrapped.strain, wrapped.by_rupture) = (strain, by_rupture);
            }
        }
        match at_rupture {
            Some(_) => ConcreteLimit::later_of(wrapped, bare),
            None => vec![wrapped],
        }
    }

    pub fn concrete(
        &self,
        choice: &ModelChoice,
        variant: &Variant,
        at_rupture: Option<f64>,
    ) -> Result<ConfinedConcrete, Invalid> {
        let plain = &self.column.concrete;
        let [cover, core] = [self.cover_strength, self.core_strength]
            .map(|strength| variant.curve(plain, strength));
        let brittle = cover.check()?.or(core.check()?);
        let limits = self.limits(at_rupture);
        let ultimate_strain = limits[0].strain;
        let law = |curve: Popovics, last| Law::new(curve.pieces(last)).held();
        // A cover goes past a limit that lies inside it.
        let cover_reach = match limits.iter().all(|limit| limit.edge == Edge::Surface) {
            true => choice.reach(ultimate_strain),
            false => ConfinedConcrete::GREATEST_STRAIN,
        };
        let wrapped = self.limit.is_some();
        let cover_law = if wrapped {
            law(cover, cover_reach)
        } else {
            cover.spalling_law()
        };
        let laws = match self.hoops {
            Some(_) => ConcreteLaws::Cored {
                cover: cover_law,
                core: law(core, choice.reach(ultimate_strain)),
                edge: Edge::TieCentre,
                ties: None,
            },
            None => ConcreteLaws::Uniform(cover_law),
        };
        let mut concrete = ConfinedConcrete::new(laws, self.core_strength, ultimate_strain);
        concrete.limits = limits;
        concrete.hoop_limit = self.limit.map(|limit| limit.strain);
        let mut greatest_pressure = self.wrap_pressure;
        if let Some(hoops) = self.hoops {
            let ([rho_x, rho_y], [fx, fy]) = (hoops.ratios, hoops.pressures(0.0));
            concrete.factors.extend([
                (Factor::K_E, hoops.k_e),
                (Factor::RHO_X, rho_x),
                (Factor::RHO_Y, rho_y),
                (Factor::FX, fx),
                (Factor::FY, fy),
            ]);
            greatest_pressure += fx.max(fy);
        }
        concrete
            .factors
            .extend(wrapped.then_some((Factor::FW, self.wrap_pressure)));
        concrete.factors.extend([
            (Factor::EPS_CC, core.peak_strain),
            (Factor::EC, plain.modulus_or(variant.modulus)),
        ]);
        concrete.warnings.extend(
            brittle
                .into_iter()
                .chain(beyond_tests(greatest_pressure, plain.fc)),
        );
        Ok(concrete)
    }
}
