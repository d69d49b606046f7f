//! How far an import has come.

use serde::{Deserialize, Serialize};

use crate::text::{counted, grouped};

/// The stages of an import, in their order.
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
    /// The number of all rows, which is known in the stages that go through the rows again.
    pub total: Option<u64>,
}

impl std::fmt::Display for ImportProgress {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let rows = grouped(self.rows);
        let total = counted(self.total.unwrap_or(self.rows), "row");
        match self.stage {
            ImportStage::Reading => write!(f, "Reading the file: {total}"),
            ImportStage::Matching => write!(f, "Comparing with the book: {rows} of {total}"),
            ImportStage::Saving => write!(f, "Importing: {rows} of {total}"),
            ImportStage::Indexing => write!(f, "Indexing"),
        }
    }
}
