use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Money, text::quoted};

/// A percentage or a quantity, with up to two decimals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Hundredths(pub i64);

impl Hundredths {
    pub const ONE: Self = Self(100);
    pub const HUNDRED: Self = Self(10_000);

    /// Takes either decimal mark, and no thousands mark.
    pub fn typed(text: &str) -> Result<Self, String> {
        let (whole, part) = text.trim().split_once(['.', ',']).unwrap_or((text.trim(), ""));
        let figures = format!("{whole}{part:0<2}");
        let is_number =
            whole.len() + part.len() > 0 && figures.bytes().all(|byte| byte.is_ascii_digit());
        let number =
            figures.parse().ok().filter(|_| is_number && part.len() <= 2 && whole.len() <= 9);
        number
            .map(Self)
            .ok_or_else(|| format!("{} is not a number with up to two decimals", quoted(text)))
    }

    pub fn typed_percent(text: &str) -> Result<Self, String> {
        (Self::typed(text.trim().trim_end_matches('%')).ok().filter(|percent| percent.is_percent()))
            .ok_or_else(|| {
                format!(
                    "{} is not a percentage from 0 to 100, with up to two decimals",
                    quoted(text)
                )
            })
    }

    pub fn is_percent(self) -> bool {
        (0..=Self::HUNDRED.0).contains(&self.0)
    }

    pub fn percent_of(self, amount: Money) -> Money {
        amount.scaled(self.0, Self::HUNDRED.0)
    }
}

/// With no more decimals than it needs.
impl fmt::Display for Hundredths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            Money::from_minor(self.0).to_string().trim_end_matches('0').trim_end_matches('.'),
        )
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
