//! Birthdays, which may lack their year or their day.

use std::{cmp::Ordering, fmt, str::FromStr};

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::dates::{LEAP_YEAR, YEARS};
use crate::text::quoted;

/// As much of a date of birth as is known. Written `1942-11-27`, `1942` or `--11-27`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub enum Birthday {
    Date(NaiveDate),
    Year(i32),
    Day { month: u32, day: u32 },
}

impl Birthday {
    pub fn date(year: i32, month: u32, day: u32) -> Option<Self> {
        Self::year(year).and(NaiveDate::from_ymd_opt(year, month, day)).map(Self::Date)
    }

    pub fn year(year: i32) -> Option<Self> {
        YEARS.contains(&year).then_some(Self::Year(year))
    }

    pub fn day(month: u32, day: u32) -> Option<Self> {
        let exists = NaiveDate::from_ymd_opt(LEAP_YEAR, month, day).is_some();
        exists.then_some(Self::Day { month, day })
    }

    pub fn known_year(self) -> Option<i32> {
        match self {
            Self::Date(date) => Some(date.year()),
            Self::Year(year) => Some(year),
            Self::Day { .. } => None,
        }
    }

    pub fn month_and_day(self) -> Option<(u32, u32)> {
        match self {
            Self::Date(date) => Some((date.month(), date.day())),
            Self::Day { month, day } => Some((month, day)),
            Self::Year(_) => None,
        }
    }

    /// The next celebration, today included. Outside leap years, 29 February is kept on the 28th.
    pub fn next(self, today: NaiveDate) -> Option<NaiveDate> {
        let (month, day) = self.month_and_day()?;
        (today.year()..=today.year() + 1)
            .filter_map(|year| {
                NaiveDate::from_ymd_opt(year, month, day).or(NaiveDate::from_ymd_opt(year, 2, 28))
            })
            .find(|date| *date >= today)
    }

    /// Whether the next celebration is at most `days` days from today.
    pub fn is_within(self, days: u16, today: NaiveDate) -> bool {
        self.next(today).is_some_and(|next| (next - today).num_days() <= i64::from(days))
    }

    pub fn is_after(self, today: NaiveDate) -> bool {
        self.compare(Self::Date(today)) == Some(Ordering::Greater)
    }

    /// Compares two birthdays on the parts that `other` has and `self` knows. `None` if there is no
    /// such part.
    pub fn compare(self, other: Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Date(this), Self::Date(other)) => Some(this.cmp(&other)),
            (_, Self::Day { month, day }) => Some(self.month_and_day()?.cmp(&(month, day))),
            _ => Some(self.known_year()?.cmp(&other.known_year()?)),
        }
    }
}

impl fmt::Display for Birthday {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Date(date) => write!(f, "{date}"),
            Self::Year(year) => write!(f, "{year:04}"),
            Self::Day { month, day } => write!(f, "--{month:02}-{day:02}"),
        }
    }
}

impl FromStr for Birthday {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let read = || match text.split('-').collect::<Vec<_>>()[..] {
            [year] => Self::year(year.parse().ok()?),
            [year, month, day] => {
                Self::date(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?)
            }
            ["", "", month, day] => Self::day(month.parse().ok()?, day.parse().ok()?),
            _ => None,
        };
        read().ok_or_else(|| format!("{} is not a birthday", quoted(text)))
    }
}

impl From<Birthday> for String {
    fn from(birthday: Birthday) -> Self {
        birthday.to_string()
    }
}

impl TryFrom<String> for Birthday {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

#[cfg(test)]
mod tests {
    use greenroom_testing::day;

    use super::*;

    fn born(text: &str) -> Birthday {
        text.parse().unwrap()
    }

    #[test]
    fn the_next_birthday_may_be_today_or_across_new_year() {
        assert_eq!(born("1980-12-20").next(day("2026-12-20")), Some(day("2026-12-20")));
        assert!(born("--01-03").is_within(14, day("2026-12-20")));
        assert!(!born("--01-04").is_within(14, day("2026-12-20")));
        assert!(!born("1980").is_within(366, day("2026-12-20")));
    }

    #[test]
    fn a_leap_day_birthday_comes_every_year() {
        assert_eq!(born("--02-29").next(day("2027-01-01")), Some(day("2027-02-28")));
        assert_eq!(born("--02-29").next(day("2027-03-01")), Some(day("2028-02-29")));
    }

    #[test]
    fn partial_birthdays_compare_on_what_is_known() {
        assert_eq!(born("1942").compare(born("1942-11-27")), Some(Ordering::Equal));
        assert_eq!(born("1942-11-27").compare(born("--12-01")), Some(Ordering::Less));
        assert_eq!(born("--11-27").compare(born("1942")), None);
    }
}
