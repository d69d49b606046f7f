//! Records in and out of other programs' files.

mod booking_event;
mod booking_row;
mod converted;
mod decode;
mod error;
mod export;
mod forms;
mod formula;
mod headers;
mod import;
mod incoming;
mod json;
mod progress;
mod sample;
mod sieve;
mod statement;
mod survey;
mod text_table;
mod vcard;
mod workbook;
mod xlsx;

pub use error::ImportError;
pub use export::{ExportContext, Exporter};
pub use import::{Headed, Import};
pub use incoming::Incoming;
pub use progress::Progress;
pub use sample::Sample;
pub use statement::write_statement;
