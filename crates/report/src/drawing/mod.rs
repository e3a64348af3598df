//! Pictures that are not plain charts.

mod profiles;
mod section;
mod surface;

pub use profiles::profiles;
pub use section::section;
pub use surface::{Surface, goes_all_round};
