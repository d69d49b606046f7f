//! Plain types and rules. Nothing here touches a file, a database or a screen.

mod artist;
mod birthday;
mod customer;
mod date_format;
mod field;
mod ledger;
mod money;
mod query;
mod record;
mod rule;
mod settings;
pub mod text;
mod transfer;
mod value;
mod written_amount;
mod written_date;

pub use artist::Artist;
pub use birthday::Birthday;
pub use customer::{Customer, CustomerId, Standing};
pub use date_format::DateFormat;
pub use field::{Field, FieldKind, List};
pub use ledger::{EntryId, EntryKind, HistoryLine, NewEntry};
pub use money::Money;
pub use query::{Filter, Picked, Query, RuleFilter, Sort, Summary};
pub use record::{Problem, Record, RecordId, Saved};
pub use rule::{Colour, Combine, Comparison, Condition, HighlightRule, RuleId, Test};
pub use settings::{Settings, Theme};
pub use transfer::{ExportFormat, ImportOptions, ImportReport, OnMatch};
pub use value::Value;
pub use written_amount::{DecimalMark, WrittenAmount};
pub use written_date::{DateOrder, WrittenDate};

/// Today on this device's calendar.
pub fn today() -> chrono::NaiveDate {
    chrono::Local::now().date_naive()
}
