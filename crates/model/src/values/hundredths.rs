//! Percentages and quantities.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::money::Money;
use crate::text::quoted;

/// The most digits that may be typed before the decimal mark.
const MAX_WHOLE_DIGITS: usize = 9;

/// A percentage or a quantity, with up to two decimals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Hundredths(pub i64);

impl Hundredths {
    pub const ONE: Self = Self(100);
    pub const HUNDRED: Self = Self(10_000);

    /// Reads a typed number. It may have either decimal mark, and no thousands mark.
    pub fn typed(text: &str) -> Result<Self, String> {
        let (whole, fraction) = text.trim().split_once(['.', ',']).unwrap_or((text.trim(), ""));
        let digits = format!("{whole}{fraction:0<2}");
        let is_well_formed = whole.len() + fraction.len() > 0
            && digits.bytes().all(|byte| byte.is_ascii_digit())
            && fraction.len() <= 2
            && whole.len() <= MAX_WHOLE_DIGITS;
        match digits.parse() {
            Ok(hundredths) if is_well_formed => Ok(Self(hundredths)),
            _ => Err(format!("{} is not a number with up to two decimals", quoted(text))),
        }
    }

    /// Reads a typed percentage from 0 to 100, with or without its sign.
    pub fn typed_percent(text: &str) -> Result<Self, String> {
        match Self::typed(text.trim().trim_end_matches('%')) {
            Ok(percent) if percent.is_percent() => Ok(percent),
            _ => Err(format!(
                "{} is not a percentage from 0 to 100, with up to two decimals",
                quoted(text)
            )),
        }
    }

    /// Whether the number is from 0 to 100.
    pub fn is_percent(self) -> bool {
        (0..=Self::HUNDRED.0).contains(&self.0)
    }

    pub fn percent_of(self, amount: Money) -> Money {
        amount.scaled(self.0, Self::HUNDRED.0)
    }
}

/// Writes the number with no more decimals than it needs.
impl fmt::Display for Hundredths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let with_two_decimals = Money::from_minor(self.0).to_string();
        f.write_str(with_two_decimals.trim_end_matches('0').trim_end_matches('.'))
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
