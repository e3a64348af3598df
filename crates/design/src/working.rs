//! The calculation as a checker reads it: clause, formula, the numbers put in, and the result.

use crate::compatibility::Compatibility;

/// What a number measures. Every value is in N, mm, MPa and degrees.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dimension {
    Number,
    Strain,
    Angle,
    Length,
    Area,
    SecondMoment,
    Stress,
    Force,
    Moment,
    BendingStiffness,
}

/// What a step rests on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Basis {
    /// The study's input, or plain arithmetic on it.
    Given,
    /// Another public program or a published example agrees.
    Confirmed,
    /// Recalled from the code, and confirmed by nothing.
    NotConfirmed,
    /// No source settles it.
    OwnChoice,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Term {
    pub symbol: &'static str,
    pub dimension: Dimension,
    pub value: f64,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Step {
    pub clause: &'static str,
    pub basis: Basis,
    pub text: String,
    /// Each of its `terms` stands in braces. Empty for a value that is given or solved for.
    pub formula: &'static str,
    pub terms: Vec<Term>,
    /// Absent from a remark.
    pub result: Option<Term>,
}

/// Steps under one heading.
#[derive(Debug, Clone, PartialEq)]
pub struct Part {
    pub title: String,
    pub steps: Vec<Step>,
    /// Of the ultimate state that decides its utilisation.
    pub compatibility: Option<Compatibility>,
}

impl Part {
    fn new(title: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            steps: Vec::new(),
            compatibility: None,
        }
    }
}

/// A clause, and what its formula rests on.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Source(&'static str, Basis);

pub(crate) const GIVEN: Source = Source("", Basis::Given);

pub(crate) const fn confirmed(clause: &'static str) -> Source {
    Source(clause, Basis::Confirmed)
}

pub(crate) const fn recalled(clause: &'static str) -> Source {
    Source(clause, Basis::NotConfirmed)
}

pub(crate) const fn chosen(clause: &'static str) -> Source {
    Source(clause, Basis::OwnChoice)
}

/// Records steps, or only passes their values on. The numbers that decide a check and those that
/// are shown then come from the same lines of code.
#[derive(Debug, Default)]
pub(crate) struct Working {
    parts: Vec<Part>,
    known: Vec<Term>,
    /// The utilisation by the last part's `compatibility`.
    offered: f64,
    /// It is to be issued, so a check that is far from governing gives only its result.
    pub is_brief: bool,
}

impl Working {
    /// Records nothing.
    pub fn off() -> Self {
        Self::default()
    }

    /// Records, under a first heading.
    pub fn on(title: &str) -> Self {
        Self {
            parts: vec![Part::new(title)],
            ..Self::default()
        }
    }

    pub fn begin(&mut self, title: impl Into<String>) {
        if self.is_on() {
            self.parts.push(Part::new(title));
        }
    }

    /// Changes how the titles so far begin.
    pub fn retitle(&mut self, old: &str, new: &str) {
        for part in &mut self.parts {
            if let Some(rest) = part.title.strip_prefix(old) {
                part.title = [new, rest].concat();
            }
        }
    }

    pub fn is_on(&self) -> bool {
        !self.parts.is_empty()
    }

    pub fn into_parts(mut self) -> Vec<Part> {
        self.parts.retain(|part| !part.steps.is_empty());
        self.parts
    }

    /// Keeps this state for the present part, unless another there gives a lesser utilisation.
    pub fn offer(&mut self, utilisation: f64, state: impl FnOnce() -> Compatibility) {
        if let Some(part) = self.parts.last_mut()
            && (part.compatibility.is_none() || utilisation < self.offered)
        {
            (part.compatibility, self.offered) = (Some(state()), utilisation);
        }
    }

    /// Names a value for later formulas, with no line of its own.
    pub fn name(&mut self, symbol: &'static str, dimension: Dimension, value: f64) -> f64 {
        if self.is_on() {
            self.known.push(Term {
                symbol,
                dimension,
                value,
            });
        }
        value
    }

    /// Shows `equation`, which is a symbol or `symbol = formula`, and returns its value.
    pub fn show(
        &mut self,
        Source(clause, basis): Source,
        text: &str,
        equation: &'static str,
        dimension: Dimension,
        value: f64,
    ) -> f64 {
        let Some(part) = self.parts.last_mut() else {
            return value;
        };
        let (symbol, formula) = equation.split_once(" = ").unwrap_or((equation, ""));
        let mut terms: Vec<Term> = Vec::new();
        for (name, _) in formula.split('{').filter_map(|rest| rest.split_once('}')) {
            let term = self.known.iter().rfind(|term| term.symbol == name);
            debug_assert!(term.is_some(), "`{name}` is unknown in `{equation}`");
            terms.extend(term.filter(|term| !terms.contains(term)));
        }
        let result = Term {
            symbol,
            dimension,
            value,
        };
        part.steps.push(Step {
            clause,
            basis,
            text: text.to_owned(),
            formula,
            terms,
            result: Some(result),
        });
        self.known.push(result);
        value
    }

    /// Keeps the symbols of steps that stand above already, and drops their lines.
    pub fn recall(&mut self, steps: impl FnOnce(&mut Self)) {
        self.begin("");
        steps(self);
        self.parts.pop();
    }

    /// Keeps the lines of these steps, and forgets their symbols after them.
    pub fn scoped<T>(&mut self, steps: impl FnOnce(&mut Self) -> T) -> T {
        let known = self.known.len();
        let result = steps(self);
        self.known.truncate(known);
        result
    }

    pub fn remark(&mut self, Source(clause, basis): Source, text: &str) {
        if let Some(part) = self.parts.last_mut() {
            part.steps.push(Step {
                clause,
                basis,
                text: text.to_owned(),
                formula: "",
                terms: Vec::new(),
                result: None,
            });
        }
    }
}
