//! A design: the schedule, what it rests on, and each column's working.

mod basis;
mod compatibility;
mod diagram;
mod overlay;
mod remarks;
mod repairs;
mod schedule;
mod working;

pub use basis::{TRUST, part as basis};
pub use diagram::figures;
pub use overlay::figures as overlaid;
pub use remarks::{not_checked, remarks};
pub use repairs::part as repairs;
pub use schedule::{part as schedule, short_table, tally};
pub use working::{line, part as working};
