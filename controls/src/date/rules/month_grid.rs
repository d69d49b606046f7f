//! Which days a month shows.

use chrono::{Datelike, Days, NaiveDate, Weekday};

use super::locale::Locale;

/// A month of a year from 1 to 9999.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Month(NaiveDate);

/// One row of a month's grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Week {
    /// Its number in its year.
    pub number: u32,
    /// The seven days, some of which may be in a neighbouring month.
    pub days: [NaiveDate; 7],
}

impl Month {
    /// The month that a date is in, or the nearest that there is.
    pub fn of(date: NaiveDate) -> Self {
        Self::counted(i64::from(date.year()) * 12 + i64::from(date.month0()))
    }

    fn counted(months: i64) -> Self {
        let months = months.clamp(12, 9999 * 12 + 11);
        Self(
            NaiveDate::from_ymd_opt((months / 12) as i32, (months % 12) as u32 + 1, 1)
                .unwrap_or_default(),
        )
    }

    /// Its year.
    pub fn year(self) -> i32 {
        self.0.year()
    }

    /// Its number, from 1.
    pub fn number(self) -> u32 {
        self.0.month()
    }

    /// So many months later, or earlier.
    pub fn plus(self, months: i32) -> Self {
        Self::counted(i64::from(self.year()) * 12 + i64::from(self.0.month0()) + i64::from(months))
    }

    /// This day of the month, or its last if it is shorter.
    pub fn day(self, day: u32) -> NaiveDate {
        self.0.with_day(day.clamp(1, self.0.num_days_in_month().into())).unwrap_or(self.0)
    }

    /// Six weeks that hold the month, so that a calendar keeps its height. Each has its Thursday's ISO 8601 number.
    pub fn weeks(self, first_weekday: Weekday) -> [Week; 6] {
        let start = self.0 - Days::new(self.0.weekday().days_since(first_weekday).into());
        std::array::from_fn(|week| {
            let days: [NaiveDate; 7] =
                std::array::from_fn(|day| start + Days::new((week * 7 + day) as u64));
            Week {
                number: days[Weekday::Thu.days_since(first_weekday) as usize].iso_week().week(),
                days,
            }
        })
    }

    /// The same with a locale's first weekday and its numbers.
    pub fn weeks_in(self, locale: &Locale) -> [Week; 6] {
        // A week belongs to the year that has this day of it.
        let deciding = 7 - locale.first_week_days.clamp(1, 7) as usize;
        self.weeks(locale.first_weekday)
            .map(|week| Week { number: week.days[deciding].ordinal0() / 7 + 1, ..week })
    }
}
