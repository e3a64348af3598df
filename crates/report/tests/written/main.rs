//! The tables, plots and pages that made-up results are written as.

mod common;
mod names;
mod reading;
mod report;
mod tables;
