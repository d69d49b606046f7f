//! Records in and out of other programs' files.

mod calendar;
mod decode;
mod error;
mod export;
mod forms;
mod formula;
mod headers;
mod import;
mod sample;
mod survey;
mod text_table;
mod workbook;

pub use error::ImportError;
pub use export::Exporter;
pub use import::{Batch, Import};
pub use sample::Sample;
