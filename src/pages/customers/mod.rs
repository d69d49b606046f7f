//! What customers have beyond other records: a balance and its ledger.

mod balance;
mod entries;
mod entry_form;
mod history;
mod range;

pub use balance::Balance;
pub use entries::entries;
pub use entry_form::EntryForm;
pub use history::History;
pub use range::BalanceRange;
