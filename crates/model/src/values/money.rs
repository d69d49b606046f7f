//! Exact amounts of money.

use std::{
    fmt,
    iter::Sum,
    ops::{Add, AddAssign, Neg, Sub, SubAssign},
};

use serde::{Deserialize, Serialize};

use crate::text;

/// An exact amount, in hundredths of the book's currency. Its arithmetic saturates.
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

    /// The amount times `part / whole`, to the cent, with halves rounded away from zero. The result
    /// is zero if `whole` is.
    pub fn scaled(self, part: i64, whole: i64) -> Self {
        let product = i128::from(self.0) * i128::from(part);
        let whole = i128::from(whole);
        let magnitude = (product.abs() + whole.abs() / 2).checked_div(whole.abs()).unwrap_or(0);
        let sign = (product.signum() * whole.signum()) as i64;
        Self(i64::try_from(magnitude).unwrap_or(i64::MAX) * sign)
    }

    /// Splits the amount in the proportion of the weights. The parts add up to the amount exactly.
    pub fn split(self, weights: &[Self]) -> Vec<Self> {
        let total_weight: Self = weights.iter().copied().sum();
        let mut weight_so_far = Self::ZERO;
        let mut allotted = Self::ZERO;
        let mut parts = Vec::with_capacity(weights.len());
        // Rounding the running total, and not each part, keeps the errors from adding up.
        for weight in weights {
            weight_so_far += *weight;
            let running_total = self.scaled(weight_so_far.0, total_weight.0);
            parts.push(running_total - allotted);
            allotted = running_total;
        }
        parts
    }

    /// The amount with thousands marks, in English.
    pub fn grouped(self) -> String {
        let magnitude = self.0.unsigned_abs();
        format!("{}{}.{:02}", self.sign(), text::grouped(magnitude / 100), magnitude % 100)
    }

    fn sign(self) -> &'static str {
        if self.0 < 0 { "-" } else { "" }
    }
}

/// The plain decimal form that files hold: `-1209.00`.
impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let magnitude = self.0.unsigned_abs();
        write!(f, "{}{}.{:02}", self.sign(), magnitude / 100, magnitude % 100)
    }
}

impl Neg for Money {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.saturating_neg())
    }
}

impl Add for Money {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Sub for Money {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl AddAssign for Money {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for Money {
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl Sum for Money {
    fn sum<I: Iterator<Item = Self>>(amounts: I) -> Self {
        amounts.fold(Self::ZERO, Add::add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halves_go_away_from_zero_and_parts_add_up() {
        assert_eq!([5, -5, 4, 15].map(|minor| Money(minor).scaled(1, 10).0), [1, -1, 0, 2]);
        assert_eq!(
            Money(100).split(&[Money(1), Money(0), Money(1), Money(1)]),
            [33, 0, 34, 33].map(Money)
        );
    }

    #[test]
    fn less_than_one_keeps_its_sign() {
        assert_eq!(Money(-5).to_string(), "-0.05");
        assert_eq!(Money(-123_456_789).grouped(), "-1,234,567.89");
    }
}
