//! Reading the dates and amounts that commands are given.

use chrono::NaiveDate;

use crate::{
    api::{self, Api},
    model::{self, Formats, ParseError},
};

/// Parses an option's date, if it was given. Commands read dates alike in every book, whatever its
/// own formats.
pub fn parse_date(option: Option<&str>) -> Result<Option<NaiveDate>, ParseError> {
    option.map(|text| Formats::PLAIN.typed_date(text, model::today())).transpose()
}

/// The formats that commands read amounts in: plain ones, with the book's currency.
pub async fn plain_formats(api: &Api) -> api::Result<Formats> {
    Ok(Formats { currency: api.overview().await?.settings.currency, ..Formats::PLAIN })
}
