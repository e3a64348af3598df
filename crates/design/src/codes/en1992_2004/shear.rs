//! Shear by EN 1992-1-1:2004, 6.2, with a closed wrap by CNR-DT 200 R1/2013, 4.3.3.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

use fibrecol_section::ShearSection;

use super::partial_factors::PartialFactors;
use crate::shear::{Layers, ShearRules, ShearStrength, show_coverage, show_ties};
use crate::sheet::Sheet;
use crate::working::Dimension::{Area, Force, Length, Number, Strain, Stress};
use crate::working::{GIVEN, Source, Working, chosen, confirmed, recalled};

const TRUSS: Source = confirmed("EN 1992 6.2.3");
const WRAP: Source = confirmed("CNR-DT 200 4.3.3");
/// cot θ.
const FLATTEST_STRUT: f64 = 2.5;

#[derive(Debug, Clone, Copy)]
pub(crate) struct EnShear(pub PartialFactors);

/// bw. A circle stands as a rectangle of its area (our choice).
pub(crate) fn web_width(section: &ShearSection) -> f64 {
    match section.is_circle {
        true => section.gross_area / section.depth,
        false => section.width,
    }
}

fn lever_arm(section: &ShearSection) -> f64 {
    0.9 * section.tension.depth
}

impl EnShear {
    fn fcd(&self, section: &ShearSection) -> f64 {
        self.0.alpha_cc * section.fc / self.0.gamma_c
    }

    fn show_section(&self, section: &ShearSection, working: &mut Working) {
        let texts = match section.is_circle {
            true => [
                "A circle as a rectangle of its area: width",
                "Effective depth: 0.8D",
                "Bars in tension: half of them",
            ],
            false => [
                "Width across the shear",
                "Depth to the bars in tension",
                "Bars in the row in tension",
            ],
        };
        let source = if section.is_circle { chosen("") } else { GIVEN };
        working.show(source, texts[0], "bw", Length, web_width(section));
        working.show(source, texts[1], "d", Length, section.tension.depth);
        working.show(source, texts[2], "Asl", Area, section.tension.area);
        working.name("Ag", Area, section.gross_area);
        working.name("fc", Stress, section.fc);
        working.name("fcd", Stress, self.fcd(section));
        working.name("γc", Number, self.0.gamma_c);
        working.name("γs", Number, self.0.gamma_s);
    }

    /// VRd,c.
    pub fn without_ties(&self, section: &ShearSection, p: f64, working: &mut Working) -> f64 {
        let source = confirmed("EN 1992 6.2.2");
        let (depth, fc) = (section.tension.depth, section.fc);
        let area = web_width(section) * depth;
        let size = working.show(
            source,
            "Size effect",
            "kv = min(1 + √(200 mm/{d}), 2)",
            Number,
            (1.0 + (200.0 / depth).sqrt()).min(2.0),
        );
        let ratio = working.show(
            source,
            "Ratio of the bars in tension",
            "ρw = min({Asl}/({bw}·{d}), 0.02)",
            Number,
            (section.tension.area / area).min(0.02),
        );
        let stress = working.show(
            source,
            "Axial stress",
            "σcp = min({Pu}/{Ag}, 0.2·{fcd})",
            Stress,
            (p / section.gross_area).min(0.2 * self.fcd(section)),
        );
        let by_bars = 0.18 / self.0.gamma_c * size * libm::cbrt(100.0 * ratio * fc);
        let unloaded = working.show(
            source,
            "Shear stress that the concrete carries alone",
            "vc = max(0.18/{γc}·{kv}·(100·{ρw}·{fc}/1 MPa)^(1/3), 0.035·{kv}^1.5·√({fc}/1 MPa))·1 MPa",
            Stress,
            by_bars.max(0.035 * size * (size * fc).sqrt()),
        );
        working.show(
            source,
            "Resistance without ties",
            "VRd,c = max({vc} + 0.15·{σcp}, 0)·{bw}·{d}",
            Force,
            (unloaded + 0.15 * stress).max(0.0) * area,
        )
    }

    /// VRd,max with struts at 45°, where it is greatest.
    pub fn crushing(&self, section: &ShearSection, p: f64, working: &mut Working) -> f64 {
        let fcd = self.fcd(section);
        let arm = working.show(
            TRUSS,
            "Lever arm",
            "z = 0.9·{d}",
            Length,
            lever_arm(section),
        );
        let factor = working.show(
            chosen("EN 1992 6.2.3(3)"),
            "A high axial load weakens the struts; none strengthens them",
            "αcw = min(max(2.5·(1 − {Pu}/({Ag}·{fcd})), 0), 1)",
            Number,
            (2.5 * (1.0 - p / (section.gross_area * fcd))).clamp(0.0, 1.0),
        );
        working.show(
            TRUSS,
            "Struts at 45° crush under",
            "Vmax = {αcw}·{bw}·{z}·0.6·(1 − {fc}/250 MPa)·{fcd}/2",
            Force,
            factor * web_width(section) * arm * 0.6 * (1.0 - section.fc / 250.0) * fcd / 2.0,
        )
    }

    /// VRd,s with struts at 45°.
    fn by_ties(&self, section: &ShearSection, working: &mut Working) -> f64 {
        let text = "Carried by the ties with struts at 45°";
        let Some([area, spacing, fy]) = show_ties(section, working) else {
            return working.show(TRUSS, text, "Vs", Force, 0.0);
        };
        let (source, equation, share) = match section.is_circle {
            true => (
                chosen("EN 1992 6.2.3"),
                "Vs = π/4·{Av}/{s}·{z}·min({fyt}, 600 MPa)/{γs}",
                FRAC_PI_4,
            ),
            false => (TRUSS, "Vs = {Av}/{s}·{z}·min({fyt}, 600 MPa)/{γs}", 1.0),
        };
        let force = share * area / spacing * lever_arm(section) * fy.min(600.0) / self.0.gamma_s;
        working.show(source, text, equation, Force, force)
    }
}

/// The truss of ties and struts at its best angle, from the two at 45°.
fn best_truss(ties: f64, crushing: f64, working: &mut Working) -> f64 {
    if ties == 0.0 {
        return working.name("VRd,t", Force, 0.0);
    }
    let cot = working.show(
        TRUSS,
        "The struts' best angle",
        "cotθ = min(√(max(2·{Vmax}/{Vs} − 1, 1)), 2.5)",
        Number,
        ((2.0 * crushing / ties - 1.0).max(1.0).sqrt()).min(FLATTEST_STRUT),
    );
    let text = "At that angle the ties yield under";
    let yields = working.show(TRUSS, text, "VRd,s = {Vs}·{cotθ}", Force, ties * cot);
    let crushes = working.show(
        TRUSS,
        "and the struts crush under",
        "VRd,max = 2·{Vmax}/({cotθ} + 1/{cotθ})",
        Force,
        2.0 * crushing / (cot + 1.0 / cot),
    );
    let (text, equation) = ("Resistance of the truss", "VRd,t = min({VRd,s}, {VRd,max})");
    working.show(TRUSS, text, equation, Force, yields.min(crushes))
}

/// √(fcm·fctm), of which CNR-DT 200 takes a share as the fracture energy of a bond.
pub(super) fn bond_strength(fc: f64) -> f64 {
    ((fc + 8.0) * 0.3 * libm::cbrt(fc * fc)).sqrt()
}

/// fe: the stress at which a rectangle's wrap debonds, or breaks at its corners. The formula of a
/// wet lay-up serves strips too, for which it is safe.
fn effective_stress(
    section: &ShearSection,
    (sheet, layers): (&Sheet, f64),
    working: &mut Working,
) -> f64 {
    let bond = confirmed("CNR-DT 200 4.1.3");
    let (fc, arm) = (section.fc, lever_arm(section));
    let (thickness, modulus) = (layers * sheet.thickness(), sheet.modulus());
    let energy = working.show(
        bond,
        "Fracture energy of the bond, over 1 mm",
        "Γ = 0.037·√(({fc} + 8 MPa)·0.3·({fc}/1 MPa)^(2/3)·1 MPa)",
        Stress,
        0.037 * bond_strength(fc),
    );
    let debonding = working.show(
        recalled("CNR-DT 200 4.1.3"),
        "Debonding stress",
        "fdd = √(2·{Ef}·{Γ}·1 mm/({n}·{tf}))/1.2",
        Stress,
        (2.0 * modulus * energy / thickness).sqrt() / 1.2,
    );
    let length = working.show(
        bond,
        "Bond length",
        "le = max(200 mm, π·√({n}·{tf}·{Ef}·{Γ}·1 mm/2)/(10·{Γ}))",
        Length,
        (PI * (thickness * modulus * energy / 2.0).sqrt() / (10.0 * energy)).max(200.0),
    );
    let strength = working.show(
        WRAP,
        "Sheet's design strength",
        "ffd = {ηa}·{εfu}·{Ef}/1.1",
        Stress,
        sheet.environment * sheet.rupture_strain * modulus / 1.1,
    );
    working.name("r", Length, section.corner_radius);
    let at_corner = working.show(
        WRAP,
        "Its strength round a corner of radius r",
        "fr = (0.2 + 1.6·{r}/{bw})·{ffd}",
        Stress,
        (0.2 + 1.6 * section.corner_radius / section.width) * strength,
    );
    let closed = 0.5 * (at_corner - debonding).max(0.0) * (1.0 - length / arm).max(0.0);
    working.show(
        WRAP,
        "Effective stress of a closed wrap",
        "fe = min({fdd}·(1 − {le}/(6·{z})) + 0.5·max({fr} − {fdd}, 0)·max(1 − {le}/{z}, 0), {ffd})",
        Stress,
        (debonding * (1.0 - length / (6.0 * arm)) + closed).min(strength),
    )
}

/// VRd,f with struts at 45°, counting exactly these layers.
fn by_layers(section: &ShearSection, wrap: (&Sheet, f64), working: &mut Working) -> f64 {
    let (sheet, layers) = wrap;
    sheet.show(layers, working);
    let thickness = show_coverage(section, sheet, working) * layers * sheet.thickness();
    working.show(WRAP, &sheet.conditions, "ηa", Number, sheet.environment);
    let text = "Carried by the wrap with struts at 45°";
    if !section.is_circle {
        let stress = effective_stress(section, wrap, working);
        let force = 2.0 * thickness * stress * lever_arm(section) / 1.2;
        let equation = "VRd,f = 2·{κw}·{n}·{tf}·{fe}·{z}/1.2";
        return working.show(WRAP, text, equation, Force, force);
    }
    let source = recalled("CNR-DT 200 4.3.3");
    let strain = working.show(
        source,
        "Effective strain round a circle",
        "εfv = min(0.005, {ηa}·{εfu}/1.1)",
        Strain,
        (sheet.environment * sheet.rupture_strain / 1.1).min(0.005),
    );
    let diameter = working.name("D", Length, section.depth);
    let force = FRAC_PI_2 * diameter * thickness * sheet.modulus() * strain / 1.2;
    let equation = "VRd,f = π/2·{D}·{κw}·{n}·{tf}·{Ef}·{εfv}/1.2";
    working.show(source, text, equation, Force, force)
}

/// The same for the best count up to these layers. The formula falls as a thick wrap's bond length
/// nears the lever arm, and a layer may always be left out of account (our choice).
fn by_wrap(section: &ShearSection, (sheet, layers): (&Sheet, f64), working: &mut Working) -> f64 {
    let force = |count: f64| by_layers(section, (sheet, count), &mut Working::off());
    let fewer = (1..layers.ceil() as u32).map(f64::from);
    let (best, _) =
        (fewer.map(|count| (count, force(count)))).fold((layers, force(layers)), |a, b| {
            if b.1 > a.1 { b } else { a }
        });
    if best < layers {
        let text = "The formula gives more for fewer layers, so only those count.";
        working.remark(chosen("CNR-DT 200 4.3.3"), text);
    }
    by_layers(section, (sheet, best), working)
}

impl ShearRules for EnShear {
    fn strength(
        &self,
        section: &ShearSection,
        axial_load: f64,
        layers: Layers,
        working: &mut Working,
    ) -> ShearStrength {
        self.show_section(section, working);
        let concrete = self.without_ties(section, axial_load, working);
        let crushing = self.crushing(section, axial_load, working);
        let ties = self.by_ties(section, working);
        let bare = concrete.max(best_truss(ties, crushing, working));
        let value = match layers {
            None => working.show(
                confirmed("EN 1992 6.2.1"),
                "Design resistance in shear, VRd: the greater, and never the sum",
                "Vd = max({VRd,c}, {VRd,t})",
                Force,
                bare,
            ),
            Some(layers) => {
                let wrapped = (ties + by_wrap(section, layers, working)).min(crushing);
                working.show(
                    chosen("CNR-DT 200 4.3.3"),
                    "Design resistance in shear, VRd: with the wrap at 45°, and never less than without it",
                    "Vd = max({VRd,c}, {VRd,t}, min({Vs} + {VRd,f}, {Vmax}))",
                    Force,
                    bare.max(wrapped),
                )
            }
        };
        // 9.2.2(5) and (6).
        let tie_strength = section.ties.map_or(500.0, |ties| ties.fy);
        ShearStrength {
            value,
            greatest: bare.max(crushing),
            needs_ties_from: concrete,
            least_ties: 0.08 * section.fc.sqrt() / tie_strength * web_width(section),
            greatest_spacing: 0.75 * section.tension.depth,
        }
    }

    fn together(&self, [x, y]: [f64; 2], working: &mut Working) -> f64 {
        let (text, equation) = ("Both shears together", "uV = √({ux}² + {uy}²)");
        working.show(chosen(""), text, equation, Number, libm::hypot(x, y))
    }
}
