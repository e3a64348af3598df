//! The factors on the strengths of concrete and steel.

/// The values that a national annex may change.
#[derive(Debug, Clone, Copy)]
pub(crate) struct PartialFactors {
    pub alpha_cc: f64,
    pub gamma_c: f64,
    pub gamma_s: f64,
}
