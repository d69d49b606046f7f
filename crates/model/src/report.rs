//! Figures over many records, as a table.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{CustomerId, FieldKind, RecordId, Value};

/// Both ends count. With no end, it is open on that side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Days {
    pub from: Option<NaiveDate>,
    pub to: Option<NaiveDate>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Report {
    /// As the book stood on a day. With none, every entry counts, and lateness is today's.
    Ageing(Option<NaiveDate>),
    Tax(Days),
    Statement(CustomerId, Days),
    ArtistStatement(RecordId, Days),
}

impl Report {
    pub fn name(self) -> &'static str {
        match self {
            Self::Ageing(_) => "ageing",
            Self::Tax(_) => "tax",
            Self::Statement(..) | Self::ArtistStatement(..) => "statement",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Heading {
    /// In files that programs read.
    pub name: String,
    pub label: String,
    pub kind: FieldKind,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub title: String,
    /// Whom and which days it is about.
    pub scope: String,
    pub headings: Vec<Heading>,
    pub rows: Vec<Vec<Value>>,
    /// The line under the rows.
    pub totals: Vec<Value>,
    /// How many rows it has in all, where only the first are here.
    pub count: u64,
}

impl Heading {
    pub fn all(columns: &[(&str, &str, FieldKind)]) -> Vec<Self> {
        columns
            .iter()
            .map(|&(name, label, kind)| Self { name: name.into(), label: label.into(), kind })
            .collect()
    }

    pub fn is_figure(&self) -> bool {
        matches!(self.kind, FieldKind::Money | FieldKind::Percent | FieldKind::Number)
    }

    /// A cell as a reader is shown it. Files have kinds in small letters.
    pub fn shown(&self, value: &Value, formats: super::Formats) -> String {
        let mut text = value.shown(formats);
        if let Some(first) = text.get_mut(..1).filter(|_| self.name == "kind") {
            first.make_ascii_uppercase();
        }
        text
    }
}
