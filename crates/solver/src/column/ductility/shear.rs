//! A cantilever's mean strength in shear, which falls as its hinge turns.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use fibrecol_materials::WrapConfinement;
use fibrecol_section::{Column, ShearSection, SteelJacket, direction};

const COT_30: f64 = 1.732_050_807_568_877_2;
const COT_35: f64 = 1.428_148_006_742_114_4;
/// The displacement ductility up to which no strength is lost.
const INTACT: f64 = 2.0;

/// What a cantilever carries, and where its neutral axis lies at the nominal moment.
#[derive(Debug, Clone, Copy)]
pub struct Loading {
    pub axial_load: f64,
    pub length: f64,
    pub neutral_axis_depth: f64,
}

/// In one direction: level, then falling straight to a residual strength.
#[derive(Debug, Clone, Copy)]
struct Strength {
    intact: f64,
    residual: f64,
    /// The ductility at which it is reached.
    spent_at: f64,
}

impl Strength {
    /// Kowalsky and Priestley 2000, the revised UCSD model.
    fn of_circle(section: &ShearSection, loading: Loading) -> Self {
        let (diameter, length) = (section.depth, loading.length);
        let arm = (diameter - loading.neutral_axis_depth).clamp(0.0, diameter);
        let concrete = (3.0 - length / diameter).clamp(1.0, 1.5)
            * (0.5 + 20.0 * section.steel_area / section.gross_area).min(1.0)
            * (section.fc.sqrt() * 0.8 * section.gross_area);
        let ties = section.ties.map_or(0.0, |ties| {
            let crossed = (arm - ties.cover - ties.diameter / 2.0).max(0.0) * COT_30;
            FRAC_PI_4 * ties.area * ties.fy * crossed / ties.spacing
        });
        let rest = ties + loading.axial_load.max(0.0) * arm / (2.0 * length);
        Self {
            intact: 0.29 * concrete + rest,
            residual: 0.05 * concrete + rest,
            spent_at: 8.0,
        }
    }

    /// Sezen and Moehle 2004, as ASCE 41 has it. UCSD's model overrates rectangles.
    fn of_rectangle(section: &ShearSection, loading: Loading) -> Self {
        let (cracking, depth) = (0.5 * section.fc.sqrt(), 0.8 * section.depth);
        let stress = loading.axial_load.max(0.0) / section.gross_area;
        let concrete = cracking * (1.0 + stress / cracking).sqrt() * 0.8 * section.gross_area
            / (loading.length / depth).clamp(2.0, 4.0);
        let ties = section.ties.map_or(0.0, |ties| {
            let counted = (4.0 - 4.0 * ties.spacing / depth).clamp(0.0, 1.0);
            counted * ties.area * ties.fy * depth / ties.spacing
        });
        Self {
            intact: concrete + ties,
            residual: 0.7 * (concrete + ties),
            spent_at: 6.0,
        }
    }

    fn new(section: &ShearSection, wrap: Option<WrapConfinement>, loading: Loading) -> Self {
        let (bare, sides) = match section.is_circle {
            true => (Self::of_circle(section, loading), FRAC_PI_2),
            false => (Self::of_rectangle(section, loading), 2.0),
        };
        // Priestley, Seible and Calvi 1996.
        let by_wrap = wrap.map_or(0.0, |wrap| {
            let strain = (wrap.rupture_strain).map_or(0.004, |own| (0.75 * own).min(0.004));
            let coverage = wrap.strips.map_or(1.0, |strips| strips.coverage());
            sides * coverage * wrap.stiffness * strain * section.depth * COT_35
        });
        Self {
            intact: bare.intact + by_wrap,
            residual: bare.residual + by_wrap,
            ..bare
        }
    }

    /// Priestley, Seible and Calvi 1996: as a wrap, at the steel's yield stress.
    fn in_steel(self, section: &ShearSection, jacket: Option<SteelJacket>) -> Self {
        let sides = if section.is_circle { FRAC_PI_2 } else { 2.0 };
        let pull = jacket.map_or(0.0, |steel| steel.coverage() * steel.thickness * steel.fy);
        let gain = sides * pull * section.depth * COT_35;
        Self {
            intact: self.intact + gain,
            residual: self.residual + gain,
            ..self
        }
    }

    fn at(&self, ductility: f64) -> f64 {
        let spent = ((ductility - INTACT) / (self.spent_at - INTACT)).clamp(0.0, 1.0);
        self.intact + spent * (self.residual - self.intact)
    }
}

/// The strength along any angle. A rectangle's two directions meet on an ellipse (our choice).
#[derive(Debug, Clone, Copy)]
pub struct Envelope {
    /// Along x and along y, each with its share of the shear.
    along: [(Strength, f64); 2],
}

impl Envelope {
    /// Nothing for a shape that the formulas do not cover.
    pub fn new(column: &Column, angle: f64, loading: Loading) -> Option<Self> {
        let along = |axis: usize| {
            let section = column.shear_section(axis, -1.0)?;
            let strength = Strength::new(&section, column.confinement().wrap, loading);
            let strength = strength.in_steel(&section, column.spec().steel_jacket);
            Some((strength, direction(angle)[axis]))
        };
        Some(Self {
            along: [along(0)?, along(1)?],
        })
    }

    /// At a displacement ductility.
    pub fn at(&self, ductility: f64) -> f64 {
        let [x, y] = self.along.map(|(own, share)| share / own.at(ductility));
        libm::hypot(x, y).recip()
    }

    /// The ductilities at which it starts and stops falling.
    pub fn corners(&self) -> [f64; 2] {
        [INTACT, self.along[0].0.spent_at]
    }
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;
    use fibrecol_section::{BarRow, ShearTies};

    use super::*;

    const LOADING: Loading = Loading {
        axial_load: 800e3,
        length: 1500.0,
        neutral_axis_depth: 129.8,
    };

    /// 400 mm square, with eight bars of 20 mm and two legs of 8 mm at 200 mm.
    fn square() -> ShearSection {
        let row = |depth| BarRow { area: 942.5, depth };
        ShearSection {
            is_circle: false,
            width: 400.0,
            depth: 400.0,
            corner_radius: 25.0,
            gross_area: 159_463.5,
            steel_area: 2513.3,
            fc: 25.0,
            tension: row(352.0),
            compression: row(48.0),
            ties: Some(ShearTies {
                area: 100.53,
                diameter: 8.0,
                spacing: 200.0,
                fy: 400.0,
                cover: 30.0,
                held: None,
            }),
        }
    }

    #[test]
    fn sezen_and_moehle_by_hand() {
        let bare = Strength::new(&square(), None, LOADING);
        assert_relative_eq!(bare.at(2.0), 64.3e3 + 138.3e3, max_relative = 5e-4);
        assert_relative_eq!(bare.at(4.0), 0.85 * bare.at(1.0));
        assert_relative_eq!(bare.at(9.0), 0.7 * bare.at(1.0));
        let wrap = WrapConfinement {
            stiffness: 115_230.0,
            rupture_strain: Some(0.015),
            fibre: None,
            strips: None,
            k_ef: 0.0,
            k_strips: 1.0,
            lateral_modulus: 0.0,
            net_zone_area: 0.0,
        };
        let wrapped = Strength::new(&square(), Some(wrap), LOADING);
        assert_relative_eq!(wrapped.at(9.0) - bare.at(9.0), 526.6e3, max_relative = 5e-4);
    }

    /// A hoop gives π/4 of what the square's two legs would.
    #[test]
    fn ucsd_by_hand() {
        let found = Strength::of_circle(&square(), LOADING);
        let rest = FRAC_PI_4 * 82.3e3 + 72.1e3;
        assert_relative_eq!(found.at(2.0), 150.8e3 + rest, max_relative = 5e-4);
        let at_five = 150.8e3 * (0.37 - 0.04 * 5.0) / 0.29;
        assert_relative_eq!(found.at(5.0), at_five + rest, max_relative = 5e-4);
    }
}
