//! Why an invoice or a report was not written as PDF or XML.

use serde::{Deserialize, Serialize};

use crate::{MissingForXml, text::grouped};

/// Why an invoice or a report was not written as PDF or XML.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum DocumentError {
    // PDF
    #[error("the built-in font cannot be read")]
    FontUnreadable,
    /// `reason` is the PDF library's own text.
    #[error("the PDF could not be made: {reason}")]
    PdfNotMade { reason: String },
    #[error(
        "a PDF may have up to {} lines, and this has {}; export it as a workbook",
        grouped(*.most),
        grouped(*.count)
    )]
    TooManyRows { most: u64, count: u64 },

    // The logo
    #[error("a logo must be a PNG or JPEG picture")]
    LogoNotAPicture,
    #[error("a logo may be up to {} pixels each way", grouped(*.most))]
    LogoTooLarge { most: u64 },
    #[error("this picture is damaged")]
    LogoDamaged,
    #[error("the logo is empty")]
    LogoEmpty,

    // XML
    #[error("a draft has no XML; issue it first")]
    DraftHasNoXml,
    #[error(
        "{missing}, which {number} did not have when it was issued. Its PDF can still be written"
    )]
    Incomplete { number: String, missing: MissingForXml },
}
