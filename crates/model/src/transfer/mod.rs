//! The options, results and messages of imports, and the choices of what to export.

mod advice;
mod column_name;
mod export;
mod failure;
mod fault;
mod note;
mod options;
mod progress;
mod report;

pub use advice::{ImportOption, OptionNames};
pub use column_name::ColumnName;
pub use export::Export;
pub use failure::{ImportFailure, UnusableFile, WorkbookFault};
pub use fault::{ImportFault, LineFault, Notation, SyntaxFault, ValueFault};
pub use note::{ImportDecision, ImportNote, ImportTotal, SkipReason};
pub use options::{ImportOptions, OnMatch, Quotes, Repeats, Unused};
pub use progress::{ImportProgress, ImportStage};
pub use report::{ColumnLayout, ImportPreview, ImportReport};
