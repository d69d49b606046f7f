//! Percentages and quantities.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::money::Money;

/// A percentage or a quantity, with up to two decimals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Hundredths(pub i64);

impl Hundredths {
    pub const ONE: Self = Self(100);
    pub const HUNDRED: Self = Self(10_000);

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
