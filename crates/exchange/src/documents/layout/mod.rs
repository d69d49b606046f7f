//! Setting text, tables and pictures on pages, and writing those as a PDF.
//!
//! All measures are in points, unless they are said to be in ems.

mod factur_x;
mod fonts;
pub mod headers_and_footers;
mod line_breaking;
mod marks;
pub mod paper;
pub mod pdf_file;
mod pictures;
pub mod style;
pub mod table;
