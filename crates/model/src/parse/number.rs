//! Quantities and percentages as people type them.

use super::error::{ParseError, ParseErrorKind};
use crate::values::Hundredths;

/// The most digits that may be typed before the decimal mark.
const MAX_WHOLE_DIGITS: usize = 9;

impl Hundredths {
    /// Reads a typed number. It may have either decimal mark, and no thousands mark.
    pub fn typed(text: &str) -> Result<Self, ParseError> {
        let (whole, fraction) = text.trim().split_once(['.', ',']).unwrap_or((text.trim(), ""));
        let digits = format!("{whole}{fraction:0<2}");
        let is_well_formed = whole.len() + fraction.len() > 0
            && digits.bytes().all(|byte| byte.is_ascii_digit())
            && fraction.len() <= 2
            && whole.len() <= MAX_WHOLE_DIGITS;
        match digits.parse() {
            Ok(hundredths) if is_well_formed => Ok(Self(hundredths)),
            _ => Err(ParseError::new(ParseErrorKind::NotANumber, text)),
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
