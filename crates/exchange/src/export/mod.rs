//! Writing records, reports and the ledger in the formats that other programs read.

mod booking_events;
mod journal;
mod ledger;
mod records;
mod report;
mod row_writer;
mod xlsx;

pub use ledger::LedgerWriter;
pub use records::{ExportContext, Exporter};
pub use report::write_table;
