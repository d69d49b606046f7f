use std::io;

use greenroom_model::text::{counted, grouped};

/// Why a file cannot be imported.
#[derive(Debug, thiserror::Error)]
pub enum ImportError {
    #[error("the file cannot be read: {0}")]
    Unreadable(#[from] io::Error),
    #[error("{0}")]
    Refused(String),
    #[error("the import was cancelled")]
    Cancelled,
}

impl ImportError {
    pub fn at(line: u64, reason: impl std::fmt::Display) -> Self {
        Self::Refused(format!("line {line}: {reason}"))
    }
}

/// The bad values of a file, so that they can be mended in one go.
#[derive(Default)]
pub(super) struct Faults {
    first: Vec<String>,
    count: u64,
}

impl Faults {
    const SHOWN: usize = 20;

    pub fn add(&mut self, line: u64, column: Option<&str>, reason: &str) {
        self.count += 1;
        if self.first.len() < Self::SHOWN {
            let column = column.map(|name| format!(", {name}")).unwrap_or_default();
            self.first.push(format!("line {line}{column}: {reason}"));
        }
    }

    pub fn any(&self) -> bool {
        self.count > 0
    }

    pub fn into_result(self) -> Result<(), ImportError> {
        let lines = self.first.join("\n");
        match (self.count, self.count - self.first.len() as u64) {
            (0, _) => Ok(()),
            (1, _) => Err(ImportError::Refused(lines)),
            (all, 0) => Err(ImportError::Refused(format!("{}:\n{lines}", counted(all, "problem")))),
            (all, more) => Err(ImportError::Refused(format!(
                "{}:\n{lines}\nand {} more",
                counted(all, "problem"),
                grouped(more)
            ))),
        }
    }
}
