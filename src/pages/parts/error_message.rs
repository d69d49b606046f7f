//! An error once a page has put it into words.

use std::{error::Error, fmt};

/// What a page tells the user about a failure. `?` makes one from any error.
#[derive(Clone, Debug, PartialEq)]
pub struct ErrorMessage(String);

impl ErrorMessage {
    /// A message in the page's own words.
    pub fn new(text: impl Into<String>) -> Self {
        Self(text.into())
    }
}

impl<E: Error> From<E> for ErrorMessage {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

impl fmt::Display for ErrorMessage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
