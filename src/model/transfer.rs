//! What is said to an import or export, and what it answers.

use serde::{Deserialize, Serialize};

use super::{
    DateOrder, DecimalMark, Field, List,
    text::{counted, quoted},
};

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
    /// Headers to read fields from, in place of their usual names. An empty one leaves a field out.
    pub map: Vec<(Field, String)>,
    /// With no choice made, a row that is already in the book stops the import.
    pub on_match: Option<OnMatch>,
}

/// What to do with a row whose code and name are those of a record in the book.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum OnMatch {
    Add,
    Skip,
}

/// What an import did, or in a dry run would do.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImportReport {
    pub list: List,
    pub dry_run: bool,
    pub added: u64,
    pub skipped: u64,
    pub ignored_columns: Vec<String>,
    /// Whatever else was decided for the user, a sentence each.
    pub notes: Vec<String>,
}

impl ImportReport {
    pub fn headline(&self) -> String {
        let verb = if self.dry_run { "Would import" } else { "Imported" };
        format!("{verb} {}.", counted(self.added, self.list.noun()))
    }

    /// Everything beside the headline that the user should know.
    pub fn remarks(&self) -> Vec<String> {
        let mut remarks = Vec::new();
        if self.skipped > 0 {
            remarks.push(format!("Skipped {} already in the book.", counted(self.skipped, "row")));
        }
        if !self.ignored_columns.is_empty() {
            let names: Vec<String> = self.ignored_columns.iter().map(|name| quoted(name)).collect();
            remarks.push(format!("Ignored columns: {}.", names.join(", ")));
        }
        remarks.extend(self.notes.iter().cloned());
        remarks
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ExportFormat {
    Csv,
    Json,
    /// iCalendar, for bookings.
    Ics,
}

impl ExportFormat {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::Json => "json",
            Self::Ics => "ics",
        }
    }

    pub fn file_name(self, list: List) -> String {
        format!("{}.{}", list.name(), self.extension())
    }
}
