//! Why a text could not be read as a value.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::decimal_mark::DecimalMark;
use crate::{
    text::Excerpt,
    values::{Currency, Money},
};

/// A text that could not be read as a value, and why.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ParseError {
    pub kind: ParseErrorKind,
    pub text: Excerpt,
    /// A text that would have been read, for the user to follow.
    pub example: Option<String>,
}

/// What is wrong with a text.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum ParseErrorKind {
    NotAnAmount,
    /// The amount has an exponent, as when a spreadsheet has shortened it.
    MayBeRounded,
    /// The amount cannot be read with this mark, which its column or its book has.
    WrongDecimalMark(DecimalMark),
    TooManyDecimals,
    AmountTooLarge,
    AmbiguousAmount,
    /// The amount is written in another currency than this one, which is the book's.
    OtherCurrency(Currency),

    NotADate,
    /// The text is a spreadsheet's count of days: a date that has lost its format.
    DayCount,
    AmbiguousDate,
    DateMissing,
    NotATime,

    NotANumber,
    NotAWholeNumber,
    NotAPercentage,
    NotATaxRate,
    NotAFlag,
}

impl ParseError {
    pub fn new(kind: ParseErrorKind, text: &str) -> Self {
        Self { kind, text: Excerpt::of(text), example: None }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use ParseErrorKind::*;

        let complaint = match self.kind {
            NotAnAmount => "is not an amount",
            MayBeRounded => "may have been rounded; write the amount out in full",
            WrongDecimalMark(DecimalMark::Point) => "is not an amount with a decimal point",
            WrongDecimalMark(DecimalMark::Comma) => "is not an amount with a decimal comma",
            TooManyDecimals => "has more than two decimals",
            AmountTooLarge => &format!("is more than {}", Money::MAX.grouped()),
            AmbiguousAmount => "could be read two ways; write it with two decimals or none",
            OtherCurrency(own) => &format!("is not in the book’s currency, {}", own.code()),
            NotADate => "is not a date",
            DayCount => "is not a date (format the spreadsheet's column as dates)",
            AmbiguousDate => "could be read two ways",
            DateMissing => return f.write_str("a date is needed"),
            NotATime => "is not a time",
            NotANumber => "is not a number with up to two decimals",
            NotAWholeNumber => "is not a whole number",
            NotAPercentage => "is not a percentage from 0 to 100, with up to two decimals",
            NotATaxRate => "is not a percentage from 0 to 100, with up to three decimals",
            NotAFlag => "is not yes or no",
        };
        write!(f, "{} {complaint}", self.text)?;
        if let Some(example) = &self.example {
            write!(f, "; write it like {example}")?;
        }
        Ok(())
    }
}

impl std::error::Error for ParseError {}
