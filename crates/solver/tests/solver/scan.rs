//! The soak's reference: a dense scan of one curve, which shares only the section with the solver.
//!
//! The curvature grows by 2 % at a time. After each step the other strains creep downhill until
//! they balance, and the scan looks closer wherever the moment turns, the strains snap or the curve ends.

use std::cell::Cell;

use fibrecol_section::{Frame, Material};
use fibrecol_solver::PreparedSection;
use nalgebra::{Matrix2, Vector2, Vector3};

const GROWTH: f64 = 0.02;
/// The least step in curvature and in a slide, unless the concrete cracks at a far smaller strain.
const LEAST_STEP: f64 = 4e-6;
/// As shares of the moment and of the strains.
const LAST_EXCESS: f64 = 1e-3;
const LAST_STEP: f64 = 3e-4;
const IN_LINE: f64 = 1e-10;
/// A snap moves the strains this many times as far as its step.
const SNAP: f64 = 50.0;
/// A section that snaps through a softening range is unstable sideways too. It may land straight or
/// bent, and only its inertia and its flaws could say which, so the scan tries both.
const SWAYS: [f64; 2] = [0.5, -0.5];
const ZOOMS: usize = 3;
const ZOOM: f64 = 8.0;

/// A curve's peak moment lies between these: the greatest before it first falls back to its start,
/// and the greatest of all.
#[derive(Debug, Clone, Copy)]
pub struct Peak {
    pub least: f64,
    pub most: f64,
}

type Sample = (Vector3<f64>, f64);

struct Scan<'a> {
    frame: Frame<'a>,
    /// The frame without its FRP, and the curvature at which that is bonded.
    unbonded: (Frame<'a>, f64),
    load: f64,
    least_step: f64,
    /// Halfway through a snap, the section is bent sideways by this share of the snap's length.
    sway: f64,
    has_snapped: Cell<bool>,
}

/// How the strains have moved with the curvature. After a jump, that says nothing of the next move.
fn drift_between(from: &Vector3<f64>, to: &Vector3<f64>) -> Vector3<f64> {
    let drift = (to - from) / (to[1] - from[1]);
    if drift.amax() < 3.0 {
        drift
    } else {
        Vector3::y()
    }
}

impl Scan<'_> {
    fn balance(&self, mut strains: Vector3<f64>) -> Option<Sample> {
        let frame = if strains[1] <= self.unbonded.1 * (1.0 + 1e-12) {
            &self.unbonded.0
        } else {
            &self.frame
        };
        let usage = |strains: &Vector3<f64>| frame.section.governing_limit(&frame.plane(strains)).1;
        let (mut longest, mut last, start) = (5.0 * self.least_step, Vector2::zeros(), strains);
        for _ in 0..3000 {
            let response = frame.response(&strains);
            let mut excess = response.force.xz() - Vector2::x() * self.load;
            // In a line of symmetry, only rounding could turn the neutral axis.
            let is_in_line = strains.z == 0.0 && excess.y.abs() < IN_LINE;
            excess.y *= f64::from(!is_in_line);
            if excess.amax() < 1e-9 {
                return (usage(&strains) <= 1.0).then_some((strains, response.force[1]));
            }
            let k = response.stiffness;
            let k = match is_in_line && k.m13.abs() < IN_LINE.sqrt() {
                true => Matrix2::new(k.m11, 0.0, 0.0, k.m11.abs()),
                false => Matrix2::new(k.m11, k.m13, k.m31, k.m33),
            };
            let softest = k.trace() / 2.0 - ((k.m11 - k.m22) / 2.0).hypot(k.m12);
            let raised = k + Matrix2::identity() * (1e-9 + (-1.2 * softest).max(0.0));
            let step = raised.try_inverse()? * -excess;
            // A short last step is taken along the stiffness, which leaves far less than the excess.
            if softest > 0.0
                && excess.amax() < LAST_EXCESS * response.force[1].abs()
                && step.amax() < LAST_STEP * strains.amax()
            {
                let step = Vector3::new(step.x, 0.0, step.y);
                let moment = response.force[1] + (response.stiffness * step)[1];
                return (usage(&(strains + step)) <= 1.0).then_some((strains + step, moment));
            }
            // A step that went uphill by its end was too long.
            longest = match excess.dot(&last) > 0.0 {
                true => 0.5 * last.amax(),
                false => {
                    (1.5 * longest).min(5.0 * self.least_step + 0.03 * (strains - start).amax())
                }
            };
            last = step * (longest / step.amax()).min(1.0);
            strains += Vector3::new(last.x, 0.0, last.y);
            if usage(&strains) > 1.5 {
                return None;
            }
        }
        None
    }

    /// The samples from one up to a curvature, in steps of a share of the usual. The first step
    /// follows `drift`.
    fn march(
        &self,
        (from, mut drift): (Sample, Vector3<f64>),
        to: f64,
        share: f64,
        zooms: usize,
    ) -> Vec<Sample> {
        let mut samples = vec![from];
        while let Some(&(strains, _)) = samples.last().filter(|last| last.0[1] < to) {
            let step = share * (GROWTH * strains[1]).max(self.least_step);
            let to_bonding = Some(self.unbonded.1 - strains[1]).filter(|&way| way > 1e-12);
            let step = to_bonding.map_or(step, |way| way.min(step));
            // The strains can stick where a bar lies on the edge of a stress block.
            let past_step = || self.balance(strains + Vector3::y() * (2.0 * step));
            let has_step = self.frame.section.behaviour().has_step;
            let next = self.balance(strains + drift * step);
            let closes_tear = |next: &Sample| {
                let planes = [strains, next.0].map(|strains| self.frame.plane(&strains));
                strains[1] > self.unbonded.1 && self.frame.section.closes_tear(planes)
            };
            let next = next.or_else(|| has_step.then(past_step)?);
            let next = next.filter(|next| !closes_tear(next));
            // Where a snap lands depends on where it starts.
            let snaps = |next: Sample| (next.0 - strains).amax() > SNAP * step.max(self.least_step);
            if zooms > 0 && next.is_none_or(snaps) {
                let from = (samples.pop().expect("it is not empty"), Vector3::y());
                samples.extend(self.march(from, strains[1] + step, share / ZOOM, zooms - 1));
                if next.is_none() || samples[samples.len() - 1].0[1] < strains[1] + step {
                    break;
                }
                self.has_snapped.set(true);
                drift = Vector3::y();
                continue;
            }
            let Some(mut next) = next else { break };
            if self.sway != 0.0 && snaps(next) {
                let (snap, control) = (next.0 - strains, next.0.y);
                let halfway = strains + snap / 2.0 + Vector3::z() * (self.sway * snap.amax());
                let swayed = self.balance(Vector3::new(halfway.x, control, halfway.z));
                next = swayed.unwrap_or(next);
            }
            drift = drift_between(&strains, &next.0);
            samples.push(next);
        }
        samples
    }

    fn highest(&self, samples: &[Sample], share: f64, zooms: usize) -> f64 {
        let highest = samples
            .iter()
            .map(|sample| sample.1)
            .fold(f64::MIN, f64::max);
        let is_turn = |i: usize| {
            zooms > 0
                && i > 0
                && samples[i].1 > samples[i - 1].1 + 1e-9
                && samples[i].1 > highest - 0.05 * highest.abs()
                && samples.get(i + 1).is_some_and(|next| next.1 < samples[i].1)
        };
        // The closer look counts alone, since a long step can snap too soon.
        let closer = (0..samples.len()).map(|i| match is_turn(i) {
            true => {
                let from = (
                    samples[i - 1],
                    drift_between(&samples[i - 1].0, &samples[i].0),
                );
                let samples = self.march(from, samples[i + 1].0[1], share / ZOOM, 0);
                self.highest(&samples, share / ZOOM, zooms - 1)
            }
            false => samples[i].1,
        });
        closer.fold(f64::MIN, f64::max)
    }

    fn peak(&self) -> Option<Peak> {
        let start = self.balance(Vector3::zeros())?;
        let samples = self.march((start, Vector3::y()), f64::INFINITY, 1.0, ZOOMS);
        let risen = samples
            .iter()
            .skip(1)
            .take_while(|sample| sample.1 > start.1 - 1e-7)
            .count();
        let scale = self.frame.section.moment_scale();
        let most = scale * self.highest(&samples, 1.0, ZOOMS);
        let least = match risen + 1 < samples.len() {
            true => scale * self.highest(&samples[..=risen], 1.0, ZOOMS),
            false => most,
        };
        Some(Peak { least, most })
    }
}

/// `None` where the straight section cannot carry the load.
pub fn peak(prepared: &PreparedSection, axial_load: f64, angle: f64) -> Option<Peak> {
    let section = prepared.section();
    let without_frp = section.without(Material::Frp);
    let (frame, bare) = (section.frame(angle), without_frp.frame(angle));
    let scan = |frame, bonded_at, sway| Scan {
        frame,
        unbonded: (bare, bonded_at),
        load: axial_load / section.force_scale(),
        least_step: section
            .behaviour()
            .cracks_at
            .map_or(LEAST_STEP, |strain| strain / 1000.0),
        sway,
        has_snapped: Cell::new(false),
    };
    let bonded_at = Some(frame.strains(&prepared.bonded_at())[1]).filter(|&at| at > 1e-9);
    let with_frp = |sway| scan(frame, bonded_at.unwrap_or(f64::MIN), sway);
    let plain = with_frp(0.0);
    let mut peak = plain.peak()?;
    if plain.has_snapped.get() && !frame.is_symmetric() {
        for other in SWAYS.into_iter().filter_map(|sway| with_frp(sway).peak()) {
            (peak.least, peak.most) = (peak.least.min(other.least), peak.most.max(other.most));
        }
    }
    // A column that collapses with a part of its sheet goes on with none.
    if section.behaviour().drops {
        peak.most = scan(bare, -1.0, 0.0)
            .peak()
            .map_or(peak.most, |bare| bare.most.max(peak.most));
    }
    Some(peak)
}
