//! What all results are made of, and how they are declared.

mod curve;
mod end;
mod figure;
mod output;
mod recorder;
mod value;

pub(crate) use curve::curve;
pub use curve::{Column, Curve, NamedCurve};
pub use end::End;
pub(crate) use figure::{Holds, Record, Row, figure, headline, record};
pub use figure::{Sense, SummaryValue};
pub(crate) use output::{Output, Outputs, boxed_output, output_with_curve};
pub use recorder::{Keep, Recorder};
pub use value::{Input, Named, Value, Warning};
