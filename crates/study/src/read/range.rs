//! The values that a number may have, and the likely cause when it has another.

use super::number::{clean, short};
use crate::units::{Quantity, Units};

/// Limits are in result units.
#[derive(Clone, Copy, Debug)]
pub struct Range {
    pub quantity: Quantity,
    pub limits: (f64, f64),
    /// Narrower limits for a number without a unit, which may have been meant in another.
    pub bare: (f64, f64),
    pub whole: bool,
    /// A share of something, which like a strain may be typed in per cent.
    pub is_share: bool,
    /// Zero is allowed as well.
    pub zero: bool,
    /// What to write in place of a negative value.
    pub if_negative: &'static str,
}

impl Range {
    pub const FORCE: Self = Self::new(Quantity::Force, -1e8, 1e8).bare(-1e6, 1e6);
    pub const MOMENT: Self = Self::new(Quantity::Moment, -1e8, 1e8).bare(-1e6, 1e6);
    pub const ANGLE: Self = Self::new(Quantity::Angle, -360.0, 360.0);

    pub const fn new(quantity: Quantity, min: f64, max: f64) -> Self {
        Self {
            quantity,
            limits: (min, max),
            bare: (min, max),
            whole: false,
            is_share: false,
            zero: false,
            if_negative: "remove the minus sign",
        }
    }

    pub const fn count(min: usize, max: usize) -> Self {
        Self {
            whole: true,
            ..Self::new(Quantity::Number, min as f64, max as f64)
        }
    }

    pub const fn share(min: f64, max: f64) -> Self {
        Self {
            is_share: true,
            ..Self::new(Quantity::Strain, min, max)
        }
    }

    pub(crate) fn echoed_as(&self) -> Quantity {
        if self.is_share {
            Quantity::Number
        } else {
            self.quantity
        }
    }

    pub const fn bare(self, min: f64, max: f64) -> Self {
        Self {
            bare: (min, max),
            ..self
        }
    }

    pub const fn or_zero(self) -> Self {
        Self { zero: true, ..self }
    }

    pub const fn if_negative(self, advice: &'static str) -> Self {
        Self {
            if_negative: advice,
            ..self
        }
    }

    fn holds(&self, (min, max): (f64, f64), value: f64) -> bool {
        (min..=max).contains(&value) || (self.zero && value == 0.0)
    }

    /// Checks a value in result units; `is_bare` if it was typed without a unit.
    pub fn check(&self, value: f64, is_bare: bool, units: Units) -> Result<(), String> {
        let limits = if is_bare { self.bare } else { self.limits };
        if self.whole && value.fract() != 0.0 {
            return Err(format!("{} is not a whole number", short(value)));
        }
        if self.holds(limits, value) {
            return Ok(());
        }
        let shown = self.show(value, units);
        let span = self.describe(limits, units);
        if self.quantity == Quantity::Number {
            return Err(format!("{shown} is outside the limits, {span}"));
        }
        if value < 0.0 && limits.0 >= 0.0 {
            return Err(format!(
                "{shown} is negative, but must be positive (expected {span}); {}",
                self.if_negative
            ));
        }
        let typed = self.quantity.convert(value, units);
        let mut advice = Vec::new();
        if let Some(unit) = self.likely_unit(typed).filter(|_| is_bare) {
            advice.push(format!(
                "if you mean {unit}, write `{} {unit}`",
                short(typed)
            ));
        }
        if self.holds(self.limits, value) {
            advice.push(format!("if it is right, write `{shown}`"));
        }
        let advice = if advice.is_empty() {
            "check the value and its unit".into()
        } else {
            advice.join("; ")
        };
        Err(format!(
            "{shown} is not plausible (expected {span}); {advice}"
        ))
    }

    /// The commonest unit in which a typed number would be plausible.
    fn likely_unit(&self, typed: f64) -> Option<&'static str> {
        let mut common = self.quantity.units().iter().take(7);
        common
            .find(|(_, size)| self.holds(self.bare, typed * size))
            .map(|(spellings, _)| spellings[0])
    }

    fn show(&self, value: f64, units: Units) -> String {
        let number = short(self.quantity.convert(value, units));
        format!("{number} {}", self.quantity.unit(units))
            .trim_end()
            .to_owned()
    }

    pub fn describe(&self, (min, max): (f64, f64), units: Units) -> String {
        let zero = if self.zero { "0, or " } else { "" };
        format!(
            "{zero}{} to {}",
            short(self.quantity.convert(min, units)),
            self.show(max, units)
        )
    }
}

/// `{from, to, count}`: evenly spaced numbers, with both ends.
#[derive(Clone, Copy, Debug)]
pub struct Series {
    pub from: f64,
    pub to: f64,
    pub count: usize,
    /// Whether its smaller end is a length or an area that was typed without a unit.
    pub is_bare_size: bool,
}

impl Series {
    pub fn at(&self, index: usize) -> f64 {
        let steps = (self.count - 1).max(1) as f64;
        let along = index as f64;
        // Weighting the ends, unlike adding steps, gives an exact zero between opposite ends.
        clean((self.from * (steps - along) + self.to * along) / steps)
    }
}
