//! What customers have beyond other records: a balance and its ledger.

mod balance;
mod entry_form;
mod history;

pub use balance::Balance;
pub use entry_form::EntryForm;
pub use history::History;
