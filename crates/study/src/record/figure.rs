//! The fields of a result that stand in a case's one flat row, which summary.csv, `plots`, the
//! terminal and the percentiles share.

use std::borrow::Cow;

use super::value::Value;
use crate::units::Quantity;

/// One figure of a case.
#[derive(Clone, Debug, PartialEq)]
pub struct SummaryValue {
    /// Its path in the JSON where it has one: `axial.peak_load_kN`, `interaction.0.max_moment_kNm`.
    pub name: Cow<'static, str>,
    /// In words: "Peak axial load".
    pub label: Cow<'static, str>,
    pub quantity: Quantity,
    pub value: Value,
    /// Whether it is a headline result, fit for a short table, a histogram or percentiles.
    pub main: bool,
    /// Which of its analysis's curves it belongs to, where there may be several.
    pub item: Option<usize>,
    pub sense: Sense,
}

/// Which values of a headline figure are the bad ones. No other figure is ranked, or declares one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    /// The low ones, as of a strength or a deformation.
    Capacity,
    /// The high ones.
    Error,
    /// The high ones. It has no value where no part of the load can be carried, which is worst of
    /// all and must never look like a blank.
    Utilisation,
}

/// How a field stands in the row.
#[derive(Clone, Copy)]
pub struct Figure {
    quantity: Quantity,
    label: &'static str,
    is_headline: bool,
    is_optional: bool,
    is_shared: bool,
    sense: Sense,
}

pub const fn figure(quantity: Quantity, label: &'static str) -> Figure {
    Figure {
        quantity,
        label,
        is_headline: false,
        is_optional: false,
        is_shared: false,
        sense: Sense::Capacity,
    }
}

/// A figure that is fit for a short table, a histogram or percentiles.
pub const fn headline(quantity: Quantity, label: &'static str) -> Figure {
    Figure {
        is_headline: true,
        ..figure(quantity, label)
    }
}

impl Figure {
    /// Without a value, it gets no column.
    pub const fn if_present(self) -> Self {
        Self {
            is_optional: true,
            ..self
        }
    }

    /// It is the same for every item of its list, so only the first gives it.
    pub const fn shared(self) -> Self {
        Self {
            is_shared: true,
            ..self
        }
    }

    pub const fn read_as(self, sense: Sense) -> Self {
        Self { sense, ..self }
    }

    /// Stops the build unless the field's name ends in its quantity's unit.
    pub const fn of_field(self, name: &str) -> Self {
        Self {
            quantity: self.quantity.ending(name),
            ..self
        }
    }
}

/// A struct that [`record!`] declared.
pub trait Record {
    /// Its place in a case; `.0` stands for the index in a list.
    const PATH: &str;

    fn figures(&self, row: &mut Row);
}

/// A record, or an optional one.
pub trait Holds {
    type Inner;

    fn held(&self) -> Option<&Self::Inner>;
}

impl<T> Holds for Option<T> {
    type Inner = T;

    fn held(&self) -> Option<&T> {
        self.as_ref()
    }
}

/// Declares a result: a struct for JSON, at the path after `in`, whose fields may also stand in
/// the summary, in this order.
///
/// - `name: Type,` is only in JSON.
/// - `name: Type => figure(quantity, label),` is in the summary too.
/// - `name: Type = function => figure(..),` shows there what the function makes of the record.
/// - `name: Type { inner => figure(..), },` shows some fields of a nested result.
macro_rules! record {
    (
        $(#[$meta:meta])*
        pub struct $name:ident in $path:literal {
            $(
                $(#[$field_meta:meta])*
                $field:ident: $type:ty
                $({ $($inner:ident => $inner_figure:expr,)+ })?
                $($(= $derive:expr)? => $figure:expr)?,
            )+
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
        pub struct $name {
            $($(#[$field_meta])* pub $field: $type,)+
        }

        impl $crate::record::Record for $name {
            const PATH: &str = $path;

            fn figures(&self, row: &mut $crate::record::Row) {
                $(
                    $(row.push(
                        concat!($path, ".", stringify!($field)),
                        const { $figure.of_field(stringify!($field)) },
                        $crate::record::record!(@value self.$field $(, $derive)?).into(),
                    );)?
                    $($(row.push(
                        concat!($path, ".", stringify!($field), ".", stringify!($inner)),
                        const { $inner_figure.of_field(stringify!($inner)) },
                        $crate::record::Holds::held(&self.$field).map(|held| held.$inner.clone()).into(),
                    );)+)?
                )+
            }
        }
    };
    (@value $record:ident.$field:ident) => { $record.$field.clone() };
    (@value $record:ident.$field:ident, $derive:expr) => { $derive($record) };
}
pub(crate) use record;

#[derive(Default)]
pub struct Row {
    pub values: Vec<SummaryValue>,
    /// Figures that have no value are named even so.
    pub is_exhaustive: bool,
    /// The index of the record that is being added, if it is one of a list.
    item: Option<usize>,
}

impl Row {
    /// Adds the figures of a record, or of a list's item `index`, and returns them.
    pub fn add<R: Record>(&mut self, record: &R, index: usize) -> &mut [SummaryValue] {
        let start = self.values.len();
        self.item = R::PATH.ends_with(".0").then_some(index);
        record.figures(self);
        self.item = None;
        &mut self.values[start..]
    }

    pub fn push(&mut self, name: impl Into<Cow<'static, str>>, figure: Figure, value: Value) {
        let is_absent = figure.is_optional && value == Value::Null && !self.is_exhaustive;
        let name = match self.item {
            _ if is_absent => return,
            Some(1..) if figure.is_shared => return,
            Some(index @ 1..) => name.into().replacen(".0.", &format!(".{index}."), 1).into(),
            _ => name.into(),
        };
        self.values.push(SummaryValue {
            name,
            label: figure.label.into(),
            quantity: figure.quantity,
            value,
            main: figure.is_headline,
            item: self.item.filter(|_| !figure.is_shared),
            sense: figure.sense,
        });
    }
}
