//! Figures over many records, as a table.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use crate::{
    schema::{FieldKind, Holder, Value},
    settings::Formats,
};

/// A range of days that includes both ends. An end that is `None` leaves that side open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Days {
    pub from: Option<NaiveDate>,
    pub to: Option<NaiveDate>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Report {
    /// What is owed and how late it is, as the book stood on a day. With no day, every entry
    /// counts, and lateness is as of today.
    Ageing(Option<NaiveDate>),
    Tax(Days),
    Statement(Holder, Days),
}

impl Report {
    pub fn name(self) -> &'static str {
        match self {
            Self::Ageing(_) => "ageing",
            Self::Tax(_) => "tax",
            Self::Statement(..) => "statement",
        }
    }
}

/// The head of a report's column.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Heading {
    /// The column's name in files that programs read.
    pub name: String,
    pub label: String,
    pub kind: FieldKind,
}

impl Heading {
    /// A heading for each name, label and kind.
    pub fn all(columns: &[(&str, &str, FieldKind)]) -> Vec<Self> {
        columns
            .iter()
            .map(|&(name, label, kind)| Self { name: name.into(), label: label.into(), kind })
            .collect()
    }

    /// Whether the column holds numbers.
    pub fn is_numeric(&self) -> bool {
        matches!(self.kind, FieldKind::Money | FieldKind::Percent | FieldKind::Number)
    }

    /// A cell as a reader is shown it. The column `kind` is in lower case for files, and gets its
    /// capital here.
    pub fn shown(&self, value: &Value, formats: Formats) -> String {
        let mut text = value.shown(formats);
        if self.name == "kind"
            && let Some(first) = text.get_mut(..1)
        {
            first.make_ascii_uppercase();
        }
        text
    }
}

/// The result of a [`Report`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub title: String,
    /// Whom and which days the report is about.
    pub scope: String,
    pub headings: Vec<Heading>,
    pub rows: Vec<Vec<Value>>,
    /// The line under the rows.
    pub totals: Vec<Value>,
    /// How many rows the report has in all. `rows` may hold only the first of them.
    pub count: u64,
}
