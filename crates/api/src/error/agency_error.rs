//! Why one of the agency's details was not saved.

use greenroom_model::{Agency, BadPattern, Currency, Excerpt, ParseError, errors::DocumentError};
use serde::{Deserialize, Serialize};

use super::limit::Limit;

/// What is wrong with one of the agency's details. An excerpt is the text that was given.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum AgencyError {
    #[error("there is no such setting; they are {} and logo", setting_names())]
    UnknownSetting,
    #[error("this may have up to {characters} characters, on up to {lines} lines")]
    TooLong { characters: usize, lines: usize },
    #[error("{0} is not a known country; give its code, such as DE")]
    Country(Excerpt),
    #[error("{0} is not a valid IBAN; look for a wrong or missing figure")]
    Iban(Excerpt),
    #[error("{0} is not a BIC, which has 8 or 11 letters and figures")]
    Bic(Excerpt),
    #[error("{} is not one of {}", .0, currency_codes())]
    Currency(Excerpt),
    #[error(transparent)]
    TaxRate(ParseError),
    #[error("{text} is not a number of days from 0 to {most}")]
    Terms { text: Excerpt, most: u16 },
    #[error(transparent)]
    Pattern(BadPattern),
    #[error("{0} is not a counter; give the figures alone, such as 188")]
    NextNumber(Excerpt),
    #[error("{0} is not en, de, fr or es")]
    Language(Excerpt),
    #[error("{0} is not a4 or letter")]
    Paper(Excerpt),
    /// Holds the operating system's message.
    #[error("{0}")]
    LogoUnreadable(String),
    #[error(transparent)]
    LogoTooLarge(Limit),
    #[error(transparent)]
    Logo(DocumentError),
}

fn setting_names() -> String {
    Agency::FIELDS.map(|(name, _)| name).join(", ")
}

fn currency_codes() -> String {
    Currency::ALL.iter().map(|currency| currency.code()).collect::<Vec<_>>().join(", ")
}
