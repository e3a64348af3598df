//! The greatest moments under many axial loads, where the concrete softens.
//!
//! Each load's whole curve is traced, and every span that may hold its peak is then searched.

mod climb;
mod knots;
mod trace;

use fibrecol_section::wide::WIDTH;
use fibrecol_section::{Frame, WideGauge};

use super::{Limits, Solved, in_lanes};
use crate::PreparedSection;
use crate::balance::Strains;
use crate::bow::PEAK_ACCURACY;
use trace::trace;

/// What all the loads share.
struct Task<'a> {
    frame: &'a Frame<'a>,
    prepared: &'a PreparedSection,
    limits: Limits<'a>,
    surface: WideGauge<'a>,
    /// Below this strain no law falls, and so no moment can.
    softens_from: f64,
}

/// What is known of one load's curve.
#[derive(Clone, Copy, Default)]
struct Curve {
    /// Whether it was traced to its end, with nothing beyond that a jump could reach.
    is_whole: bool,
    /// A moment that it is sure to reach.
    floor: f64,
    /// The most that it may reach past a fold or a fall to its start, where a real one may not go.
    doubt: f64,
    best: Option<Solved>,
}

/// A state at one end of a span. Its rates are against the span's `progress`.
#[derive(Clone, Copy)]
struct Side {
    strains: Strains,
    tangent: Strains,
    moment: f64,
    slope: f64,
}

/// A stretch of a curve that may hold its peak.
#[derive(Clone, Copy)]
struct Span {
    curve: usize,
    sides: [Side; 2],
    /// Its product with a change in the strains is how many steps onwards that goes.
    progress: Strains,
}

/// The section has no sheet that drops or is bonded under load. The loads lie inside its range.
pub fn solve(
    frame: &Frame,
    prepared: &PreparedSection,
    softens_from: f64,
    loads: &[f64],
) -> Vec<Option<Solved>> {
    let task = Task {
        frame,
        prepared,
        limits: Limits::new(frame),
        surface: frame.wide_gauge(frame.section.surface()),
        softens_from,
    };
    let mut curves = vec![Curve::default(); loads.len()];
    let mut spans = Vec::with_capacity(3 * loads.len());
    for (batch, curves) in curves.chunks_mut(WIDTH).enumerate() {
        let first = batch * WIDTH;
        in_lanes!(frame, trace(&task, loads, first, curves, &mut spans));
    }
    climb::run(&task, loads, spans, &mut curves);
    curves.iter().map(Curve::peak).collect()
}

impl Curve {
    fn reaches(&mut self, state: Solved) {
        self.best = (self.best.filter(|best| best.moment >= state.moment)).or(Some(state));
    }

    /// A moment that a state must pass to matter.
    fn mark(&self) -> f64 {
        let floor = self.floor - 2.0 * PEAK_ACCURACY * self.floor.abs();
        self.best.map_or(floor, |best| best.moment.max(floor))
    }

    fn peak(&self) -> Option<Solved> {
        let least = self.mark().max(self.doubt);
        (self.best).filter(|best| self.is_whole && best.moment >= least)
    }
}
