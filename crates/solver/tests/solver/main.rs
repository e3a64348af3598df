//! The solver's tests, in one program so that they share their columns.

mod abreast;
mod closed_forms;
mod columns;
mod defaults;
mod evaluation_counts;
mod invariants;
mod notches;
mod random;
mod soak;
mod stages;
mod stored;
