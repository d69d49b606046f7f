//! Collecting a file's bad values, so that the user can mend them in one go.

use greenroom_model::{ColumnName, Field, ImportFailure, ImportFault, LineFault};

const FAULTS_LISTED: usize = 20;

/// A field, and the fault in its cell.
pub type FieldFault = (Field, ImportFault);

#[derive(Default)]
pub struct Faults {
    first: Vec<LineFault>,
    count: u64,
}

impl Faults {
    pub fn add(&mut self, line: u64, column: Option<ColumnName>, fault: ImportFault) {
        self.count += 1;
        if self.first.len() < FAULTS_LISTED {
            self.first.push(LineFault { line, column, fault });
        }
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    pub fn into_result(self) -> Result<(), ImportFailure> {
        if self.is_empty() { Ok(()) } else { Err(ImportFailure::Faults(self.first, self.count)) }
    }
}
