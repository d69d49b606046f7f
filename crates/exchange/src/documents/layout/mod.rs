//! Setting text, tables and pictures on pages, and writing those as a PDF.
//!
//! All measures are in points, unless they are said to be in ems.

mod fonts;
pub mod headers_and_footers;
mod line_breaking;
pub mod paper;
pub mod style;
pub mod table;
