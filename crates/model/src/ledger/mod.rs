//! The ledger: its accounts and entries, the rules that say what is posted, and its reports.
//!
//! `docs/money.md` has the accounts, and what each action posts.

mod account;
mod entry;
mod kind;
mod new_entry;
mod report;
mod rules;
mod views;

pub use account::{Account, Charge, Credit, Debt, GeneralAccount};
pub use entry::{Cause, Entry, PostedEntry, Posting};
pub use kind::{EntryId, EntryKind};
pub use new_entry::{EntryError, NewEntry};
pub use report::{Days, Heading, Report, Table};
pub use rules::{
    BilledLine, BookingFacts, BookingFigures, CreditUse, Hold, InvoiceSums, IssuedDocument,
    KeptCommission, Ledger, LedgerChanges, LedgerError, LedgerFault, PostedAmounts, Settling,
    StoredPosting, TickDates,
};
pub use views::{HistoryLine, LedgerLine, OpenDebt, OpenItems, Settlement};
