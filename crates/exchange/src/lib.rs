//! Records in and out of other programs' files.
#![allow(missing_docs, reason = "the crate is not published")]

#[path = "import/rows/amounts.rs"]
mod amounts;
#[path = "export/icalendar.rs"]
mod booking_event;
#[path = "import/second_pass/booking.rs"]
mod booking_row;
#[path = "read/icalendar.rs"]
mod calendar;
#[path = "import/rows/cells.rs"]
mod cells;
#[path = "import/columns/mapping.rs"]
mod columns;
#[path = "read/content_lines.rs"]
mod content_lines;
#[path = "read/converted.rs"]
mod converted;
#[path = "read/encoding.rs"]
mod decode;
mod documents;
#[path = "import/second_pass/faults.rs"]
mod error;
#[path = "export/records.rs"]
mod export;
#[path = "import/first_pass/notation.rs"]
mod forms;
#[path = "formula_guard.rs"]
mod formula;
#[path = "import/columns/guess_by_values.rs"]
mod guess;
#[path = "import/columns/header_names.rs"]
mod headers;
#[path = "import/second_pass/scanned_file.rs"]
mod import;
#[path = "import/incoming_record.rs"]
mod incoming;
#[path = "read/json.rs"]
mod json;
#[path = "export/ledger.rs"]
mod ledger;
#[path = "import/values/cell_patterns.rs"]
mod looks;
#[path = "import/values/dates_and_times.rs"]
mod moments;
mod progress;
#[path = "import/second_pass/record.rs"]
mod record_row;
#[path = "import/first_pass/repeated_customers.rs"]
mod repeats;
#[path = "export/row_writer.rs"]
mod rows;
mod sample;
#[path = "import/rows/totals.rs"]
mod side_rows;
#[path = "read/byte_filter.rs"]
mod sieve;
#[path = "import/first_pass/scan.rs"]
mod survey;
#[path = "import/second_pass/notes.rs"]
mod tally;
#[path = "read/table.rs"]
mod text_table;
#[path = "read/vcard.rs"]
mod vcard;
#[path = "read/workbook/mod.rs"]
mod workbook;
#[path = "export/xlsx.rs"]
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
