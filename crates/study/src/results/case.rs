//! Everything that is known of one case.

use serde::{Deserialize, Serialize};

use crate::analyses::interaction::Interaction;
use crate::analyses::*;
use crate::column::description::{Concrete, Drawing, Law, LawCurve, Section};
use crate::measured::results::Measured;
use crate::record::{Input, Named, NamedCurve, Output, Outputs, Row, SummaryValue, Value, Warning};

/// Puts the analyses' fields between those that every case may have.
macro_rules! with_all_fields {
    ($($analysis:ident { $($field:ident: $type:ty),+ })+) => {
        case_result! {
            section: Option<Section>,
            /// Absent where the model does not apply and no analysis needed it.
            concrete: Option<Concrete>,
            $($($field: $type,)+)+
            measured: Option<Box<Measured>>,
        }
    };
}

macro_rules! case_result {
    ($($(#[$doc:meta])* $field:ident: $type:ty,)+) => {
        /// A failed case has its `error`, its name and its parameters, and no figures.
        #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
        pub struct CaseResult {
            /// Its place in the whole study, from 0.
            pub index: usize,
            pub name: String,
            pub status: Status,
            #[serde(default, skip_serializing_if = "Option::is_none")]
            pub error: Option<String>,
            pub warnings: Vec<Warning>,
            /// By the keys of `Header::parameters`, each in the SI unit of its quantity.
            pub parameters: Named<Value>,
            $(
                $(#[$doc])*
                #[serde(default, skip_serializing_if = "Outputs::is_absent")]
                pub $field: $type,
            )+
            #[serde(default, skip_serializing_if = "Option::is_none")]
            pub detail: Option<Box<Detail>>,
        }

        impl CaseResult {
            /// The case's figures, without its name, status, warnings and parameters. Cases with
            /// the same analyses and model give the same names in the same order; a failed case
            /// gives none.
            pub fn summary(&self) -> Vec<SummaryValue> {
                let mut row = Row::default();
                row.values.reserve(32);
                $(Output::summarise(self.$field.items(), &mut row);)+
                row.values
            }

            /// Every figure that a case can have, but for its model's factors.
            pub(crate) fn declared_figures() -> Vec<SummaryValue> {
                let mut row = Row::default();
                row.is_exhaustive = true;
                $(<$type as Outputs>::Item::declare(&mut row);)+
                row.values
            }

            /// Every curve of the case's analyses that was kept.
            pub fn curves(&self) -> Vec<NamedCurve<'_>> {
                let mut curves = Vec::new();
                $(curves.extend(self.$field.curves());)+
                curves
            }

            /// Drops all that [`Keep::Summary`](crate::results::Keep::Summary) does not hold.
            pub(crate) fn keep_only_summary(&mut self) {
                $(self.$field.keep_only_summary();)+
            }
        }
    };
}
with_analyses!(with_all_fields);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    #[default]
    Ok,
    Failed,
}

impl Status {
    /// The word in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ok => "ok",
            Self::Failed => "failed",
        }
    }
}

/// What a small study keeps of each case so that its report can show the column.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Detail {
    pub inputs: Vec<Input>,
    pub drawing: Drawing,
    /// One law for each distinct concrete zone; empty where the model does not apply.
    pub concrete_laws: Vec<Law>,
    /// Of the first grade of bar.
    pub steel_law: Option<LawCurve>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub other_steel_laws: Vec<Law>,
    /// With `capacity`, the peak P-M diagram in the direction of the governing load.
    pub governing_diagram: Option<Interaction>,
}
