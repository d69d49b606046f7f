//! The ledger and reports. The type `Money` itself is in `values`.

mod debts;
mod ledger;
mod report;

pub use debts::{Debt, OpenDebt, OpenItems};
pub use ledger::{
    EntryError, EntryId, EntryKind, HistoryLine, LedgerLine, NewEntry, Payout, PostedAmounts,
};
pub use report::{Days, Heading, Report, Table};
