//! What a curve can do between two of its states, judged from its values and slopes there.

/// Over this many steps, ends that suit a parabola may do so by chance.
const LONG: f64 = 0.7;
/// The margin on the bulge of a long segment, and on any segment's departure from a parabola.
/// The soak misses peaks with less.
const MARGIN: f64 = 2.0;

#[derive(Debug, Clone, Copy)]
pub struct Segment {
    pub values: [f64; 2],
    /// What the value would gain over the segment, at its slope at either end.
    pub gains: [f64; 2],
    /// Its length, in the steps by which a path is traced.
    pub steps: f64,
}

impl Segment {
    pub fn rise(&self) -> f64 {
        self.values[1] - self.values[0]
    }

    pub fn higher_end(&self) -> f64 {
        self.values[0].max(self.values[1])
    }

    pub fn is_long(&self) -> bool {
        self.steps > LONG
    }

    pub fn upside_down(&self) -> Self {
        Self {
            values: self.values.map(|value| -value),
            gains: self.gains.map(|gain| -gain),
            steps: self.steps,
        }
    }

    /// Whether the value must have a maximum strictly inside.
    pub fn has_maximum(&self) -> bool {
        if self.rise() > 0.0 {
            self.gains[1] < 0.0
        } else {
            self.gains[0] > 0.0
        }
    }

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

    /// How far the value is taken to be able to rise above the higher end.
    ///
    /// Beside a kink it can curve upwards, and so hide a maximum between ends that both rise. A
    /// parabola over the chord leaves room for that, which shrinks with the segment.
    #[inline]
    pub fn headroom(&self) -> f64 {
        let ([up, down], rise) = (self.gains, self.rise());
        let bend = if self.is_long() {
            MARGIN * (up - down).abs()
        } else {
            (up - down) / 2.0
        };
        let bulge = bend + MARGIN * (up + down - 2.0 * rise).abs() * self.steps.min(1.0);
        let above = bulge - rise.abs();
        if above > 0.0 {
            above * above / (4.0 * bulge)
        } else {
            0.0
        }
    }

    /// How far both slopes lie to one side of the chord's. It is zero for a single bend.
    pub fn waviness(&self) -> f64 {
        let [a, b] = self.gains.map(|gain| gain - self.rise());
        if a * b > 0.0 {
            a.abs().min(b.abs())
        } else {
            0.0
        }
    }
}
