//! What is said to an import or export, and what it answers.

use serde::{Deserialize, Serialize};

use crate::{
    DateOrder, DecimalMark, Field, List, Record,
    text::{counted, grouped},
};

/// Why a file was not imported.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum ImportFailure {
    #[error("{0}")]
    Other(String),
}

/// What a user can tell an import that the file does not.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ImportOptions {
    /// Check everything and save nothing.
    pub dry_run: bool,
    pub date_order: Option<DateOrder>,
    pub decimal: Option<DecimalMark>,
    /// For a text file that is not Unicode: a label such as `windows-1250`.
    pub encoding: Option<String>,
    /// For a workbook with more than one sheet.
    pub sheet: Option<String>,
    /// Headers to read fields from, in place of their usual names. An empty one leaves a field out,
    /// and a field that is named twice takes the first that has a value.
    pub map: Vec<(Field, String)>,
    /// Whether to do without the mapping that was last given for a file with these headers.
    pub forget_map: bool,
    /// Values for the rows that have none.
    pub set: Vec<(Field, String)>,
    pub unused: Unused,
    /// Takes the amounts in this currency, whatever the book's is, and leaves out the rows in others.
    pub currency: Option<String>,
    /// With no choice made, they stop the import.
    pub repeats: Option<Repeats>,
    /// With no choice made, a quotation mark that seems to swallow a row stops the import.
    pub quotes: Option<Quotes>,
    /// With no choice made, a record that matches is updated, and a conflict stops the import.
    pub on_match: Option<OnMatch>,
}

/// What becomes of the values that no field takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Unused {
    #[default]
    Ignore,
    Notes,
}

/// What becomes of several rows that each give one customer a balance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Repeats {
    Sum,
    /// Each is a record of its own.
    Keep,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Quotes {
    /// They enclose values.
    Marks,
    /// They are letters like any other.
    Text,
}

/// How to settle a row that may or may not be a record in the book.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum OnMatch {
    /// It is that record.
    Update,
    /// It is another.
    Add,
    /// No record in the book is changed at all.
    Skip,
}

/// A file's headers, and the field that each was taken for.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Layout {
    pub headers: Vec<String>,
    /// A field's columns are in the order in which they are tried.
    pub fields: Vec<(Field, usize)>,
    /// Whether an earlier mapping has had a part in that.
    pub is_remembered: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImportPreview {
    pub layout: Layout,
    /// What a dry run came to; `None` for a file too large to try while someone waits.
    pub trial: Option<Result<ImportReport, String>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum ImportStage {
    #[default]
    Reading,
    Matching,
    Saving,
    Indexing,
}

/// How far an import has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ImportProgress {
    pub stage: ImportStage,
    pub rows: u64,
    /// Known in the stages that go through the rows again.
    pub total: Option<u64>,
}

impl std::fmt::Display for ImportProgress {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (rows, total) = (grouped(self.rows), counted(self.total.unwrap_or(self.rows), "row"));
        match self.stage {
            ImportStage::Reading => write!(f, "Reading the file: {total}"),
            ImportStage::Matching => write!(f, "Comparing with the book: {rows} of {total}"),
            ImportStage::Saving => write!(f, "Importing: {rows} of {total}"),
            ImportStage::Indexing => write!(f, "Indexing"),
        }
    }
}

/// What an import did, or in a dry run would do.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImportReport {
    pub list: List,
    pub dry_run: bool,
    pub added: u64,
    pub updated: u64,
    pub unchanged: u64,
    pub skipped: u64,
    /// The first few rows, as they were understood.
    pub sample: Vec<Record>,
    /// Whatever else was decided for the user, a sentence each.
    pub notes: Vec<String>,
}

impl ImportReport {
    pub fn new(list: List, dry_run: bool) -> Self {
        let (added, updated, unchanged, skipped, sample, notes) = Default::default();
        Self { list, dry_run, added, updated, unchanged, skipped, sample, notes }
    }

    pub fn headline(&self) -> String {
        let (import, update) =
            if self.dry_run { ("Would import", "update") } else { ("Imported", "updated") };
        let added = counted(self.added, self.list.noun());
        match self.updated {
            0 => format!("{import} {added}."),
            updated => format!("{import} {added} and {update} {}.", grouped(updated)),
        }
    }

    /// Everything beside the headline that the user should know.
    pub fn remarks(&self) -> Vec<String> {
        let mut remarks = Vec::new();
        if self.unchanged > 0 {
            remarks.push(format!(
                "Already in the book, with nothing to change: {}.",
                counted(self.unchanged, "row")
            ));
        }
        if self.skipped > 0 {
            remarks.push(format!("Skipped {} already in the book.", counted(self.skipped, "row")));
        }
        remarks.extend(self.notes.iter().cloned());
        remarks
    }
}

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
    Records(super::Query, ExportFormat),
    Report(super::Report, ExportFormat),
    /// With its number, for the file's name.
    Document(super::RecordId, String, ExportFormat),
    Ledger(ExportFormat),
}

impl Export {
    /// The stem and the extension of its file's name.
    pub fn file_name(&self) -> (String, &'static str) {
        let (stem, format) = match self {
            Self::Records(query, format) => (query.filter.list.name().into(), format),
            Self::Report(report, format) => (report.name().into(), format),
            Self::Document(_, number, format) => (
                format!("invoice-{}", number.replace(|c: char| !c.is_ascii_alphanumeric(), "-")),
                format,
            ),
            Self::Ledger(format) => ("ledger".into(), format),
        };
        (stem, format.extension())
    }

    /// What is counted in it.
    pub fn noun(&self) -> &'static str {
        match self {
            Self::Records(query, _) => query.filter.list.noun(),
            Self::Report(super::Report::Ageing(_) | super::Report::Tax(_), _) => "line",
            Self::Report(..) | Self::Ledger(_) => "ledger line",
            Self::Document(..) => "document",
        }
    }
}
