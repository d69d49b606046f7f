//! The rows that the book turns down, and the errors that name their lines.

use greenroom_model::{ImportFailure, ImportFault, LedgerError, LineFault, errors::Refusal};
use greenroom_store::StoreError;

use crate::Error;

const FAULTS_LISTED: usize = 5;

/// The first few faults of one kind, and the number of all.
#[derive(Default)]
pub struct Refusals {
    pub first: Vec<LineFault>,
    pub count: u64,
}

impl Refusals {
    pub fn add(&mut self, line: u64, fault: ImportFault) {
        self.count += 1;
        if self.first.len() < FAULTS_LISTED {
            self.first.push(LineFault { line, column: None, fault });
        }
    }
}

/// Adds the row's line to an error that the row has caused.
pub fn on_line(line: u64, error: StoreError) -> Error {
    match error {
        StoreError::Refused(Refusal::Ledger(LedgerError::PeriodClosed { until })) => {
            ImportFailure::at(line, ImportFault::PeriodClosed(until)).into()
        }
        StoreError::Refused(_) | StoreError::BalanceOutOfRange => {
            ImportFailure::at(line, ImportFault::Book(error.into())).into()
        }
        other => other.into(),
    }
}
