//! A fault in the input, with the line that holds it.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

/// Why a study, or one of its cases, cannot be read.
///
/// `Display` gives the whole message, from `error:` to the line at fault;
/// [`summary`](Self::summary) gives it in one line.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub struct StudyError {
    field: String,
    message: String,
    place: Option<Box<Place>>,
    case: Option<String>,
}

/// One line of a study or a table, with the part of it that is meant.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Place {
    pub file: String,
    /// Counted from 1; in a table, the row as a spreadsheet numbers it.
    pub line: usize,
    pub is_row: bool,
    pub text: String,
    pub span: Range<usize>,
}

impl StudyError {
    pub(crate) fn new(field: impl Into<String>, message: impl Into<String>) -> Self {
        Self {
            field: field.into(),
            message: message.into(),
            place: None,
            case: None,
        }
    }

    pub(crate) fn at(self, place: Place) -> Self {
        Self {
            place: Some(Box::new(place)),
            ..self
        }
    }

    pub(crate) fn in_case(self, case: Option<String>) -> Self {
        Self { case, ..self }
    }

    /// The key at fault, such as `column.wrap.modulus`; empty if the fault is the whole file's.
    pub fn field(&self) -> &str {
        &self.field
    }

    /// The cause, and what to do.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The file at fault and its line, or a table's row, counted from 1.
    pub fn location(&self) -> Option<(&str, usize)> {
        self.place
            .as_ref()
            .map(|place| (place.file.as_str(), place.line))
    }

    /// The key, the cause and the place in one line, for a table of results.
    pub fn summary(&self) -> String {
        match &self.place {
            Some(place) => {
                let noun = if place.is_row { "row" } else { "line" };
                format!("{} ({}, {noun} {})", self.title(), place.file, place.line)
            }
            None => self.title(),
        }
    }

    fn title(&self) -> String {
        match self.field.as_str() {
            "" => self.message.clone(),
            field => format!("{field}: {}", self.message),
        }
    }
}

impl fmt::Display for StudyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut group = Group::with_title(Level::ERROR.primary_title(self.title()));
        if let Some(place) = &self.place {
            let snippet = Snippet::source(place.text.as_str())
                .path(place.file.as_str())
                .line_start(place.line)
                .annotation(AnnotationKind::Primary.span(place.span.clone()));
            group = group.element(snippet);
        }
        if let Some(case) = &self.case {
            let note: String = case.chars().filter(|c| !c.is_control()).collect();
            group = group.element(Level::NOTE.message(note));
        }
        f.write_str(&Renderer::plain().render(&[group]))
    }
}
