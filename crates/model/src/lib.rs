//! Plain types and rules. Nothing here touches a file, a database or a screen.
#![allow(missing_docs, reason = "the crate is not published")]

mod agency;
mod agenda;
mod alphabet;
mod artist;
mod birthday;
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
mod formats;
mod hundredths;
mod invoice;
mod ledger;
mod list;
mod list_spec;
mod money;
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
mod written_amount;
mod written_date;
mod written_time;

pub use agency::{Address, Agency, Language, Series};
pub use agenda::{AgendaDay, Period};
pub use alphabet::Alphabet;
pub use artist::Artist;
pub use birthday::Birthday;
pub use booking::Booking;
pub use cell::CellChange;
pub use credit::Credit;
pub use customer::{Customer, CustomerId, Standing};
pub use document::{Document, DocumentKind, Draft, Line, Outline, Proof, TaxPart, Treatment};
pub use field::Field;
pub use field_spec::{FieldKind, FieldSpec, Origin, Shape};
pub use file::*;
pub use formats::{DateFormat, Formats};
pub use hundredths::Hundredths;
pub use invoice::Invoice;
pub use ledger::{
    Debt, Dues, EntryId, EntryKind, HistoryLine, LedgerLine, Moved, NewEntry, OpenDebt, Payout,
};
pub use list::{List, Record};
pub use list_spec::{Accounts, FormGroup, Likeness, ListSpec, Pass, Reference};
pub use money::Money;
pub use query::{
    Filter, MonthFees, Picked, Query, RecordGroup, RuleFilter, SavedView, Sort, Summary,
};
pub use record::{Party, Problem, RecordId, Saved};
pub use report::{Days, Heading, Report, Table};
pub use rule::{Colour, Combine, Comparison, Condition, HighlightRule, RuleId, Test};
pub use safety::{Backup, ChangeId, Notice, Reversible, Undoable, Upgrade};
pub use settings::{Currency, Locale, Settings, Theme};
pub use step::{Step, StepId, Steps, TickGroup, TickPlan, Ticks};
pub use transfer::*;
pub use value::Value;
pub use written_amount::{DecimalMark, WrittenAmount};
pub use written_date::{DateOrder, WrittenDate};
pub use written_time::WrittenTime;

/// How a date with a time is stored and exported.
pub const MOMENT: &str = "%Y-%m-%dT%H:%M";

/// Today on this device's calendar.
pub fn today() -> chrono::NaiveDate {
    chrono::Local::now().date_naive()
}
