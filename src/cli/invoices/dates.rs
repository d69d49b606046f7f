//! Reading the dates that commands are given.

use chrono::NaiveDate;

use crate::model::{self, Formats, ParseError};

/// Parses an option's date, if it was given. Commands read dates alike in every book, whatever its
/// own formats.
pub fn parse_date(option: Option<&str>) -> Result<Option<NaiveDate>, ParseError> {
    option.map(|text| Formats::PLAIN.typed_date(text, model::today())).transpose()
}
