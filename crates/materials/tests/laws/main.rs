//! Every law against its closed form, its own slope, and values worked out by hand.

mod cautions;
mod closed_forms;
mod columns;
mod fitted;
mod smooth;
mod worked;
