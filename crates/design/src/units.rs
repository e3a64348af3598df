//! The two systems of units in which codes are written.

/// Chooses between the forms of ACI's formulas and limits, which differ slightly.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Units {
    Si,
    Us,
}

/// In mm.
pub const INCH: f64 = 25.4;
/// In kN, exactly (NIST SP 811).
pub const KIP: f64 = 4.448_221_615_260_5;
pub(crate) const KSI: f64 = 1000.0 * KIP / (INCH * INCH);

impl Units {
    pub(crate) fn pick<T>(self, si: T, us: T) -> T {
        match self {
            Self::Si => si,
            Self::Us => us,
        }
    }

    /// A moment for a message.
    pub(crate) fn moment(self, moment: f64) -> String {
        match self {
            Self::Si => format!("{:.1} kNm", moment / 1e6),
            Self::Us => format!("{:.1} kip-ft", moment / (12.0 * KSI * INCH.powi(3))),
        }
    }

    /// A length for a message.
    pub(crate) fn length(self, length: f64) -> String {
        match self {
            Self::Si => format!("{length:.0} mm"),
            Self::Us => format!("{:.2} in", length / INCH),
        }
    }
}
