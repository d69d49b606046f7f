//! Converting the sheets of an xlsx, xls or ods workbook to delimited text.

mod cells;
mod convert;
mod number_format;
mod ods;
mod open;
mod sheet_styles;
mod xls;

pub use convert::sheets;
