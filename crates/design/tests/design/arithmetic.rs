//! Does what a checker does: works each printed formula again from its printed numbers.

use fibrecol_design::{Dimension, Part, Step, Term, Units};

use crate::{INCH, KIP, KSI};

pub fn check(working: &[Part], units: Units) {
    for step in working.iter().flat_map(|part| &part.steps) {
        let Some(result) = step.result.filter(|_| !step.formula.is_empty()) else {
            continue;
        };
        let mut calculator = Calculator {
            rest: step.formula,
            step,
            units,
        };
        let (worked, printed) = (calculator.sum(), value(&result, units));
        assert_eq!(calculator.rest, "", "{step:?}");
        assert!(
            (worked - printed).abs() <= 1e-5 * printed.abs() + 1e-12,
            "{worked} is not {printed} in {step:?}"
        );
    }
}

/// In N and mm, or in kip and inches.
fn value(term: &Term, units: Units) -> f64 {
    let us_unit = match term.dimension {
        Dimension::Number | Dimension::Strain | Dimension::Angle => 1.0,
        Dimension::Length => INCH,
        Dimension::Area => INCH.powi(2),
        Dimension::SecondMoment => INCH.powi(4),
        Dimension::Stress => KSI,
        Dimension::Force => KIP,
        Dimension::Moment => KIP * INCH,
        Dimension::BendingStiffness => KIP * INCH * INCH,
    };
    term.value / if units == Units::Us { us_unit } else { 1.0 }
}

struct Calculator<'a> {
    rest: &'a str,
    step: &'a Step,
    units: Units,
}

impl Calculator<'_> {
    fn takes(&mut self, token: &str) -> bool {
        let rest = self.rest.trim_start().strip_prefix(token);
        rest.map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut sum = self.product();
        loop {
            if self.takes("+") {
                sum += self.product();
            } else if self.takes("−") {
                sum -= self.product();
            } else {
                return sum;
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut product = self.power();
        loop {
            if self.takes("·") {
                product *= self.power();
            } else if self.takes("/") {
                product /= self.power();
            } else {
                return product;
            }
        }
    }

    fn power(&mut self) -> f64 {
        let base = self.atom();
        if self.takes("²") {
            base * base
        } else if self.takes("^") {
            base.powf(self.atom())
        } else {
            base
        }
    }

    fn atom(&mut self) -> f64 {
        if self.takes("{") {
            let (symbol, rest) = self.rest.split_once('}').unwrap();
            self.rest = rest;
            let term = self.step.terms.iter().find(|term| term.symbol == symbol);
            return value(term.unwrap_or_else(|| panic!("no {symbol}")), self.units);
        }
        let functions = ["(", "√(", "min(", "max(", "abs(", "cos(", "sin("];
        if let Some(function) = functions.into_iter().find(|name| self.takes(name)) {
            let mut first = self.sum();
            while self.takes(",") {
                let other = self.sum();
                first = if function == "min(" {
                    first.min(other)
                } else {
                    first.max(other)
                };
            }
            assert!(self.takes(")"), "{:?}", self.step);
            return match function {
                "√(" => first.sqrt(),
                "abs(" => first.abs(),
                "cos(" => first.to_radians().cos(),
                "sin(" => first.to_radians().sin(),
                _ => first,
            };
        }
        if self.takes("π") {
            return std::f64::consts::PI;
        }
        let text = self.rest.trim_start();
        self.rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        let number: f64 = text[..text.len() - self.rest.len()].parse().unwrap();
        let sizes = match self.units {
            Units::Si => [1.0, 1.0, INCH, KSI],
            Units::Us => [1.0 / INCH, 1.0 / KSI, 1.0, 1.0],
        };
        let unit = ["mm", "MPa", "in", "ksi"]
            .into_iter()
            .position(|unit| self.takes(unit));
        number * unit.map_or(1.0, |index| sizes[index])
    }
}
