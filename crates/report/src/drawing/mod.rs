//! Pictures that are not plain charts.

mod bands;
mod profiles;
mod section;
mod stresses;
mod surface;

pub use profiles::profiles;
pub use section::{section, specified};
pub use stresses::stresses;
pub use surface::{Surface, goes_all_round};
