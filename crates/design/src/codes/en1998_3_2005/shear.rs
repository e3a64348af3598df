//! Cyclic shear resistance (A.3.3), with a closed wrap (A.4.4.2).

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use super::existing::{Existing, lever_arm};
use crate::codes::en1992_2004::{EnShear, PartialFactors, web_width};
use crate::seismic::hinge::State;
use crate::shear::{Layers, show_coverage};
use crate::sheet::Sheet;
use crate::working::Dimension::{Area, Force, Length, Number, Stress};
use crate::working::{Source, Working, chosen, confirmed, recalled};

pub(super) const CYCLIC: Source = confirmed("EN 1998-3 A.3.3.1");
const CIRCLE: Source = recalled("EN 1998-3 A.3.3.1");

impl Existing<'_> {
    /// γel, and the materials' factors.
    fn shear_factors(&self, working: &mut Working) -> (f64, PartialFactors) {
        let (text, [model, gamma_c, gamma_s]) = match self.hinge.request.primary {
            true => (
                "In shear, a primary member has γc = 1.5, γs = 1.15 and",
                [1.15, 1.5, 1.15],
            ),
            false => ("In shear, a secondary member has γc = γs = 1 and", [1.0; 3]),
        };
        let factors = PartialFactors {
            alpha_cc: 1.0,
            gamma_c: working.name("γc", Number, gamma_c),
            gamma_s: working.name("γs", Number, gamma_s),
        };
        (working.show(CYCLIC, text, "γel", Number, model), factors)
    }

    /// Ac.
    fn shear_area(&self, working: &mut Working) -> f64 {
        let section = &self.section;
        if !section.is_circle {
            let area = section.width * section.tension.depth;
            return working.show(CYCLIC, "Area in shear", "Ac = {b}·{d}", Area, area);
        }
        let cover = self.hinge.column.largest_bar().map_or(0.0, |bar| bar.cover);
        let core = working.name("Dc", Length, section.depth - 2.0 * cover);
        let (text, area) = (
            "Area of the core, inside the hoops",
            FRAC_PI_4 * core * core,
        );
        working.show(CIRCLE, text, "Ac = π/4·{Dc}²", Area, area)
    }

    /// Vw.
    fn shear_by_ties(&self, gamma_s: f64, working: &mut Working) -> f64 {
        let (section, text) = (&self.section, "Carried by the ties");
        let Some(ties) = section.ties else {
            return working.show(CYCLIC, text, "Vw", Force, 0.0);
        };
        let pull = ties.area / ties.spacing * ties.fy / gamma_s;
        if !section.is_circle {
            let equation = "Vw = {Av}/{s}·{z}·{fyt}/{γs}";
            return working.show(CYCLIC, text, equation, Force, pull * lever_arm(section));
        }
        let core = section.depth - 2.0 * working.name("co", Length, ties.cover);
        let equation = "Vw = π/4·{Av}/{s}·({h} − 2·{co})·{fyt}/{γs}";
        working.show(CIRCLE, text, equation, Force, FRAC_PI_4 * pull * core)
    }

    /// Vf.
    fn shear_by_wrap(&self, (sheet, layers): (&Sheet, f64), working: &mut Working) -> f64 {
        let section = &self.section;
        let stiffness =
            show_coverage(section, sheet, working) * layers * sheet.wrap.layer_stiffness;
        let strain = sheet.rupture_strain / 1.5;
        let (equation, force) = match section.is_circle {
            true => (
                "Vf = π/2·{h}·{κw}·{n}·{tf}·{Ef}·min(0.004, {εfu}/1.5)",
                FRAC_PI_2 * section.depth * stiffness * strain.min(0.004),
            ),
            false => (
                "Vf = {d}·{κw}·{n}·{tf}·{Ef}·{εfu}/1.5",
                section.tension.depth * stiffness * strain,
            ),
        };
        let source = recalled("EN 1998-3 A.4.4.2");
        working.show(source, "Carried by the wrap", equation, Force, force)
    }

    /// VR, at the plastic part μpl of the ductility.
    pub(super) fn shear_strength(
        &self,
        yields: &State,
        plastic: f64,
        layers: Layers,
        working: &mut Working,
    ) -> f64 {
        let (section, request) = (&self.section, self.hinge.request);
        let (depth, span) = (section.depth, request.length);
        let (model, factors) = self.shear_factors(working);
        let fc = section.fc / factors.gamma_c;
        working.show(CYCLIC, "Concrete's strength", "fcd = {fc}/{γc}", Stress, fc);
        let area = self.shear_area(working);
        let ratio = section.steel_area / area;
        working.show(
            CYCLIC,
            "Ratio of all the bars",
            "ρ = {As}/{Ac}",
            Number,
            ratio,
        );
        let load = request.axial_load.max(0.0);
        let by_load = working.show(
            CYCLIC,
            "Carried by the axial load",
            "VN = max({h} − {c}, 0)/(2·{L})·min(max({Pu}, 0), 0.55·{Ac}·{fcd})",
            Force,
            (depth - yields.depth).max(0.0) / (2.0 * span) * load.min(0.55 * area * fc),
        );
        let slenderness = 1.0 - 0.16 * (span / depth).min(5.0);
        let concrete = working.show(
            CYCLIC,
            "Carried by the concrete",
            "Vc = 0.16·max(0.5, 100·{ρ})·(1 − 0.16·min(5, {L}/{h}))·√({fcd}·1 MPa)·{Ac}",
            Force,
            0.16 * (100.0 * ratio).max(0.5) * slenderness * fc.sqrt() * area,
        );
        let ties = self.shear_by_ties(factors.gamma_s, working);
        let degraded = |force: f64| (1.0 - 0.05 * plastic) * force / model;
        let mut strength = working.show(
            confirmed("EN 1998-3 Eq. A.12"),
            "Cyclic resistance",
            "VR = ({VN} + (1 − 0.05·{μpl})·({Vc} + {Vw}))/{γel}",
            Force,
            by_load / model + degraded(concrete + ties),
        );
        if let Some(layers) = layers {
            let wrap = self.shear_by_wrap(layers, working);
            let crushing = EnShear(factors).crushing(section, load, &mut Working::off());
            let text = "Struts at 45° crush under VRd,max of EN 1992";
            working.show(confirmed("EN 1992 6.2.3"), text, "Vmax", Force, crushing);
            strength = working.show(
                chosen("EN 1998-3 A.4.4.2"),
                "With the wrap, which adds nothing past that",
                "VR = max({VR}, min({VR} + (1 − 0.05·{μpl})·{Vf}/{γel}, {Vmax}))",
                Force,
                strength.max((strength + degraded(wrap)).min(crushing)),
            );
        }
        if span > 2.0 * depth {
            return strength;
        }
        let slope = working.name("tanδ", Number, depth / (2.0 * span));
        let factor =
            (1.0 - 0.02 * plastic) * (1.0 + 1.35 * load / (area * fc)) * (1.0 + 45.0 * ratio);
        let diagonal =
            working.name("bw", Length, web_width(section)) * lever_arm(section) * 2.0 * slope
                / (1.0 + slope * slope);
        let crushing = working.show(
            confirmed("EN 1998-3 Eq. A.16"),
            "A squat column crushes along its diagonal, whose slope tanδ is h/2L, under",
            "VR,max = 4/7·(1 − 0.02·{μpl})·(1 + 1.35·max({Pu}, 0)/({Ac}·{fcd}))·(1 + 45·{ρ})·√(min({fcd}, 40 MPa)·1 MPa)·{bw}·{z}·2·{tanδ}/(1 + {tanδ}²)/{γel}",
            Force,
            4.0 / 7.0 * factor * fc.min(40.0).sqrt() * diagonal / model,
        );
        let (equation, least) = ("VR = min({VR}, {VR,max})", strength.min(crushing));
        working.show(CYCLIC, "The lesser", equation, Force, least)
    }
}
