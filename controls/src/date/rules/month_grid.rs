//! Which days a month shows.

use chrono::{Datelike, Days, NaiveDate, Weekday};

use super::locale::Locale;

const FIRST_YEAR: i64 = 1;
const LAST_YEAR: i64 = 9999;

/// A month of a particular year, from the year 1 to 9999.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Month(NaiveDate);

/// One row of a month's grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Week {
    /// The week's number in its year.
    pub number: u32,
    /// The seven days, some of which may be in a neighbouring month.
    pub days: [NaiveDate; 7],
}

impl Month {
    /// The month that a date is in, or the nearest month if the date is outside the years 1 to
    /// 9999.
    pub fn of(date: NaiveDate) -> Self {
        Self::from_month_count(i64::from(date.year()) * 12 + i64::from(date.month0()))
    }

    /// The month that is this many months after January of the year 0.
    fn from_month_count(months: i64) -> Self {
        let months = months.clamp(FIRST_YEAR * 12, LAST_YEAR * 12 + 11);
        let year = (months / 12) as i32;
        let month = (months % 12) as u32 + 1;
        Self(NaiveDate::from_ymd_opt(year, month, 1).unwrap_or_default())
    }

    /// The month's year.
    pub fn year(self) -> i32 {
        self.0.year()
    }

    /// The month's number, from 1 for January.
    pub fn number(self) -> u32 {
        self.0.month()
    }

    /// The month that is `months` later, or earlier if negative.
    pub fn plus(self, months: i32) -> Self {
        Self::from_month_count(
            i64::from(self.year()) * 12 + i64::from(self.0.month0()) + i64::from(months),
        )
    }

    /// The date of this day of the month, or of the month's last day if the month is shorter.
    pub fn day(self, day: u32) -> NaiveDate {
        self.0.with_day(day.clamp(1, self.0.num_days_in_month().into())).unwrap_or(self.0)
    }

    /// The six weeks that hold the month: always six, so that a calendar keeps its height. Each
    /// week has the ISO 8601 number of its Thursday.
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

    /// The six weeks that hold the month, with a locale's first weekday and week numbers.
    pub fn weeks_in(self, locale: &Locale) -> [Week; 6] {
        // A week belongs to the year that its day at this index is in.
        let deciding_day = 7 - locale.first_week_days.clamp(1, 7) as usize;
        self.weeks(locale.first_weekday)
            .map(|week| Week { number: week.days[deciding_day].ordinal0() / 7 + 1, ..week })
    }
}
