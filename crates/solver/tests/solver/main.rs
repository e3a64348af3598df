//! The solver's tests, in one program so that they share their columns.

mod closed_forms;
mod columns;
mod defaults;
mod eight;
mod evaluation_counts;
mod invariants;
mod lanes;
mod members;
mod notches;
mod random;
mod repairs;
mod scan;
mod soak;
mod stages;
mod stored;
mod tension;
