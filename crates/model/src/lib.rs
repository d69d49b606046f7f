//! Plain types and rules. Nothing here touches a file, a database or a screen.
#![allow(missing_docs, reason = "the crate is not published")]

mod agency;
mod credit;
mod document;
pub mod errors;
mod file;
mod ledger;
mod lists;
mod parse;
mod query;
mod records;
mod report;
mod safety;
mod schema;
mod settings;
pub mod text;
mod transfer;
mod values;

pub use agency::{Address, Agency, Language, Series};
pub use credit::Credit;
pub use document::{Document, DocumentKind, Draft, Line, Outline, Proof, TaxPart, Treatment};
pub use file::*;
pub use ledger::{
    Debt, Dues, EntryId, EntryKind, HistoryLine, LedgerLine, Moved, NewEntry, OpenDebt, Payout,
};
pub use lists::*;
pub use parse::*;
pub use query::*;
pub use records::*;
pub use report::{Days, Heading, Report, Table};
pub use safety::{Backup, ChangeId, Notice, Reversible, Undoable, Upgrade};
pub use schema::*;
pub use settings::*;
pub use text::Alphabet;
pub use transfer::*;
pub use values::*;
