//! What can be exported.

use serde::{Deserialize, Serialize};

use crate::{ExportFormat, Query, RecordId, Report};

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
