//! Why an analysis gave no answer.

use fibrecol_materials::Invalid;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum SolveError {
    /// The column has no meaning under its model.
    #[error(transparent)]
    Invalid(#[from] Invalid),
    /// The analysis cannot be asked of this column. `field` is its key at fault, or empty.
    #[error("{message}")]
    Request {
        field: &'static str,
        message: String,
    },
    #[error("the calculation did not converge: {0}")]
    NotConverged(String),
}

pub(crate) type Result<T> = std::result::Result<T, SolveError>;

impl SolveError {
    pub(crate) fn request(field: &'static str, message: impl Into<String>) -> Self {
        Self::Request {
            field,
            message: message.into(),
        }
    }
}

pub(crate) fn require(holds: bool, field: &'static str, message: &str) -> Result<()> {
    if holds {
        Ok(())
    } else {
        Err(SolveError::request(field, message))
    }
}

pub(crate) fn require_positive(value: f64, field: &'static str) -> Result<()> {
    require(
        value > 0.0 && value.is_finite(),
        field,
        "must be greater than zero",
    )
}

pub(crate) fn require_finite(value: f64, field: &'static str) -> Result<()> {
    require(value.is_finite(), field, "must be a number")
}

pub(crate) fn require_steps(steps: usize) -> Result<()> {
    require(steps > 0, "steps", "a curve needs at least one step")
}
