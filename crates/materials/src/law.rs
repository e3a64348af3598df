//! Stress as a piecewise cubic of strain: the one form that every material takes.

/// Two numbers that differ by this share differ only by rounding.
const ROUNDING: f64 = 1e-11;

/// One cubic, for strains from `from` up to but not including `to`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Piece {
    pub from: f64,
    pub to: f64,
    /// The strain that the powers are taken about. It is finite even where an end is not.
    pub origin: f64,
    /// Rising powers of (strain − origin).
    pub coefficients: [f64; 4],
}

impl Piece {
    /// A polynomial in (strain − `from`).
    pub fn new(from: f64, to: f64, coefficients: [f64; 4]) -> Self {
        Self {
            from,
            to,
            origin: from,
            coefficients,
        }
    }

    /// The straight line between two points `(strain, stress)`.
    pub fn line((from, start): (f64, f64), (to, end): (f64, f64)) -> Self {
        Self::new(from, to, [start, (end - start) / (to - from), 0.0, 0.0])
    }

    /// Hognestad's parabola, from the origin to its vertex.
    pub fn parabola(peak_strain: f64, peak: f64) -> Self {
        let slope = peak / peak_strain;
        Self::new(
            0.0,
            peak_strain,
            [0.0, 2.0 * slope, -slope / peak_strain, 0.0],
        )
    }

    #[inline]
    pub fn stress(&self, strain: f64) -> f64 {
        let ([a, b, c, d], x) = (self.coefficients, strain - self.origin);
        a + x * (b + x * (c + x * d))
    }

    pub fn tangent(&self, strain: f64) -> f64 {
        let ([_, b, c, d], x) = (self.coefficients, strain - self.origin);
        b + x * (2.0 * c + x * 3.0 * d)
    }

    /// The strain at a stress, on a piece that only rises and passes that stress.
    pub fn strain_at(&self, stress: f64) -> f64 {
        let (mut low, mut high) = (self.from, self.to);
        let (below, above) = (stress - self.stress(low), self.stress(high) - stress);
        let mut strain = if below > 0.0 {
            low + (high - low) * below / (below + above)
        } else {
            low
        };
        // Newton's method, halving the bracket wherever a step would leave it.
        for _ in 0..60 {
            let excess = self.stress(strain) - stress;
            if excess.abs() <= 1e-13 * (below + above + stress.abs()) {
                break;
            }
            *(if excess > 0.0 { &mut high } else { &mut low }) = strain;
            let next = strain - excess / self.tangent(strain);
            strain = if low < next && next < high {
                next
            } else {
                (low + high) / 2.0
            };
        }
        strain
    }

    pub fn is_straight(&self) -> bool {
        self.coefficients[2] == 0.0 && self.coefficients[3] == 0.0
    }

    fn runs_level_into(&self, next: &Self) -> bool {
        let ([level, rest @ ..], [next_level, next_rest @ ..]) =
            (self.coefficients, next.coefficients);
        self.to == next.from
            && rest == [0.0; 3]
            && next_rest == rest
            && (next_level - level).abs() <= ROUNDING * level.abs()
    }

    /// The coefficients of the same cubic about another strain.
    pub fn about(&self, origin: f64) -> [f64; 4] {
        let ([_, _, c, d], x) = (self.coefficients, origin - self.origin);
        [
            self.stress(origin),
            self.tangent(origin),
            c + 3.0 * d * x,
            d,
        ]
    }

    /// The strains strictly inside the piece where its tangent is zero, in order.
    pub fn turning_points(&self) -> impl Iterator<Item = f64> + use<> {
        let [_, b, c, d] = self.coefficients;
        // The form of the quadratic's roots that loses no digits, and holds for d = 0.
        let q = -(c + (c * c - 3.0 * d * b).sqrt().copysign(c));
        let (x1, x2) = (q / (3.0 * d), b / q);
        let Self {
            from, to, origin, ..
        } = *self;
        (if x1 > x2 { [x2, x1] } else { [x1, x2] })
            .into_iter()
            .map(move |x| origin + x)
            .filter(move |&strain| from < strain && strain < to)
    }
}

/// A stress-strain law. Where no piece applies, the stress is zero.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Law {
    pieces: Vec<Piece>,
    drops: Vec<f64>,
}

impl Law {
    /// Cracked concrete loses its stress over this share of the strain. A true drop would hide the
    /// moving front of a crack from the stiffness.
    const CRACKING_WIDTH: f64 = 1e-3;

    /// A law from pieces in order of strain. Empty pieces are left out.
    pub fn new(pieces: impl IntoIterator<Item = Piece>) -> Self {
        let pieces = pieces
            .into_iter()
            .filter(|piece| piece.from < piece.to)
            .collect();
        Self {
            pieces,
            drops: Vec::new(),
        }
    }

    /// Straight lines through points `(strain, stress)`.
    pub fn through(points: &[(f64, f64)]) -> Self {
        Self::new(points.windows(2).map(|pair| Piece::line(pair[0], pair[1])))
    }

    /// A parabola to its vertex, and level beyond.
    pub fn parabola_then_level(peak_strain: f64, peak: f64) -> Self {
        Self::new([Piece::parabola(peak_strain, peak)]).held()
    }

    /// Keeps the last stress for all greater strains.
    #[must_use]
    pub fn held(mut self) -> Self {
        if let Some(last) = self.pieces.last().filter(|last| last.to.is_finite()) {
            self.pieces.push(Piece::new(
                last.to,
                f64::INFINITY,
                [last.stress(last.to), 0.0, 0.0, 0.0],
            ));
        }
        self
    }

    /// Declares the strains where the stress jumps.
    #[must_use]
    pub fn dropping_at(mut self, drops: Vec<f64>) -> Self {
        self.drops = drops;
        self
    }

    /// A law for compression, continued at its first slope to a tensile strength, and with nothing
    /// past that. `None` if it has no first slope.
    pub fn with_tension(&self, strength: f64) -> Option<Self> {
        let modulus = Some(self.tangent(0.0)).filter(|&modulus| modulus > 0.0)?;
        let cracks = (-strength / modulus, -strength);
        let cracked = (cracks.0 * (1.0 + Self::CRACKING_WIDTH), 0.0);
        let tension = [
            Piece::line(cracked, cracks),
            Piece::line(cracks, (0.0, 0.0)),
        ];
        Some(Self::new(
            tension.into_iter().chain(self.pieces.iter().copied()),
        ))
    }

    /// The strain, below zero, at which a concrete's law reaches its tensile strength.
    pub fn cracking_strain(&self) -> Option<f64> {
        self.pieces
            .first()
            .map(|fall| fall.to)
            .filter(|&strain| strain < 0.0)
    }

    /// The law of a material that is free of stress at another strain than zero.
    #[must_use]
    pub fn shifted(&self, strain: f64) -> Self {
        let shift = |piece: &Piece| Piece {
            from: piece.from + strain,
            to: piece.to + strain,
            origin: piece.origin + strain,
            ..*piece
        };
        Self::new(self.pieces.iter().map(shift))
            .dropping_at(self.drops.iter().map(|drop| drop + strain).collect())
    }

    /// Makes tension mirror a law for compression whose first piece is straight from the origin.
    #[must_use]
    pub fn mirrored(self) -> Self {
        let flip = |piece: &Piece| {
            let [a, b, c, d] = piece.coefficients;
            Piece {
                from: -piece.to,
                to: -piece.from,
                origin: -piece.origin,
                coefficients: [-a, b, -c, d],
            }
        };
        let Some((elastic, rest)) = self.pieces.split_first() else {
            return self;
        };
        let both_ways = Piece {
            from: -elastic.to,
            ..*elastic
        };
        let pieces = (rest.iter().rev().map(flip))
            .chain([both_ways])
            .chain(rest.iter().copied());
        Self::new(Vec::from_iter(pieces))
    }

    /// `self`·`own` + `other`·`others`. The sum declares no drops.
    ///
    /// Pieces that cancel to rounding are left out, so a difference costs nothing to integrate
    /// where the two laws agree.
    pub fn combine(&self, own: f64, other: &Self, others: f64) -> Self {
        let mut pieces: Vec<Piece> = Vec::with_capacity(self.pieces.len() + other.pieces.len());
        let (mut own_pieces, mut other_pieces) = (self.walk(), other.walk());
        let mut from = f64::NEG_INFINITY;
        while from < f64::INFINITY {
            let ((a, a_ends), (b, b_ends)) = (
                own_pieces.stretch_from(from),
                other_pieces.stretch_from(from),
            );
            let to = a_ends.min(b_ends);
            let origin = if from.is_finite() { from } else { to.min(0.0) };
            let [a, b] = [a, b].map(|piece| piece.map_or([0.0; 4], |piece| piece.about(origin)));
            let coefficients = std::array::from_fn(|i| {
                let sum = own * a[i] + others * b[i];
                if sum.abs() <= ROUNDING * (own * a[i]).abs() {
                    0.0
                } else {
                    sum
                }
            });
            let piece = Piece {
                from,
                to,
                origin,
                coefficients,
            };
            match pieces.last_mut() {
                Some(last) if last.runs_level_into(&piece) => last.to = to,
                _ if coefficients != [0.0; 4] => pieces.push(piece),
                _ => {}
            }
            from = to;
        }
        Self {
            pieces,
            drops: Vec::new(),
        }
    }

    /// Reads the law at strains that only rise, without searching for each.
    pub fn walk(&self) -> Walk<'_> {
        Walk {
            ahead: &self.pieces,
        }
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.combine(1.0, other, 1.0)
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.combine(1.0, other, -1.0)
    }

    pub fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    /// The strains where the stress jumps.
    pub fn drops(&self) -> &[f64] {
        &self.drops
    }

    /// The finite strains where a piece starts or ends, in order. Most come twice.
    pub fn kinks(&self) -> impl Iterator<Item = f64> {
        self.pieces
            .iter()
            .flat_map(|piece| [piece.from, piece.to])
            .filter(|strain| strain.is_finite())
    }

    pub fn piece_at(&self, strain: f64) -> Option<&Piece> {
        let index = self.pieces.partition_point(|piece| piece.to <= strain);
        self.pieces.get(index).filter(|piece| piece.from <= strain)
    }

    pub fn stress(&self, strain: f64) -> f64 {
        self.piece_at(strain)
            .map_or(0.0, |piece| piece.stress(strain))
    }

    pub fn tangent(&self, strain: f64) -> f64 {
        self.piece_at(strain)
            .map_or(0.0, |piece| piece.tangent(strain))
    }

    /// Each point in compression up to `last` where the stress can turn, as `(strain, stress)`.
    fn extremes(&self, last: f64) -> impl Iterator<Item = (f64, f64)> {
        let strains = self
            .pieces
            .iter()
            .flat_map(|piece| piece.turning_points().chain([piece.to]));
        strains
            .skip_while(|&strain| strain <= 0.0)
            .take_while(move |&strain| strain < last)
            .chain([last])
            .map(|strain| (strain, self.stress(strain)))
    }

    /// The greatest stress at strains up to `last`.
    pub fn peak(&self, last: f64) -> f64 {
        self.extremes(last)
            .map(|(_, stress)| stress)
            .fold(0.0, f64::max)
    }

    /// The least strain up to `last` at which it has that stress.
    pub fn peak_strain(&self, last: f64) -> f64 {
        let higher = |best: (f64, f64), next: (f64, f64)| if next.1 > best.1 { next } else { best };
        self.extremes(last).fold((0.0, 0.0), higher).0
    }

    /// The strain past which the stress first falls, if it does so before `last`.
    pub fn softens_from(&self, last: f64) -> Option<f64> {
        let mut highest = (0.0, 0.0);
        for point in self.extremes(last) {
            if point.1 < highest.1 * (1.0 - 1e-9) {
                return Some(highest.0);
            }
            highest = point;
        }
        None
    }

    /// Whether a compressive stress appears all at once, as at the edge of a stress block.
    pub fn has_step(&self) -> bool {
        const WIDEST: f64 = 1e-6;
        self.pieces.first().is_some_and(|first| {
            first.from > 0.0 && first.to - first.from < WIDEST && first.stress(first.to) > 0.0
        })
    }

    /// Points `(strain, stress)` whose chords stay within about 0.1 % of the law, kinks included.
    pub fn sample(&self, from: f64, to: f64) -> Vec<(f64, f64)> {
        let mut ends: Vec<f64> = self
            .kinks()
            .filter(|&kink| from < kink && kink < to)
            .collect();
        ends.push(to);
        ends.dedup();
        let mut points = vec![(from, self.stress(from))];
        let mut start = from;
        for end in ends {
            let piece = self
                .piece_at(start)
                .copied()
                .unwrap_or(Piece::new(start, end, [0.0; 4]));
            let sag = (piece.tangent(end) - piece.tangent(start)).abs() * (end - start) / 8.0;
            let size = piece.stress(start).abs().max(piece.stress(end).abs());
            let chords = if piece.is_straight() {
                1
            } else {
                ((sag / (1e-3 * size)).sqrt().ceil() as usize).clamp(3, 24)
            };
            let strains = (1..chords)
                .map(|i| start + (end - start) * i as f64 / chords as f64)
                .chain([end]);
            points.extend(strains.map(|strain| (strain, piece.stress(strain))));
            if self.drops.contains(&end) {
                points.push((end, self.stress(end)));
            }
            start = end;
        }
        points
    }
}

/// A place on a law that only moves forward.
pub struct Walk<'a> {
    ahead: &'a [Piece],
}

impl<'a> Walk<'a> {
    /// The piece at a strain, if any, and the strain up to which that holds.
    #[inline]
    pub(crate) fn stretch_from(&mut self, strain: f64) -> (Option<&'a Piece>, f64) {
        while let [piece, rest @ ..] = self.ahead {
            if strain < piece.to {
                return if piece.from <= strain {
                    (Some(piece), piece.to)
                } else {
                    (None, piece.from)
                };
            }
            self.ahead = rest;
        }
        (None, f64::INFINITY)
    }

    #[inline]
    pub fn stress(&mut self, strain: f64) -> f64 {
        self.stretch_from(strain)
            .0
            .map_or(0.0, |piece| piece.stress(strain))
    }
}
