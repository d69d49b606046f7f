//! The choices that a user can make for an import.

use serde::{Deserialize, Serialize};

use crate::{DateOrder, DecimalMark, Field};

/// What a user can tell an import that the file does not.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ImportOptions {
    /// Check everything and save nothing.
    pub dry_run: bool,
    /// Whether another program has kept the records' money, so that none is to be posted.
    pub history: bool,
    pub date_order: Option<DateOrder>,
    pub decimal: Option<DecimalMark>,
    /// For a text file that is not Unicode: a label such as `windows-1250`.
    pub encoding: Option<String>,
    /// For a workbook with more than one sheet.
    pub sheet: Option<String>,
    /// Headers to read fields from, in place of their usual names. An empty header leaves a field
    /// out, and a field that is named twice takes the first column that has a value.
    pub map: Vec<(Field, String)>,
    /// Whether to do without the mapping that was last given for a file with these headers.
    pub forget_map: bool,
    /// A value for a field, in each row that has none of its own.
    pub set: Vec<(Field, String)>,
    pub unused: Unused,
    /// The currency whose amounts are taken, whatever the book's is. Rows in others are left out.
    pub currency: Option<String>,
    /// With no choice made, several balances for one customer stop the import.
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
    /// Each row is a record of its own.
    Keep,
}

/// What quotation marks mean in a delimited text file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Quotes {
    /// Quotation marks enclose values.
    Marks,
    /// Quotation marks are characters like any other.
    Text,
}

/// How to settle a row that may or may not be a record in the book.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum OnMatch {
    /// The row is that record.
    Update,
    /// The row is a new record.
    Add,
    /// No record in the book is changed at all.
    Skip,
}
