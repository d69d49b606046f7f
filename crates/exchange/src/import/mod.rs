//! Turning a file's table into records.
//!
//! 1. [`OpenedFile`] finds the header, and `columns` says which field each column holds.
//! 2. `first_pass` reads all rows to learn what holds for the whole file, such as its decimal mark.
//! 3. `second_pass` reads them again, and [`ScannedFile`] hands each on as an [`IncomingRecord`].
//!
//! Both passes use `rows` to get at one row's fields, and `values` to read the text of one cell.

mod columns;
mod context;
mod first_pass;
mod incoming_record;
mod opened_file;
mod rows;
mod second_pass;
mod values;

pub use context::ImportContext;
pub use incoming_record::IncomingRecord;
pub use opened_file::OpenedFile;
pub use second_pass::ScannedFile;
