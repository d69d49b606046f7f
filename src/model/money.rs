use std::{fmt, ops::Neg};

use serde::{Deserialize, Serialize};

use super::{DecimalMark, WrittenAmount, text};

/// An exact amount, in hundredths of the book's currency.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Money(i64);

impl Money {
    pub const ZERO: Self = Self(0);
    /// The most that one amount or balance may be. Totals may be more.
    pub const MAX: Self = Self(99_999_999_999_999);

    pub const fn from_minor(minor: i64) -> Self {
        Self(minor)
    }

    pub const fn minor(self) -> i64 {
        self.0
    }

    pub const fn abs(self) -> Self {
        Self(self.0.saturating_abs())
    }

    /// The amount with thousands marks, for the screen.
    pub fn grouped(self) -> String {
        let size = self.0.unsigned_abs();
        format!("{}{}.{:02}", self.sign(), text::grouped(size / 100), size % 100)
    }

    /// Reads an amount from a form: as the app shows them, or with an unmistakable decimal comma.
    pub fn typed(input: &str) -> Result<Self, String> {
        let written = WrittenAmount::parse(input)?;
        if written.is_ambiguous() && input.contains('.') {
            return Err(format!(
                "{} could be read two ways; write it with two decimals or none",
                text::quoted(input)
            ));
        }
        written.read(written.mark().unwrap_or(DecimalMark::Point))
    }

    fn sign(self) -> &'static str {
        if self.0 < 0 { "-" } else { "" }
    }
}

/// The plain decimal form that files hold: `-1209.00`.
impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = self.0.unsigned_abs();
        write!(f, "{}{}.{:02}", self.sign(), size / 100, size % 100)
    }
}

impl Neg for Money {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.saturating_neg())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn less_than_one_keeps_its_sign() {
        assert_eq!(Money(-5).to_string(), "-0.05");
        assert_eq!(Money(-123_456_789).grouped(), "-1,234,567.89");
    }

    #[test]
    fn a_form_takes_either_decimal_mark_but_does_not_guess() {
        assert_eq!(Money::typed("12,50"), Ok(Money(1250)));
        assert_eq!(Money::typed("1,250"), Ok(Money(125_000)));
        assert!(Money::typed("1.250").unwrap_err().contains("two ways"));
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn what_is_shown_reads_back(minor in -Money::MAX.0..=Money::MAX.0, shift in 0..47) {
            let amount = Money(minor / (1_i64 << shift));
            prop_assert_eq!(Money::typed(&amount.grouped()), Ok(amount));
            prop_assert_eq!(Money::typed(&amount.to_string()), Ok(amount));
        }
    }
}
