//! Plain types and rules. Nothing here touches a file, a database or a screen.

mod artist;
mod birthday;
mod booking;
mod customer;
mod field;
mod file;
mod formats;
mod ledger;
mod money;
mod query;
mod record;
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

pub use artist::Artist;
pub use birthday::Birthday;
pub use booking::{AgendaDay, Booking, Party, Period};
pub use customer::{Customer, CustomerId, Standing};
pub use field::{Field, FieldKind, List};
pub use file::*;
pub use formats::{DateFormat, Formats};
pub use ledger::{EntryId, EntryKind, HistoryLine, NewEntry};
pub use money::Money;
pub use query::{
    Filter, MonthFees, Picked, Query, RecordGroup, RuleFilter, SavedView, Sort, Summary,
};
pub use record::{Problem, Record, RecordId, Saved};
pub use rule::{Colour, Combine, Comparison, Condition, HighlightRule, RuleId, Test};
pub use safety::{Backup, ChangeId, Reversible, Undoable};
pub use settings::{Currency, Locale, Settings, Theme};
pub use step::{Step, StepId, Steps, TickGroup, TickPlan, Ticks};
pub use transfer::{
    Export, ExportFormat, ImportOptions, ImportPreview, ImportProgress, ImportReport, ImportStage,
    Layout, OnMatch,
};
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
