//! An existing column's strengths, as far as they are known (3.5).

use fibrecol_materials::Law;
use fibrecol_section::{ShearSection, ShearTies};

use crate::error::Result;
use crate::seismic::hinge::{State, Until};
use crate::seismic::request::Hinge;
use crate::working::Dimension::{Area, Force, Length, Moment, Number, Stress};
use crate::working::{GIVEN, Working, chosen, confirmed, recalled};

/// The parabola and rectangle of EN 1992 3.1.7.
const PEAK_STRAIN: f64 = 0.002;
const CRUSHING_STRAIN: f64 = 0.0035;

/// A hinge whose mean strengths are divided by the confidence factor.
pub(super) struct Existing<'a> {
    pub hinge: &'a Hinge<'a>,
    /// CF.
    pub confidence: f64,
    pub section: ShearSection,
    pub fy: f64,
}

impl<'a> Existing<'a> {
    pub fn new(hinge: &'a Hinge<'a>, knowledge_level: u8, working: &mut Working) -> Self {
        let (source, mean) = (confirmed("EN 1998-3 3.5"), &hinge.section);
        let (text, confidence) = match knowledge_level {
            3 => ("Confidence factor, with full knowledge", 1.0),
            2 => ("Confidence factor, with normal knowledge", 1.2),
            _ => ("Confidence factor, with limited knowledge", 1.35),
        };
        working.show(source, text, "CF", Number, confidence);
        working.name("fcm", Stress, mean.fc);
        working.name("fym", Stress, hinge.steel.fy);
        let (fc, fy) = (mean.fc / confidence, hinge.steel.fy / confidence);
        working.show(source, "Concrete's strength", "fc = {fcm}/{CF}", Stress, fc);
        working.show(source, "Bars' strength", "fy = {fym}/{CF}", Stress, fy);
        let ties = mean.ties.map(|ties| {
            working.name("fytm", Stress, ties.fy);
            let (equation, fy) = ("fyt = {fytm}/{CF}", ties.fy / confidence);
            working.show(source, "Ties' strength", equation, Stress, fy);
            working.show(GIVEN, "Ties' legs along the shear", "Av", Area, ties.area);
            working.show(GIVEN, "Ties' spacing", "s", Length, ties.spacing);
            ShearTies { fy, ..ties }
        });
        let (source, text) = match mean.is_circle {
            true => (chosen(""), "Effective depth: 0.8D"),
            false => (GIVEN, "Depth to the bars in tension"),
        };
        working.show(source, text, "d", Length, mean.tension.depth);
        let (text, arm) = ("From those to the bars in compression", lever_arm(mean));
        working.show(source, text, "z", Length, arm);
        Self {
            hinge,
            confidence,
            section: ShearSection { fc, ties, ..*mean },
            fy,
        }
    }

    /// The first of the bars' yield at `fy`, and the concrete's peak strain.
    pub fn first_yield(&self, fy: f64) -> Result<Option<State>> {
        let law = Law::parabola_then_level(PEAK_STRAIN, self.section.fc);
        self.hinge.state(law, fy, Until::YieldOr(PEAK_STRAIN))
    }

    /// A brittle mechanism must outlast the hinge at its strongest (4.5.1).
    pub fn shear_demand(&self, yield_rotation: f64, working: &mut Working) -> Result<Option<f64>> {
        let (hinge, request) = (self.hinge, self.hinge.request);
        let law = Law::parabola_then_level(PEAK_STRAIN, hinge.section.fc * self.confidence);
        let fy = hinge.steel.fy * self.confidence;
        let Some(strongest) = hinge.state(law, fy, Until::Crushing(CRUSHING_STRAIN))? else {
            return Ok(None);
        };
        let text = "Moment of resistance at the mean strengths times CF";
        let source = recalled("EN 1998-3 4.5.1");
        working.show(source, text, "MR", Moment, strongest.moment);
        Ok(Some(working.show(
            chosen("EN 1998-3 4.5.1"),
            "Shear that develops it, or its share before yield",
            "VE = {MR}/{L}·min({θ}/{θy}, 1)",
            Force,
            strongest.moment / request.length * (request.rotation / yield_rotation).min(1.0),
        )))
    }

    pub fn end_region(&self) -> f64 {
        let (request, spec) = (self.hinge.request, self.hinge.column.spec());
        let (side, height) = (
            self.section.width.max(self.section.depth),
            request.clear_height(),
        );
        if height < 3.0 * side {
            return request.length;
        }
        let laps = spec.lap_length.map(|length| 1.5 * length);
        let lengths = [side, 450.0, height / 6.0].into_iter().chain(laps);
        lengths.fold(0.0, f64::max)
    }
}

/// z.
pub(super) fn lever_arm(section: &ShearSection) -> f64 {
    section.tension.depth - section.compression.depth
}
