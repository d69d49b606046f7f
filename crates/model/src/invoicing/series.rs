//! Invoice numbers, made from a pattern such as `{YYYY}-{NNNN}`.

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

/// The longest pattern once its date is filled in: a number of 30 characters, and two braces.
const MAX_PATTERN_LENGTH: usize = 32;

/// A pattern that makes no series of numbers.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
#[error(
    "write it like {{YYYY}}-{{NNNN}}: one counter of N’s in braces, with {{YYYY}}, {{YY}}, {{MM}}, \
     letters, figures or - / . _ round it, up to 30 in all"
)]
pub struct BadPattern;

/// The invoice numbers that a pattern gives on one day.
pub struct NumberSeries {
    prefix: String,
    /// The counter is padded with zeros to this many digits.
    width: usize,
    suffix: String,
}

impl NumberSeries {
    pub fn of(pattern: &str, date: NaiveDate) -> Result<Self, BadPattern> {
        let dated = pattern
            .replace("{YYYY}", &format!("{:04}", date.year()))
            .replace("{YY}", &format!("{:02}", date.year() % 100))
            .replace("{MM}", &format!("{:02}", date.month()));
        let (prefix, rest) = dated.split_once('{').ok_or(BadPattern)?;
        let (counter, suffix) = rest.split_once('}').ok_or(BadPattern)?;
        let is_counter = !counter.is_empty() && counter.bytes().all(|letter| letter == b'N');
        if is_counter && is_plain(prefix) && is_plain(suffix) && dated.len() <= MAX_PATTERN_LENGTH {
            Ok(Self { prefix: prefix.into(), width: counter.len(), suffix: suffix.into() })
        } else {
            Err(BadPattern)
        }
    }

    /// What tells the series from others. The counter's width is no part of that.
    pub fn name(&self) -> String {
        format!("{}#{}", self.prefix, self.suffix)
    }

    pub fn number(&self, serial: i64) -> String {
        format!("{}{serial:0width$}{}", self.prefix, self.suffix, width = self.width)
    }
}

/// Whether the text may stand before or after the counter.
fn is_plain(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii_alphanumeric() || "-/._ ".contains(c))
}

#[cfg(test)]
mod tests {
    use greenroom_testing::day;

    use super::*;

    #[test]
    fn a_pattern_has_one_counter_whose_width_makes_no_other_series() {
        let of = |pattern| NumberSeries::of(pattern, day("2031-03-04"));
        assert_eq!(of("R{YY}{MM}/{NNN}a").unwrap().number(7), "R3103/007a");
        assert_eq!(of("{N}").unwrap().number(1234), "1234");
        assert_eq!(of("A{N}").unwrap().name(), of("A{NNN}").unwrap().name());
        for pattern in ["", "{YYYY}", "{N}{N}", "{}", "={N}", "{N}\n", "{X}"] {
            assert!(of(pattern).is_err(), "{pattern}");
        }
    }
}
