//! `loads_from`: column forces as building-analysis programs export them.
//!
//! `choice` finds the table of column forces, `layout` and `shears` tell its columns apart, `read` streams it
//! into `rows`, and `select` turns the rows of some members into loads. `unread` and `unused` account
//! for every number that gives no load.

mod action;
mod cases;
mod choice;
mod columns;
mod factored;
mod fields;
mod keys;
mod layout;
mod pattern;
mod read;
mod role;
mod rows;
mod select;
mod settings;
mod shears;
mod unread;
mod unused;

pub use action::Action;
pub use keys::key;
pub use select::Selection;
pub use unused::unused_forces;
