//! Dates as people and their programs write them.

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::{
    date_parts::{DateParts, Year, split_date},
    error::{ParseError, ParseErrorKind},
};
use crate::{text::fold, values::Birthday};

/// How many years ahead a date with a two-digit year may be.
const YEARS_AHEAD: i32 = 20;

/// Which comes first in a date such as 03/04/1988.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// A date taken apart, before it is known whether the day or the month comes first.
#[derive(Clone, Copy, Debug)]
pub struct WrittenDate<'a> {
    source: &'a str,
    parts: DateParts,
}

impl<'a> WrittenDate<'a> {
    /// Reads ISO, dotted, slashed and month-name forms. A time after the date is passed over.
    pub fn parse(source: &'a str) -> Result<Self, ParseError> {
        let folded = fold(source);
        let parts = split_date(without_time(&folded)).ok_or_else(|| not_a_date(source))?;
        Ok(Self { source, parts })
    }

    /// The order, if only one is possible, as in 11/27/1972.
    pub fn order(&self) -> Option<DateOrder> {
        match self.parts {
            DateParts::Unordered { first: 13..=31, second: 1..=12, .. } => {
                Some(DateOrder::DayFirst)
            }
            DateParts::Unordered { first: 1..=12, second: 13..=31, .. } => {
                Some(DateOrder::MonthFirst)
            }
            _ => None,
        }
    }

    /// Whether the date cannot be read without being told the order. A dotted date can: where those
    /// are usual, the day is first.
    pub fn is_ambiguous(&self) -> bool {
        match self.parts {
            DateParts::Unordered { first: first @ 1..=12, second: second @ 1..=12, .. } => {
                first != second && !without_time(self.source).contains('.')
            }
            _ => false,
        }
    }

    /// Whether the date has a year, a month and a day.
    pub fn is_whole(&self) -> bool {
        matches!(
            self.parts,
            DateParts::Ordered { year: Some(_), .. } | DateParts::Unordered { year: Some(_), .. }
        )
    }

    /// The text that follows the date, if any does.
    pub fn time(&self) -> Option<&'a str> {
        self.source.get(without_time(self.source).len() + 1..)
    }

    /// Reads the date as a birthday. A two-digit year is the latest that is not in the future.
    pub fn birthday(&self, order: DateOrder, today: NaiveDate) -> Result<Birthday, ParseError> {
        let birthday = match self.parts {
            DateParts::YearAlone(year) => Birthday::year(year),
            DateParts::Ordered { year, month, day } => resolve(year, month, day, today),
            DateParts::Unordered { year, first, second } => match order {
                DateOrder::DayFirst => resolve(year, second, first, today),
                DateOrder::MonthFirst => resolve(year, first, second, today),
            },
        };
        birthday.ok_or_else(|| not_a_date(self.source))
    }

    /// Reads the date as a calendar day. A two-digit year reaches twenty years ahead, and no year
    /// means this year.
    pub fn date(&self, order: DateOrder, today: NaiveDate) -> Result<NaiveDate, ParseError> {
        let latest = NaiveDate::from_ymd_opt(today.year() + YEARS_AHEAD, 12, 31).unwrap_or(today);
        let date = match self.birthday(order, latest)? {
            Birthday::Date(date) => Some(date),
            Birthday::Day { month, day } => NaiveDate::from_ymd_opt(today.year(), month, day),
            Birthday::Year(_) => None,
        };
        date.ok_or_else(|| not_a_date(self.source))
    }
}

fn not_a_date(source: &str) -> ParseError {
    // A spreadsheet's date that has lost its format is a count of days, with five digits.
    let is_day_count = source.len() == 5 && source.bytes().all(|byte| byte.is_ascii_digit());
    let kind = if is_day_count { ParseErrorKind::DayCount } else { ParseErrorKind::NotADate };
    ParseError::new(kind, source)
}

/// The day that the numbers make, if it exists. A two-digit year goes in the last century that
/// keeps the day from passing `latest`.
fn resolve(year: Option<Year>, month: u32, day: u32, latest: NaiveDate) -> Option<Birthday> {
    let year = match year {
        None => return Birthday::day(month, day),
        Some(Year::Full(year)) => year,
        Some(Year::TwoDigits(digits)) => {
            let year = latest.year() / 100 * 100 + digits;
            let too_late = (year, month, day) > (latest.year(), latest.month(), latest.day());
            if too_late { year - 100 } else { year }
        }
    };
    Birthday::date(year, month, day)
}

/// The text up to the space or `T` that starts its time, or all of it if there is none.
fn without_time(text: &str) -> &str {
    let Some((before, _)) = text.split_once(':') else { return text };
    let date = before.trim_end_matches(|c: char| c.is_ascii_digit());
    date.strip_suffix(['t', 'T', ' ']).unwrap_or(text)
}

#[cfg(test)]
mod tests {
    use greenroom_testing::day;

    use super::{DateOrder::*, *};

    fn birthday(text: &str, order: DateOrder) -> Result<String, ParseError> {
        Ok(WrittenDate::parse(text)?.birthday(order, day("2026-06-15"))?.to_string())
    }

    #[test]
    fn usual_forms_give_the_same_day() {
        for text in [
            "1942-11-27",
            "1942/11/27",
            "19421127",
            "27.11.1942",
            "27/11/42",
            "27-Nov-42",
            "Friday, November 27th, 1942",
            "27. November 1942",
            "27 de noviembre de 1942",
            "1942-11-27T23:30:00-11:00",
            "27.11.1942 0:00",
            "Fr., 27.11.1942",
            "mar. 27 novembre 1942",
            "27 listopada 1942",
        ] {
            assert_eq!(birthday(text, DayFirst).as_deref(), Ok("1942-11-27"), "{text}");
        }
    }

    #[test]
    fn a_year_or_a_day_may_stand_alone() {
        for (text, read) in [
            ("1942", "1942"),
            ("1942.0", "1942"),
            ("--02-29", "--02-29"),
            ("27.11.", "--11-27"),
            ("Nov 27", "--11-27"),
        ] {
            assert_eq!(birthday(text, DayFirst).as_deref(), Ok(read), "{text}");
        }
    }

    #[test]
    fn a_two_figure_birth_year_is_never_in_the_future() {
        assert_eq!(birthday("01.02.60", DayFirst).as_deref(), Ok("1960-02-01"));
        assert_eq!(birthday("15.06.26", DayFirst).as_deref(), Ok("2026-06-15"));
        assert_eq!(birthday("16.06.26", DayFirst).as_deref(), Ok("1926-06-16"));
    }

    #[test]
    fn days_that_do_not_exist_are_refused() {
        for text in [
            "1990-02-30",
            "29.02.1900",
            "13/13/2000",
            "32206",
            "-1942",
            "soon",
            "1 jui 1990",
            "Nov 1942",
            "0000",
        ] {
            assert!(birthday(text, MonthFirst).is_err(), "{text}");
        }
    }

    #[test]
    fn only_slashed_dates_with_two_small_numbers_need_an_order() {
        let ambiguous = |text| WrittenDate::parse(text).unwrap().is_ambiguous();
        assert!(ambiguous("03/04/1988"));
        assert!(ambiguous("03/04/1988 10:00:00.000"));
        assert!(!ambiguous("04/04/1988") && !ambiguous("03.04.1988") && !ambiguous("13/04/1988"));
    }
}

#[cfg(test)]
mod properties {
    use chrono::{NaiveDateTime, TimeDelta};
    use greenroom_testing::day;
    use proptest::{prelude::*, sample::select};

    use super::{DateOrder::*, *};
    use crate::parse::WrittenTime;

    const FORMS: &[(&str, DateOrder)] = &[
        ("%Y-%m-%d", MonthFirst),
        ("%Y/%m/%d", DayFirst),
        ("%d.%m.%Y", DayFirst),
        ("%-d/%-m/%Y", DayFirst),
        ("%-m/%-d/%Y", MonthFirst),
        ("%-d %b %Y", MonthFirst),
        ("%A, %B %-d, %Y", DayFirst),
    ];

    proptest! {
        #![proptest_config(greenroom_testing::seeded(1_000))]

        #[test]
        fn a_moment_reads_back_however_it_is_written(
            minutes in 0..100_000_000_i64,
            (form, order) in select(FORMS),
            clock in select(&[" %H:%M", " %-I:%M %p", "T%H:%M:%S"][..]),
        ) {
            let moment = NaiveDateTime::from(day("1880-01-01")) + TimeDelta::minutes(minutes);
            let text = moment.format(&format!("{form}{clock}")).to_string();
            let written = WrittenDate::parse(&text).unwrap();
            prop_assert_eq!(WrittenTime::parse(&text), None);
            prop_assert!(written.order().is_none_or(|shown| shown == order));
            prop_assert_eq!(written.date(order, day("2026-06-15")), Ok(moment.date()));
            let time = written.time().and_then(WrittenTime::parse).unwrap().time;
            prop_assert_eq!(time, moment.time());
        }

        #[test]
        fn a_date_that_needs_no_order_is_the_same_in_any_that_reads_it(
            text in "[0-9]{1,2}[/-][0-9]{1,2}[/-][0-9]{2}",
        ) {
            let written = WrittenDate::parse(&text).unwrap();
            let first = written.date(DayFirst, day("2026-06-15")).ok();
            let second = written.date(MonthFirst, day("2026-06-15")).ok();
            let agree = first.zip(second).is_none_or(|(first, second)| first == second);
            prop_assert!(written.is_ambiguous() || agree);
        }
    }
}
