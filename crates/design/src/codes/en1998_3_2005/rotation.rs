//! Chord rotations at yield and at failure (A.3.2), with a wrap (A.4.4) and a lap.

use fibrecol_section::Fibre;

use super::existing::{Existing, lever_arm};
use crate::codes::en1992_2004::{EnShear, PartialFactors};
use crate::error::Result;
use crate::rounding::at_most;
use crate::seismic::hinge::State;
use crate::shear::Layers;
use crate::warning::{Remark, Warning};
use crate::working::Dimension::{Area, Force, Length, Moment, Number, Stress};
use crate::working::{GIVEN, Source, Working, chosen, confirmed, recalled};

const YIELD: Source = confirmed("EN 1998-3 A.3.2.4");
const ULTIMATE: Source = confirmed("EN 1998-3 A.3.2.2");
const RECALLED: Source = recalled("EN 1998-3 A.3.2.2");
const WRAP: Source = confirmed("EN 1998-3 A.4.4.3");

/// What confines a hinge, in the terms of the formulas.
struct Confinement {
    /// The exponent of 25.
    exponent: f64,
    /// Y, which clamps a lap.
    clamping: f64,
}

impl Existing<'_> {
    fn ribbed_lap(&self) -> Option<f64> {
        let spec = self.hinge.column.spec();
        spec.lap_length.filter(|_| !spec.plain_bars)
    }

    /// The stress that the bars reach, as fs.
    fn bar_stress(&self, is_wrapped: bool, working: &mut Working) -> f64 {
        let Some(length) = self.ribbed_lap() else {
            return working.name("fs", Stress, self.fy);
        };
        let (source, equation, factor) = match is_wrapped {
            true => (
                "EN 1998-3 A.4.4.4",
                "loy = 0.2·{db}·{fy}/√({fc}·1 MPa)",
                0.2,
            ),
            false => (
                "EN 1998-3 A.3.2.4",
                "loy = 0.3·{db}·{fy}/√({fc}·1 MPa)",
                0.3,
            ),
        };
        let least = factor * self.hinge.bar_diameter * self.fy / self.section.fc.sqrt();
        let (source, text) = (recalled(source), "The lap that lets a bar yield");
        working.show(source, text, equation, Length, least);
        let (equation, stress) = (
            "fs = {fy}·min({ls}/{loy}, 1)",
            self.fy * (length / least).min(1.0),
        );
        working.show(
            source,
            "The stress that this lap gives",
            equation,
            Stress,
            stress,
        )
    }

    /// The state at first yield, and θy.
    pub(super) fn yield_rotation(
        &self,
        confining: Layers,
        working: &mut Working,
    ) -> Result<Option<(State, f64)>> {
        let (section, request) = (&self.section, self.hinge.request);
        let stress = self.bar_stress(confining.is_some(), working);
        let Some(yields) = self.first_yield(stress)? else {
            return Ok(None);
        };
        let text = "At first yield, or a concrete strain of 0.002, by strain compatibility: moment";
        working.show(YIELD, text, "My", Moment, yields.moment);
        working.show(YIELD, "neutral axis", "c", Length, yields.depth);
        let text = "and radius of curvature";
        working.show(YIELD, text, "Ry", Length, 1.0 / yields.curvature);
        let unlapped = match stress < self.fy {
            true => self.first_yield(self.fy)?.unwrap_or(yields),
            false => yields,
        };
        let share = (yields.moment / unlapped.moment).min(1.0);
        if share < 1.0 {
            let text = "That moment over the one without a lap";
            working.show(recalled("EN 1998-3 A.3.2.4"), text, "km", Number, share);
        }
        let mean = EnShear(PartialFactors {
            alpha_cc: 1.0,
            gamma_c: 1.0,
            gamma_s: 1.0,
        });
        let cracking = mean.without_ties(section, request.axial_load, &mut Working::off());
        let text = "Shear that cracks the column: VRd,c of EN 1992, with γc = 1";
        working.show(confirmed("EN 1992 6.2.2"), text, "VR,c", Force, cracking);
        let (text, shift) = match cracking < yields.moment / request.length {
            true => ("It is under My/L, so shear cracks come before yield", 1.0),
            false => ("It is not under My/L, so yield comes first", 0.0),
        };
        working.show(YIELD, text, "av", Number, shift);
        let flexure = yields.curvature * (request.length + shift * lever_arm(section)) / 3.0;
        let shear = share * 0.0014 * (1.0 + 1.5 * section.depth / request.length);
        let slip = yields.curvature * self.hinge.bar_diameter * stress / (8.0 * section.fc.sqrt());
        let rotation = working.show(
            YIELD,
            "Chord rotation at yield",
            match share < 1.0 {
                true => "θy = ({L} + {av}·{z})/(3·{Ry}) + {km}·0.0014·(1 + 1.5·{h}/{L}) + {db}·{fs}/(8·{Ry}·√({fc}·1 MPa))",
                false => "θy = ({L} + {av}·{z})/(3·{Ry}) + 0.0014·(1 + 1.5·{h}/{L}) + {db}·{fs}/(8·{Ry}·√({fc}·1 MPa))",
            },
            Number,
            flexure + shear + slip,
        );
        Ok(Some((yields, rotation)))
    }

    fn by_ties(&self, working: &mut Working) -> Confinement {
        let section = &self.section;
        let Some((ties, held)) = section.ties.and_then(|ties| Some((ties, ties.held?))) else {
            working.name("Yt", Number, 0.0);
            return Confinement {
                exponent: working.show(GIVEN, "No ties confine the core", "Xt", Number, 0.0),
                clamping: 0.0,
            };
        };
        let core = |side: f64| side - 2.0 * ties.cover - ties.diameter;
        let across = working.name("bo", Length, core(section.width));
        let along = working.name("ho", Length, core(section.depth));
        let bracket = |side: f64| (1.0 - ties.spacing / (2.0 * side)).max(0.0);
        let between = working.show(
            ULTIMATE,
            "Efficiency between ties, round a core of bo by ho",
            "αs = max(1 − {s}/(2·{bo}), 0)·max(1 − {s}/(2·{ho}), 0)",
            Number,
            bracket(across) * bracket(along),
        );
        working.name("Σbi²", Area, held.squared_spans);
        let efficiency = working.show(
            ULTIMATE,
            "and between the bars that they hold",
            "α = {αs}·max(1 − {Σbi²}/(6·{bo}·{ho}), 0)",
            Number,
            between * (1.0 - held.squared_spans / (6.0 * across * along)).max(0.0),
        );
        let ratio = working.show(
            ULTIMATE,
            "Ties' mechanical ratio",
            "ωs = {Av}/({b}·{s})·{fyt}/{fc}",
            Number,
            ties.area / (section.width * ties.spacing) * ties.fy / section.fc,
        );
        let text = "Confinement by the ties";
        let exponent = working.show(ULTIMATE, text, "Xt = {α}·{ωs}", Number, efficiency * ratio);
        let share = held.count as f64 / self.hinge.column.bars().len() as f64;
        let clamping = between * working.name("kh", Number, share.min(1.0)) * ratio;
        if self.ribbed_lap().is_some() {
            let text = "Their clamping of the lap, where they hold a share kh of the bars";
            working.show(RECALLED, text, "Yt = {αs}·{kh}·{ωs}", Number, clamping);
        }
        Confinement { exponent, clamping }
    }

    fn by_wrap(&self, confining: Layers, working: &mut Working) -> Confinement {
        let Some((sheet, layers)) = confining else {
            return Confinement {
                exponent: working.name("Xf", Number, 0.0),
                clamping: working.name("Yf", Number, 0.0),
            };
        };
        let section = &self.section;
        let (equation, strain) = match sheet.wrap.fibre {
            Some(Fibre::Glass) => ("ff = {Ef}·min({εfu}, 0.02)", 0.02),
            Some(Fibre::Carbon | Fibre::Aramid) | None => ("ff = {Ef}·min({εfu}, 0.015)", 0.015),
        };
        let stress = sheet.modulus() * sheet.rupture_strain.min(strain);
        let source = recalled("EN 1998-3 A.4.4.3");
        working.show(source, "Sheet's stress", equation, Stress, stress);
        let ratio = working.show(
            chosen("EN 1998-3 A.4.4.3"),
            "Wrap's mechanical ratio, cut where more would lower the rotation",
            "q = min(2·{n}·{tf}/{b}·{ff}/{fc}, 1/1.4)",
            Number,
            (2.0 * layers * sheet.thickness() / section.width * stress / section.fc).min(1.0 / 1.4),
        );
        let (width, depth) = (section.width, section.depth);
        let [across, along] = [width, depth].map(|side| side - 2.0 * section.corner_radius);
        let efficiency = 1.0 - (across * across + along * along) / (3.0 * width * depth);
        let exponent = working.show(
            WRAP,
            "Confinement by the wrap",
            "Xf = max(1 − (({b} − 2·{r})² + ({h} − 2·{r})²)/(3·{b}·{h}), 0)·{q}·(1 − 0.7·{q})",
            Number,
            efficiency.max(0.0) * ratio * (1.0 - 0.7 * ratio),
        );
        let bars = working.name("nb", Number, self.hinge.column.bars().len() as f64);
        let clamping = 4.0 * exponent / bars;
        if self.ribbed_lap().is_some() {
            let text = "Its clamping of the lap, at the corners among nb bars";
            let source = recalled("EN 1998-3 A.4.4.4");
            working.show(source, text, "Yf = 4·{Xf}/{nb}", Number, clamping);
        }
        Confinement { exponent, clamping }
    }

    /// R: the bars in compression over the rest. Both bars of a lap count in compression.
    fn steel_ratio(&self, working: &mut Working) -> f64 {
        let section = &self.section;
        let compressed = section.compression.area;
        working.show(
            GIVEN,
            "Bars in the row in compression",
            "As′",
            Area,
            compressed,
        );
        let scale = self.fy / (section.width * section.tension.depth * section.fc);
        let (source, equation, bars) = match self.ribbed_lap() {
            Some(_) => (RECALLED, "ω′ = 2·{As′}·{fy}/({b}·{d}·{fc})", 2.0),
            None => (ULTIMATE, "ω′ = {As′}·{fy}/({b}·{d}·{fc})", 1.0),
        };
        let text = "Their mechanical ratio, with both bars of any lap";
        let compression = working.show(source, text, equation, Number, bars * compressed * scale);
        let (equation, rest) = (
            "ω = ({As} − {As′})·{fy}/({b}·{d}·{fc})",
            section.steel_area - compressed,
        );
        let tension = working.show(ULTIMATE, "That of the rest", equation, Number, rest * scale);
        let (equation, ratio) = (
            "R = max(0.01, {ω′})/max(0.01, {ω})",
            compression.max(0.01) / tension.max(0.01),
        );
        working.show(ULTIMATE, "The one over the other", equation, Number, ratio)
    }

    /// θu at near collapse, or why no formula gives one.
    pub(super) fn ultimate_rotation(
        &self,
        yield_rotation: f64,
        confining: Layers,
        working: &mut Working,
    ) -> std::result::Result<f64, Warning> {
        let (section, request) = (&self.section, self.hinge.request);
        let (spec, diameter) = (self.hinge.column.spec(), self.hinge.bar_diameter);
        if section.is_circle {
            let message = "EN 1998-3 gives the ultimate rotation of rectangles only. Check a circle's by other means, such as `code: aci440-17` or `ductility`.";
            return Err(Warning::new(Remark::RotationNotChecked, message));
        }
        let plain_lap = spec.lap_length.filter(|_| spec.plain_bars);
        if plain_lap.is_some_and(|lap| !at_most(15.0 * diameter, lap) || lap >= request.length) {
            let message = "EN 1998-3 covers a lap of plain bars only if it is hooked, at least 15 bar diameters long and shorter than the shear span. Check this one by other means.";
            return Err(Warning::new(Remark::LapNotChecked, message));
        }
        let load = working.show(
            ULTIMATE,
            "Axial load ratio; a pull gains nothing",
            "ν = max({Pu}, 0)/({b}·{h}·{fc})",
            Number,
            request.axial_load.max(0.0) / (section.width * section.depth * section.fc),
        );
        let steel = self.steel_ratio(working);
        let (equation, span) = match plain_lap {
            Some(lap) => ("a = min(({L} − {ls})/{h}, 9)", request.length - lap),
            None => ("a = min({L}/{h}, 9)", request.length),
        };
        let span = (span / section.depth).min(9.0);
        working.show(RECALLED, "Shear span ratio", equation, Number, span);
        let (ties, wrap) = (self.by_ties(working), self.by_wrap(confining, working));
        let shared = libm::pow(span, 0.35) * libm::pow(25.0, ties.exponent + wrap.exponent);
        let (source, text, detailing) =
            match (spec.plain_bars, plain_lap, request.seismic_detailing) {
                (true, Some(lap), _) => (
                    RECALLED,
                    "Factor for a hooked lap of plain bars: 0.019·(10 + min(40, ls/db))/1.2",
                    0.019 * (10.0 + (lap / diameter).min(40.0)) / 1.2,
                ),
                (true, None, _) => (RECALLED, "Factor for plain bars", 0.8),
                (false, _, true) => (ULTIMATE, "Factor with seismic detailing", 1.0),
                (false, _, false) => (
                    ULTIMATE,
                    "Factor without seismic detailing, 1/1.2, wrapped or not",
                    1.0 / 1.2,
                ),
            };
        working.show(source, text, "kd", Number, detailing);
        let mut safety = |primary: f64| {
            let (text, factor) = match request.primary {
                true => ("Factor for a primary member", primary),
                false => ("Factor for a secondary member", 1.0),
            };
            working.show(ULTIMATE, text, "γel", Number, factor)
        };
        let (fc, text) = (section.fc, "Ultimate chord rotation");
        let Some(lap) = self.ribbed_lap() else {
            let factor = detailing / safety(1.5);
            let mean = working.show(
                confirmed("EN 1998-3 Eq. A.1"),
                "Mean ultimate chord rotation",
                "θum = 0.016·0.3^{ν}·({R}·{fc}/1 MPa)^0.225·{a}^0.35·25^({Xt} + {Xf})",
                Number,
                0.016 * libm::pow(0.3, load) * libm::pow(steel * fc, 0.225) * shared,
            );
            return Ok(working.show(
                ULTIMATE,
                text,
                "θu = {kd}·{θum}/{γel}",
                Number,
                factor * mean,
            ));
        };
        let factor = detailing / safety(1.8);
        let plastic = working.show(
            confirmed("EN 1998-3 Eq. A.3"),
            "Mean plastic rotation",
            "θpl = 0.0145·0.25^{ν}·{R}^0.3·({fc}/1 MPa)^0.2·{a}^0.35·25^({Xt} + {Xf})",
            Number,
            0.0145 * libm::pow(0.25, load) * libm::pow(steel, 0.3) * libm::pow(fc, 0.2) * shared,
        );
        let least = working.show(
            RECALLED,
            "The lap that gives all of it",
            "lou = {db}·{fy}/((1.05 + 14.5·max({Yt}, {Yf}))·√({fc}·1 MPa))",
            Length,
            diameter * self.fy / ((1.05 + 14.5 * ties.clamping.max(wrap.clamping)) * fc.sqrt()),
        );
        Ok(working.show(
            RECALLED,
            text,
            "θu = {θy} + {kd}·{θpl}/{γel}·min({ls}/{lou}, 1)",
            Number,
            yield_rotation + factor * plastic * (lap / least).min(1.0),
        ))
    }
}
