//! How many cases a report shows, and in what detail.

/// Up to this many cases, the report overlays their curves and shows each column.
pub const FEW_CASES: usize = 20;

/// Up to this many, each case has its row in the report and its own curve files.
pub const LISTED_CASES: usize = 300;
