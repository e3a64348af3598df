//! Shear by ACI 318-19, 22.5, with a closed wrap by ACI 440.2R-17, chapter 11.

use std::f64::consts::FRAC_PI_2;

use fibrecol_section::ShearSection;

use crate::rounding::at_most;
use crate::shear::{Layers, ShearRules, ShearStrength, show_coverage, show_ties};
use crate::sheet::Sheet;
use crate::units::{INCH, KSI, Units};
use crate::working::Dimension::{Area, Force, Length, Number, Strain, Stress};
use crate::working::{GIVEN, Source, Working, chosen, confirmed, recalled};

const PHI: f64 = 0.75;
const CONCRETE: Source = confirmed("ACI 318 Table 22.5.5.1");

#[derive(Debug, Clone, Copy)]
pub(super) struct AciShear {
    pub units: Units,
    /// It does not in a hinge under little axial load (18.7.6.2.1).
    pub counts_concrete: bool,
}

impl AciShear {
    pub fn new(units: Units) -> Self {
        Self {
            units,
            counts_concrete: true,
        }
    }

    /// √fc, as the stress that the formulas take it for.
    fn root(&self, fc: f64, working: &mut Working) -> f64 {
        working.name("fc", Stress, fc);
        let (equation, root) = self.units.pick(
            ("√fc = √({fc})", fc.sqrt()),
            (
                "√fc = √(1000·{fc})/1000",
                (1000.0 * fc / KSI).sqrt() / 1000.0 * KSI,
            ),
        );
        let text = "Root of the concrete's strength, as a stress";
        working.show(GIVEN, text, equation, Stress, root)
    }

    /// Av,min·fyt/(bw·s) (10.6.2.2).
    fn least_tie_stress(&self, root: f64) -> f64 {
        self.units
            .pick((0.062 * root).max(0.35), (0.75 * root).max(0.05 * KSI))
    }

    /// vc over √fc, without the axial load's part.
    fn concrete_factor(
        &self,
        section: &ShearSection,
        has_least_ties: bool,
        working: &mut Working,
    ) -> f64 {
        let (units, depth) = (self.units, section.tension.depth);
        let (source, text) = match section.is_circle {
            true => (chosen(""), "Bars in tension: half of them"),
            false => (GIVEN, "Bars in the row in tension"),
        };
        let area = working.show(source, text, "Asl", Area, section.tension.area);
        let ratio = area / (section.width * depth);
        let ratio = working.show(GIVEN, "Their ratio", "ρw = {Asl}/({bw}·{d})", Number, ratio);
        let by_bars = units.pick(0.66, 8.0) * libm::cbrt(ratio);
        if has_least_ties {
            let equation = units.pick(
                "kc = max(0.17, 0.66·{ρw}^(1/3))",
                "kc = max(2, 8·{ρw}^(1/3))",
            );
            let (text, factor) = ("With the least ties", by_bars.max(units.pick(0.17, 2.0)));
            return working.show(CONCRETE, text, equation, Number, factor);
        }
        let (equation, reference) = units.pick(
            ("λs = min(√(2/(1 + {d}/250 mm)), 1)", 250.0),
            ("λs = min(√(2/(1 + {d}/10 in)), 1)", 10.0 * INCH),
        );
        let size = (2.0 / (1.0 + depth / reference)).sqrt().min(1.0);
        let source = confirmed("ACI 318 22.5.5.1.3");
        working.show(source, "Size effect", equation, Number, size);
        let equation = units.pick("kc = 0.66·{λs}·{ρw}^(1/3)", "kc = 8·{λs}·{ρw}^(1/3)");
        let text = "Without the least ties, toward which no wrap counts";
        working.show(CONCRETE, text, equation, Number, size * by_bars)
    }

    /// Vc.
    fn by_concrete(
        &self,
        section: &ShearSection,
        axial_load: f64,
        (root, has_least_ties): (f64, bool),
        working: &mut Working,
    ) -> f64 {
        if !self.counts_concrete {
            let text = "In a hinge with P under Ag·fc/20, the concrete does not count";
            return working.show(confirmed("ACI 318 18.7.6.2.1"), text, "Vc", Force, 0.0);
        }
        let units = self.units;
        let factor = self.concrete_factor(section, has_least_ties, working);
        let (equation, most) = units.pick(
            ("fv = min({√fc}, 8.3 MPa)", 8.3),
            ("fv = min({√fc}, 0.1 ksi)", 0.1 * KSI),
        );
        let (source, text) = (confirmed("ACI 318 22.5.3.1"), "The most of √fc that counts");
        let root = working.show(source, text, equation, Stress, root.min(most));
        let stress = working.show(
            CONCRETE,
            "The axial load's part",
            "σ = min({Pu}/(6·{Ag}), 0.05·{fc})",
            Stress,
            (axial_load / (6.0 * section.gross_area)).min(0.05 * section.fc),
        );
        let (equation, most) = units.pick(
            (
                "Vc = min(max({kc}·{fv} + {σ}, 0), 0.42·{fv})·{bw}·{d}",
                0.42,
            ),
            ("Vc = min(max({kc}·{fv} + {σ}, 0), 5·{fv})·{bw}·{d}", 5.0),
        );
        let stress = (factor * root + stress).clamp(0.0, most * root);
        let force = stress * section.width * section.tension.depth;
        working.show(CONCRETE, "Carried by the concrete", equation, Force, force)
    }

    /// Vs, and whether the ties are the least that the code asks for.
    fn by_ties(&self, section: &ShearSection, root: f64, working: &mut Working) -> (f64, bool) {
        let (source, text) = (confirmed("ACI 318 22.5.8.5.3"), "Carried by the ties");
        let Some([area, spacing, fy]) = show_ties(section, working) else {
            return (working.show(source, text, "Vs", Force, 0.0), false);
        };
        let (equation, most) = self.units.pick(
            ("fyv = min({fyt}, 420 MPa)", 420.0),
            ("fyv = min({fyt}, 60 ksi)", 60.0 * KSI),
        );
        let limit = confirmed("ACI 318 Table 20.2.2.4");
        let fy = fy.min(most);
        working.show(limit, "The most of it that counts", equation, Stress, fy);
        let least = working.show(
            confirmed("ACI 318 10.6.2.2"),
            "Least ties",
            self.units.pick(
                "Av,min = max(0.062·{√fc}, 0.35 MPa)·{bw}·{s}/{fyv}",
                "Av,min = max(0.75·{√fc}, 0.05 ksi)·{bw}·{s}/{fyv}",
            ),
            Area,
            self.least_tie_stress(root) * section.width * spacing / fy,
        );
        let force = area * fy * section.tension.depth / spacing;
        let source = match section.is_circle {
            true => recalled("ACI 318 22.5.8.5.6"),
            false => source,
        };
        working.show(source, text, "Vs = {Av}·{fyv}·{d}/{s}", Force, force);
        (force, at_most(least, area))
    }
}

/// Vf.
fn by_wrap(section: &ShearSection, (sheet, layers): (&Sheet, f64), working: &mut Working) -> f64 {
    sheet.show(layers, working);
    let coverage = show_coverage(section, sheet, working);
    let source = confirmed("ACI 440.2R Table 9.4");
    let factor = working.show(source, &sheet.conditions, "CE", Number, sheet.environment);
    let strain = working.show(
        confirmed("ACI 440.2R 11.4.1.1"),
        "Effective strain of a closed wrap",
        "εfv = min(0.004, 0.75·{CE}·{εfu})",
        Strain,
        (0.75 * factor * sheet.rupture_strain).min(0.004),
    );
    let (source, equation, sides) = match section.is_circle {
        true => (
            recalled("ACI 440.2R 11.4"),
            "Vf = π/2·{κw}·{n}·{tf}·{Ef}·{εfv}·{d}",
            FRAC_PI_2,
        ),
        false => (
            confirmed("ACI 440.2R 11.4"),
            "Vf = 2·{κw}·{n}·{tf}·{Ef}·{εfv}·{d}",
            2.0,
        ),
    };
    let pull = coverage * layers * sheet.wrap.layer_stiffness * strain;
    let force = sides * pull * section.tension.depth;
    working.show(source, "Carried by the wrap", equation, Force, force)
}

impl ShearRules for AciShear {
    fn strength(
        &self,
        section: &ShearSection,
        axial_load: f64,
        layers: Layers,
        working: &mut Working,
    ) -> ShearStrength {
        let (units, width, depth) = (self.units, section.width, section.tension.depth);
        working.name("Ag", Area, section.gross_area);
        working.show(GIVEN, "Width across the shear", "bw", Length, width);
        let (source, text) = match section.is_circle {
            true => (recalled("ACI 318 22.5.2.2"), "Effective depth: 0.8D"),
            false => (GIVEN, "Depth to the bars in tension"),
        };
        working.show(source, text, "d", Length, depth);
        let root = self.root(section.fc, working);
        let (ties, has_least_ties) = self.by_ties(section, root, working);
        let concrete = self.by_concrete(section, axial_load, (root, has_least_ties), working);
        let (equation, most) = units.pick(
            ("Vmax = 0.66·{√fc}·{bw}·{d}", 0.66),
            ("Vmax = 8·{√fc}·{bw}·{d}", 8.0),
        );
        let most = working.show(
            confirmed("ACI 318 22.5.1.2"),
            "The most that ties and a wrap may carry together",
            equation,
            Force,
            most * root * width * depth,
        );
        let (ties, text) = (ties.min(most), "Design strength in shear, φVn");
        let value = match layers {
            None => working.show(
                confirmed("ACI 318 22.5.1.1"),
                text,
                "Vd = 0.75·({Vc} + min({Vs}, {Vmax}))",
                Force,
                PHI * (concrete + ties),
            ),
            Some(layers) => {
                let wrap = by_wrap(section, layers, working).min(most - ties);
                working.show(
                    recalled("ACI 440.2R 11.3"),
                    "Design strength in shear, φVn, with ψf = 0.95 and any cut taken off the wrap",
                    "Vd = 0.75·({Vc} + min({Vs}, {Vmax}) + 0.95·min({Vf}, max({Vmax} − {Vs}, 0)))",
                    Force,
                    PHI * (concrete + ties + 0.95 * wrap),
                )
            }
        };
        // Table 10.7.6.5.2.
        let spacing = (depth / 2.0).min(units.pick(600.0, 24.0 * INCH));
        let tie_strength = section.ties.map_or(f64::INFINITY, |ties| ties.fy);
        ShearStrength {
            value,
            greatest: PHI * (concrete + ties + 0.95 * (most - ties)),
            needs_ties_from: 0.5 * PHI * concrete,
            least_ties: self.least_tie_stress(root) * width
                / tie_strength.min(units.pick(420.0, 60.0 * KSI)),
            greatest_spacing: spacing / if ties > most / 2.0 { 2.0 } else { 1.0 },
        }
    }

    fn together(&self, [x, y]: [f64; 2], working: &mut Working) -> f64 {
        working.show(
            confirmed("ACI 318 22.5.1.10, 11"),
            "Both shears together",
            "uV = max({ux}, {uy}, ({ux} + {uy})/1.5)",
            Number,
            x.max(y).max((x + y) / 1.5),
        )
    }
}
