use std::{fmt, ops::Neg};

use serde::{Deserialize, Serialize};

use super::text;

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

    /// The amount with thousands marks, in English.
    pub fn grouped(self) -> String {
        let size = self.0.unsigned_abs();
        format!("{}{}.{:02}", self.sign(), text::grouped(size / 100), size % 100)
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
    use super::*;

    #[test]
    fn less_than_one_keeps_its_sign() {
        assert_eq!(Money(-5).to_string(), "-0.05");
        assert_eq!(Money(-123_456_789).grouped(), "-1,234,567.89");
    }
}
