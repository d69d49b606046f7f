//! How a message points to a column of an imported file.

use serde::{Deserialize, Serialize};

use super::advice::{ImportOption, OptionNames};
use crate::Excerpt;

/// The column that a value came from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ColumnName {
    Header(Excerpt),
    /// The number, from 1, of a column with no header.
    Number(usize),
    /// No column of the file, but a value that the user gave for all rows.
    FixedValue,
}

impl ColumnName {
    pub(super) fn plain(&self, name: OptionNames) -> String {
        match self {
            Self::Header(header) => header.as_str().to_owned(),
            Self::Number(number) => format!("column {number}"),
            Self::FixedValue => name(ImportOption::FixedValue(None)),
        }
    }

    pub(super) fn quoted(&self, name: OptionNames) -> String {
        format!("\"{}\"", self.plain(name))
    }
}
