//! Tax rates.

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::money::Money;

/// A tax rate in thousandths of a percent, since some have three decimals: 9.975% is 9975.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct TaxRate(pub i64);

impl TaxRate {
    pub const ZERO: Self = Self(0);
    const ONE_PERCENT: i64 = 1_000;
    const HUNDRED_PERCENT: i64 = 100 * Self::ONE_PERCENT;

    pub const fn percent(whole: i64) -> Self {
        Self(whole * Self::ONE_PERCENT)
    }

    /// Whether the rate is from 0 to 100%.
    pub fn is_in_range(self) -> bool {
        (0..=Self::HUNDRED_PERCENT).contains(&self.0)
    }

    pub fn tax_on(self, net: Money) -> Money {
        net.scaled(self.0, Self::HUNDRED_PERCENT)
    }
}

/// Writes the percentage with no more decimals than it needs.
impl fmt::Display for TaxRate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let whole = self.0 / Self::ONE_PERCENT;
        let thousandths = (self.0 % Self::ONE_PERCENT).abs();
        let with_three_decimals = format!("{whole}.{thousandths:03}");
        f.write_str(with_three_decimals.trim_end_matches('0').trim_end_matches('.'))
    }
}

/// Documents hold a rate in hundredths of a percent, so a third decimal is a fraction: 997.5.
impl Serialize for TaxRate {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        if self.0 % 10 == 0 {
            out.serialize_i64(self.0 / 10)
        } else {
            out.serialize_f64(self.0 as f64 / 10.0)
        }
    }
}

impl<'de> Deserialize<'de> for TaxRate {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let hundredths = f64::deserialize(input)?;
        Ok(Self((hundredths * 10.0).round() as i64))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rate_is_stored_as_released_documents_hold_it() {
        for (rate, json, shown) in [(19_000, "1900", "19"), (9_975, "997.5", "9.975")] {
            assert_eq!(serde_json::to_string(&TaxRate(rate)).unwrap(), json);
            assert_eq!(serde_json::from_str::<TaxRate>(json).unwrap(), TaxRate(rate));
            assert_eq!(TaxRate(rate).to_string(), shown);
        }
        assert_eq!(TaxRate(9_975).tax_on(Money::from_minor(100_000)).minor(), 9_975);
    }
}
