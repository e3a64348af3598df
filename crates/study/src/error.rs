//! A fault in the input, with the line that holds it.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

/// Why a study, or one of its cases, cannot be read.
///
/// `Display` gives the whole message, from `error:` to the line at fault;
/// [`summary`](Self::summary) gives it in one line.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub struct StudyError(Box<Details>);

#[derive(Clone, Debug, Default, PartialEq)]
struct Details {
    field: String,
    message: String,
    place: Option<Place>,
    case: Option<String>,
    /// The case's row, where the fault itself lies outside the table.
    row: Option<String>,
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

impl Place {
    /// Keeps the part of a long line around the span, since a study may be one line of JSON.
    pub fn new(file: &str, line: usize, text: &str, span: Range<usize>) -> Self {
        const CONTEXT: usize = 200;
        let boundary = |at: usize| {
            (0..=at.min(text.len()))
                .rfind(|&at| text.is_char_boundary(at))
                .unwrap_or(0)
        };
        let start = boundary(span.start);
        let end = boundary(span.end.min(start + CONTEXT)).max(start);
        let (from, to) = (
            boundary(start.saturating_sub(CONTEXT)),
            boundary(end + CONTEXT),
        );
        let text = text[from..to].replace('\n', " ");
        Self {
            file: file.to_owned(),
            line,
            is_row: false,
            text,
            span: start - from..end - from,
        }
    }
}

impl StudyError {
    pub(crate) fn new(field: impl Into<String>, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            field: field.into(),
            message: message.into(),
            ..Details::default()
        }))
    }

    pub(crate) fn at(mut self, place: Place) -> Self {
        self.0.place = Some(place);
        self
    }

    pub(crate) fn in_case(mut self, name: Option<String>) -> Self {
        self.0.case = name;
        self
    }

    pub(crate) fn of_row(mut self, row: Option<String>) -> Self {
        self.0.row = row;
        self
    }

    /// The key at fault, such as `column.wrap.modulus`; empty if the fault is no one key's.
    pub fn field(&self) -> &str {
        &self.0.field
    }

    /// The cause, and what to do.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The file at fault and its line, or a table's row, counted from 1.
    pub fn location(&self) -> Option<(&str, usize)> {
        self.0
            .place
            .as_ref()
            .map(|place| (place.file.as_str(), place.line))
    }

    /// Whether [`location`](Self::location) is a row of a table.
    pub fn is_in_table(&self) -> bool {
        self.0.place.as_ref().is_some_and(|place| place.is_row)
    }

    /// The name of the case at fault, where the study has several.
    pub fn case(&self) -> Option<&str> {
        self.0.case.as_deref()
    }

    /// The key, the cause and the place in one line, for a table of results.
    pub fn summary(&self) -> String {
        let Some(place) = &self.0.place else {
            return self.title();
        };
        let noun = if place.is_row { "row" } else { "line" };
        let row = self
            .0
            .row
            .as_ref()
            .map(|row| format!("; {row}"))
            .unwrap_or_default();
        format!(
            "{} ({}, {noun} {}{row})",
            self.title(),
            place.file,
            place.line
        )
    }

    fn title(&self) -> String {
        match self.field() {
            "" => self.message().to_owned(),
            field => format!("{field}: {}", self.message()),
        }
    }
}

impl fmt::Display for StudyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut group = Group::with_title(Level::ERROR.primary_title(self.title()));
        if let Some(place) = &self.0.place {
            let snippet = Snippet::source(place.text.as_str())
                .path(place.file.as_str())
                .line_start(place.line)
                .annotation(AnnotationKind::Primary.span(place.span.clone()));
            group = group.element(snippet);
        }
        if let Some(case) = &self.0.case {
            let case: String = case.chars().filter(|c| !c.is_control()).collect();
            let row = self
                .0
                .row
                .as_ref()
                .map(|row| format!(" ({row})"))
                .unwrap_or_default();
            group = group.element(Level::NOTE.message(format!("in the case `{case}`{row}")));
        }
        f.write_str(&Renderer::plain().render(&[group]))
    }
}
