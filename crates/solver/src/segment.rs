//! What a curve can do between two of its states, judged from its values and slopes there.

use fibrecol_section::lanes::Real;

/// Over this many steps, ends that suit a parabola may do so by chance.
const LONG: f64 = 0.7;
/// The margin on the bulge of a long segment, and on any segment's departure from a parabola.
/// The soak misses peaks with less.
const MARGIN: f64 = 2.0;

#[derive(Debug, Clone, Copy)]
pub struct Segment<T = f64> {
    pub values: [T; 2],
    /// What the value would gain over the segment, at its slope at either end.
    pub gains: [T; 2],
    /// Its length, in the steps by which a path is traced.
    pub steps: T,
    /// What its values may be wrong by.
    pub errors: [T; 2],
}

impl<T: Real> Segment<T> {
    #[inline(always)]
    pub fn rise(&self) -> T {
        self.values[1] - self.values[0]
    }

    #[inline(always)]
    pub fn upside_down(&self) -> Self {
        Self {
            values: [self.values[0] * -1.0, self.values[1] * -1.0],
            gains: [self.gains[0] * -1.0, self.gains[1] * -1.0],
            ..*self
        }
    }

    #[inline(always)]
    pub fn is_long(&self) -> T::Mask {
        self.steps.above(LONG)
    }

    /// Whether the value must have a maximum strictly inside.
    #[inline(always)]
    pub fn has_maximum(&self) -> T::Mask {
        let rises = self.rise().above(0.0);
        rises & self.gains[1].below(0.0) | !rises & self.gains[0].above(0.0)
    }

    /// How far the value is taken to be able to rise above the higher end.
    ///
    /// Beside a kink it can curve upwards, and so hide a maximum between ends that both rise. A
    /// parabola over the chord leaves room for that, which shrinks with the segment.
    #[inline(always)]
    pub fn headroom(&self) -> T {
        let ([up, down], rise) = (self.gains, self.rise());
        let bend = ((up - down) * 0.5).but(self.is_long(), (up - down).abs() * MARGIN);
        let bulge = bend + (up + down - rise * 2.0).abs() * self.steps.min(1.0) * MARGIN;
        let above = bulge - rise.abs();
        (rise.constant(0.0)).but(above.above(0.0), above * above / (bulge * 4.0))
    }

    /// More than its headroom, either way up.
    #[inline(always)]
    pub fn reach(&self) -> T {
        (self.gains[0].abs() + self.gains[1].abs() + self.rise().abs()) * (MARGIN / 2.0)
    }

    /// The most that the value is taken to reach. A maximum inside lies below the tangent at the
    /// higher end.
    #[inline(always)]
    pub fn ceiling(&self) -> T {
        let gain = self.gains[0]
            .but(self.rise().above(0.0), self.gains[1])
            .abs();
        let height = self.headroom().max(gain.but(!self.has_maximum(), 0.0));
        (self.values[0] + self.errors[0]).max(self.values[1] + self.errors[1]) + height
    }

    /// How far both slopes lie to one side of the chord's. It is zero for a single bend.
    #[inline(always)]
    pub fn waviness(&self) -> T {
        let (a, b) = (self.gains[0] - self.rise(), self.gains[1] - self.rise());
        (a.abs().min(b.abs())).but((a * b).at_most(0.0), 0.0)
    }
}

impl Segment {
    /// Where the ends' tangents meet above both, as a share of the way and a height over the
    /// higher end. A concave curve stays below that, and reaches it at a kink.
    pub fn tangents_meet(&self) -> Option<(f64, f64)> {
        let ([up, down], rise) = (self.gains, self.rise());
        (up > rise.max(0.0) && down < rise.min(0.0)).then(|| {
            let share = (rise - down) / (up - down);
            (share, up * share - rise.max(0.0))
        })
    }

    /// The same for the maximum of Hermite's cubic, which a smooth curve follows closely.
    pub fn cubic_maximum(&self) -> Option<(f64, f64)> {
        let ([up, down], rise) = (self.gains, self.rise());
        let (square, cube) = (3.0 * rise - 2.0 * up - down, up + down - 2.0 * rise);
        let root = (square * square - 3.0 * cube * up).sqrt();
        // The two forms of one root, each where it loses no digits.
        let share = if square < 0.0 {
            up / (root - square)
        } else {
            -(root + square) / (3.0 * cube)
        };
        let height = share * (up + share * (square + share * cube)) - rise.max(0.0);
        (share > 0.0 && share < 1.0).then_some((share, height))
    }
}
