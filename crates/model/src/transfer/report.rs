//! What an import did, or would do.

use serde::{Deserialize, Serialize};

use super::{advice::OptionNames, failure::ImportFailure, note::ImportNote};
use crate::{
    Field, List, Record,
    text::{counted, grouped},
};

/// A file's headers, and the field that each was taken for.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ColumnLayout {
    pub headers: Vec<String>,
    /// Each field with the index of a column. A field's columns are tried in this order.
    pub fields: Vec<(Field, usize)>,
    /// Whether the mapping that was chosen for an earlier file has been applied.
    pub is_remembered: bool,
}

/// How a file would be imported, for the user to check first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImportPreview {
    pub layout: ColumnLayout,
    /// The result of a dry run; `None` for a file too large to try while someone waits.
    pub trial: Option<Result<ImportReport, ImportFailure>>,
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
    /// What else the import did, or decided for the user.
    pub notes: Vec<ImportNote>,
}

impl ImportReport {
    pub fn new(list: List, dry_run: bool) -> Self {
        Self {
            list,
            dry_run,
            added: 0,
            updated: 0,
            unchanged: 0,
            skipped: 0,
            sample: Vec::new(),
            notes: Vec::new(),
        }
    }

    pub fn headline(&self) -> String {
        let import = if self.dry_run { "Would import" } else { "Imported" };
        let update = if self.dry_run { "update" } else { "updated" };
        let added = counted(self.added, self.list.noun());
        match self.updated {
            0 => format!("{import} {added}."),
            updated => format!("{import} {added} and {update} {}.", grouped(updated)),
        }
    }

    /// Everything beside the headline that the user should know, as sentences.
    pub fn remarks(&self, name: OptionNames) -> Vec<String> {
        let mut remarks = Vec::new();
        if self.unchanged > 0 {
            let rows = counted(self.unchanged, "row");
            remarks.push(format!("Already in the book, with nothing to change: {rows}."));
        }
        if self.skipped > 0 {
            remarks.push(format!("Skipped {} already in the book.", counted(self.skipped, "row")));
        }
        remarks.extend(self.notes.iter().map(|note| note.message(self.list, name)));
        remarks
    }
}
