//! Quantities and percentages as people type them.

use super::error::{ParseError, ParseErrorKind};
use crate::values::{Hundredths, TaxRate};

/// The most digits that may be typed before the decimal mark.
const MAX_WHOLE_DIGITS: usize = 9;

/// Reads a number that has either decimal mark and no thousands mark, in units of its last decimal.
fn parse_decimal(text: &str, decimals: usize) -> Option<i64> {
    let text = text.trim();
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
    let digits = format!("{whole}{fraction:0<decimals$}");
    let is_well_formed = whole.len() + fraction.len() > 0
        && digits.bytes().all(|byte| byte.is_ascii_digit())
        && fraction.len() <= decimals
        && whole.len() <= MAX_WHOLE_DIGITS;
    if is_well_formed { digits.parse().ok() } else { None }
}

impl TaxRate {
    /// Reads a typed rate from 0 to 100, with or without its sign.
    pub fn typed(text: &str) -> Result<Self, ParseError> {
        match parse_decimal(text.trim().trim_end_matches('%'), 3).map(Self) {
            Some(rate) if rate.is_in_range() => Ok(rate),
            _ => Err(ParseError::new(ParseErrorKind::NotATaxRate, text)),
        }
    }
}

impl Hundredths {
    /// Reads a typed number. It may have either decimal mark, and no thousands mark.
    pub fn typed(text: &str) -> Result<Self, ParseError> {
        match parse_decimal(text, 2) {
            Some(hundredths) => Ok(Self(hundredths)),
            None => Err(ParseError::new(ParseErrorKind::NotANumber, text)),
        }
    }

    /// Reads a typed percentage from 0 to 100, with or without its sign.
    pub fn typed_percent(text: &str) -> Result<Self, ParseError> {
        match Self::typed(text.trim().trim_end_matches('%')) {
            Ok(percent) if percent.is_percent() => Ok(percent),
            _ => Err(ParseError::new(ParseErrorKind::NotAPercentage, text)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tax_rate_may_have_three_decimals() {
        assert_eq!(TaxRate::typed("9,975 %"), Ok(TaxRate(9_975)));
        for text in ["", "-1", "100.001", "9.9751"] {
            assert!(TaxRate::typed(text).is_err(), "{text}");
        }
    }

    #[test]
    fn a_percentage_is_read_exactly_or_not_at_all() {
        for (text, shown) in
            [("19", "19"), ("7,50 %", "7.5"), ("100", "100"), ("0", "0"), (".25", "0.25")]
        {
            assert_eq!(Hundredths::typed_percent(text).unwrap().to_string(), shown);
        }
        for text in ["", ".", "-1", "+1", "100.01", "1.234", "1e1", "1.2.3", "99999999999999999999"]
        {
            assert!(Hundredths::typed_percent(text).is_err(), "{text}");
        }
    }
}
