//! Records in and out of other programs' files, and our own printed documents.
#![allow(missing_docs, reason = "the crate is not published")]

mod documents;
mod export;
mod formula_guard;
mod import;
mod progress;
mod read;
mod sample;

pub use documents::{
    Printed, check_logo, country_code, invoice_pdf, invoice_xml, missing_for_xml, report_pdf,
};
pub use export::{ExportContext, Exporter, LedgerWriter, write_table};
pub use import::{ImportContext, IncomingRecord, OpenedFile, ScannedFile};
pub use progress::Progress;
pub use sample::Sample;
