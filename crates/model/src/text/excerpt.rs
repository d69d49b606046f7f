//! Text that was typed or imported, as an error carries it.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::wording::quoted;

/// A user's text, cut short and without control codes. It is displayed in quotation marks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Excerpt(String);

impl Excerpt {
    pub fn of(text: &str) -> Self {
        // `quoted` does the cutting, and adds a mark at each end.
        let mut excerpt = quoted(text);
        excerpt.pop();
        excerpt.remove(0);
        Self(excerpt)
    }

    /// The text without quotation marks.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The excerpts in quotation marks, with commas between them.
    pub(crate) fn list(excerpts: &[Self]) -> String {
        excerpts.iter().map(Self::to_string).collect::<Vec<_>>().join(", ")
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{}\"", self.0)
    }
}
