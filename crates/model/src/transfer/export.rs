//! What can be exported, and in which formats.

use serde::{Deserialize, Serialize};

use crate::{Query, RecordId, Report};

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

/// What is written to a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[allow(clippy::large_enum_variant)] // One is made for each export.
pub enum Export {
    Records(Query, ExportFormat),
    Report(Report, ExportFormat),
    /// An invoice or a credit note, with its number for the file's name.
    Document(RecordId, String, ExportFormat),
    Ledger(ExportFormat),
}

impl Export {
    /// The stem and the extension of the exported file's name.
    pub fn file_name(&self) -> (String, &'static str) {
        let (stem, format) = match self {
            Self::Records(query, format) => (query.filter.list.name().into(), format),
            Self::Report(report, format) => (report.name().into(), format),
            Self::Document(_, number, format) => {
                let number = number.replace(|c: char| !c.is_ascii_alphanumeric(), "-");
                (format!("invoice-{number}"), format)
            }
            Self::Ledger(format) => ("ledger".into(), format),
        };
        (stem, format.extension())
    }

    /// The noun by which a message counts what was exported.
    pub fn noun(&self) -> &'static str {
        match self {
            Self::Records(query, _) => query.filter.list.noun(),
            Self::Report(Report::Ageing(_) | Report::Tax(_), _) => "line",
            Self::Report(..) | Self::Ledger(_) => "ledger line",
            Self::Document(..) => "document",
        }
    }
}
