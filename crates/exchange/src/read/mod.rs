//! Reading any kind of file as one table of text. Nothing here knows what the columns mean.
//!
//! Delimited text is read as it is. Workbooks, JSON, vCard and iCalendar are first converted to
//! delimited text in a temporary file, so that all kinds are imported by one path.

mod byte_filter;
mod content_lines;
mod converted;
mod encoding;
mod icalendar;
mod json;
mod remarks;
mod row;
mod row_reader;
mod table;
mod unusable;
mod vcard;
mod workbook;

pub use remarks::{Remark, decisions_in};
pub use row::Row;
pub use table::TextTable;
