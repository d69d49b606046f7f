//! Records in and out of other programs' files.
#![allow(missing_docs, reason = "the crate is not published")]

mod amounts;
mod booking_event;
mod booking_row;
mod calendar;
mod cells;
mod columns;
mod content_lines;
mod converted;
mod decode;
mod documents;
mod error;
mod export;
mod forms;
mod formula;
mod guess;
mod headers;
mod import;
mod incoming;
mod json;
mod ledger;
mod looks;
mod moments;
mod progress;
mod record_row;
mod repeats;
mod rows;
mod sample;
mod side_rows;
mod sieve;
mod survey;
mod tally;
mod text_table;
mod vcard;
mod workbook;
mod xlsx;

pub use columns::Book;
pub use documents::{
    Printed, check_logo, country_code, incomplete, invoice_pdf, invoice_xml, table_pdf,
};
pub use error::ImportError;
pub use export::{ExportContext, Exporter};
pub use import::{Headed, Import};
pub use incoming::Incoming;
pub use ledger::LedgerWriter;
pub use progress::Progress;
pub use rows::write_table;
pub use sample::Sample;
