//! The kinds of file that can be written.

use serde::{Deserialize, Serialize};

/// A kind of file that can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ExportFormat {
    Csv,
    Json,
    Xlsx,
    /// iCalendar, for bookings.
    Ics,
    /// For invoices and reports.
    Pdf,
    /// EN 16931, for an invoice.
    Xml,
    /// Double-entry text, for the ledger.
    Journal,
}

impl ExportFormat {
    pub const ALL: [Self; 7] =
        [Self::Csv, Self::Json, Self::Xlsx, Self::Ics, Self::Pdf, Self::Xml, Self::Journal];

    pub fn label(self) -> &'static str {
        match self {
            Self::Csv => "CSV",
            Self::Json => "JSON",
            Self::Xlsx => "Excel workbook",
            Self::Ics => "iCalendar",
            Self::Pdf => "PDF",
            Self::Xml => "XML",
            Self::Journal => "hledger journal",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::Json => "json",
            Self::Xlsx => "xlsx",
            Self::Ics => "ics",
            Self::Pdf => "pdf",
            Self::Xml => "xml",
            Self::Journal => "journal",
        }
    }
}
