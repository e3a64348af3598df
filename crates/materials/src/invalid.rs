//! Why a column cannot be analysed.

/// An input that has no meaning.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{field}: {message}")]
pub struct Invalid {
    /// The key at fault, as a path under `column`, such as `wrap.rupture_strain`.
    pub field: String,
    pub message: String,
}

impl Invalid {
    pub fn new(field: impl Into<String>, message: impl Into<String>) -> Self {
        Self {
            field: field.into(),
            message: message.into(),
        }
    }

    /// The same fault, where the column's own keys were filled in from those of its jacket.
    #[must_use]
    pub fn in_jacket(mut self) -> Self {
        let key = self.field.split('.').next().unwrap_or_default();
        if ["shape", "concrete", "cover", "bars", "steel", "ties"].contains(&key) {
            self.field.insert_str(0, "jacket.");
        }
        self
    }

    /// Refuses `value` unless it is finite and above zero.
    pub fn unless_positive(field: &str, value: f64) -> Result<(), Self> {
        if value.is_finite() && value > 0.0 {
            Ok(())
        } else {
            Err(Self::new(
                field,
                format!("must be greater than zero, but is {value}"),
            ))
        }
    }
}
