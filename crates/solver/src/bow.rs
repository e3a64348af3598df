//! What the moment can do between two states of a curve, judged from its values and slopes there.

/// The share by which a peak may lie above the highest state that is solved.
pub const PEAK_ACCURACY: f64 = 2e-5;

#[derive(Debug, Clone, Copy)]
pub struct Bow {
    pub moments: [f64; 2],
    /// What the moment would gain over the span, at its slope at either end.
    pub gains: [f64; 2],
    /// The span, in the steps by which a path is followed.
    pub steps: f64,
}

impl Bow {
    fn rise(&self) -> f64 {
        self.moments[1] - self.moments[0]
    }

    /// Whether it is so long that ends which suit a parabola may do so by chance.
    fn is_long(&self) -> bool {
        self.steps > 0.7
    }

    /// Whether the moment must have a maximum strictly inside.
    pub fn has_hump(&self) -> bool {
        if self.rise() > 0.0 {
            self.gains[1] < 0.0
        } else {
            self.gains[0] > 0.0
        }
    }

    /// Whether it rises at first and falls at last, as a concave moment could.
    fn is_peaked(&self) -> bool {
        (self.gains[0] > self.rise().max(0.0)) & (self.gains[1] < self.rise().min(0.0))
    }

    /// The most that a concave moment can reach, and the share of the span at which it would.
    pub fn tangents_meet(&self) -> Option<(f64, f64)> {
        let [up, down] = self.gains;
        let share = (self.rise() - down) / (up - down);
        self.is_peaked()
            .then_some((self.moments[0] + up * share, share))
    }

    /// How far the slopes are from those of a parabola. A bar that yields inside shows here.
    fn skew(&self) -> f64 {
        (self.gains[0] + self.gains[1] - 2.0 * self.rise()).abs()
    }

    /// Whether the moment may rise above `level` by more than the accuracy of a peak.
    ///
    /// Beside a kink it can curve upwards, and so hide a hump between ends that both rise. A
    /// parabola over the chord leaves room for that, which shrinks with the span.
    #[inline]
    pub fn may_pass(&self, level: f64) -> bool {
        let ([up, down], rise) = (self.gains, self.rise());
        let wanted = level + PEAK_ACCURACY * level.abs() + 1e-9 - self.moments[0];
        let bend = if self.is_long() {
            2.0 * (up - down).abs()
        } else {
            (up - down) / 2.0
        };
        let bulge = bend + 2.0 * self.skew() * self.steps.min(1.0);
        let by_parabola =
            (rise.abs() < bulge) & ((rise + bulge) * (rise + bulge) > 4.0 * bulge * wanted);
        let by_tangents = self.is_peaked() & (up * (rise - down) > wanted * (up - down));
        (rise.max(0.0) > wanted) | by_parabola | by_tangents
    }

    /// Where to split it: about at its top, but not so near one end that the other stays far off.
    pub fn split_share(&self) -> f64 {
        let margin = if self.is_long() { 0.35 } else { 0.1 };
        self.likely_top().clamp(margin, 1.0 - margin)
    }

    /// The share of the span at which its top is best looked for.
    pub fn likely_top(&self) -> f64 {
        match self.tangents_meet() {
            // The tangents of a parabola meet half way, and there the slope is the better guide.
            Some((_, share)) if (share - 0.5).abs() < 0.15 => {
                self.gains[0] / (self.gains[0] - self.gains[1])
            }
            Some((_, share)) => share,
            None => 0.5,
        }
    }
}
