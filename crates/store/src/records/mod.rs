//! Changing the records of any list: one at a time, cell by cell, or in bulk.

mod bulk;
mod cells;
mod edits;
mod links;
mod matching;
pub mod write;
pub mod write_hooks;

pub use bulk::BulkAdd;
pub use matching::Match;
