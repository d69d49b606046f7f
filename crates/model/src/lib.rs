//! Plain types and rules. Nothing here touches a file, a database or a screen.
#![allow(missing_docs, reason = "the crate is not published")]

mod agency;
mod agenda;
mod artist;
mod booking;
mod cell;
mod contact;
mod credit;
mod customer;
mod document;
pub mod errors;
mod field;
mod field_spec;
mod file;
mod invoice;
mod ledger;
mod list;
mod list_spec;
mod parse;
mod query;
mod record;
mod report;
mod rule;
mod safety;
mod settings;
mod step;
pub mod text;
mod transfer;
mod value;
mod values;

pub use agency::{Address, Agency, Language, Series};
pub use agenda::AgendaDay;
pub use artist::Artist;
pub use booking::Booking;
pub use cell::CellChange;
pub use credit::Credit;
pub use customer::{Customer, CustomerId, Standing};
pub use document::{Document, DocumentKind, Draft, Line, Outline, Proof, TaxPart, Treatment};
pub use field::Field;
pub use field_spec::{FieldKind, FieldSpec, Origin, Shape};
pub use file::*;
pub use invoice::Invoice;
pub use ledger::{
    Debt, Dues, EntryId, EntryKind, HistoryLine, LedgerLine, Moved, NewEntry, OpenDebt, Payout,
};
pub use list::{List, Record};
pub use list_spec::{Accounts, FormGroup, Likeness, ListSpec, Pass, Reference};
pub use parse::*;
pub use query::{
    Filter, MonthFees, Picked, Query, RecordGroup, RuleFilter, SavedView, Sort, Summary,
};
pub use record::{Party, Problem, RecordId, Saved};
pub use report::{Days, Heading, Report, Table};
pub use rule::{Colour, Combine, Comparison, Condition, HighlightRule, RuleId, Test};
pub use safety::{Backup, ChangeId, Notice, Reversible, Undoable, Upgrade};
pub use settings::*;
pub use step::{Step, StepId, Steps, TickGroup, TickPlan, Ticks};
pub use text::Alphabet;
pub use transfer::*;
pub use value::Value;
pub use values::*;
