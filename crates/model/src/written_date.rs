//! Dates as people and their programs write them.

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::{
    Birthday,
    text::{fold, quoted, words},
};

/// Which comes first in a date such as 03/04/1988.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// In the languages of western Europe and Polish, folded. Three letters or more of any of them name the month.
const MONTHS: [&str; 12] = [
    "january januari janvier enero gennaio janeiro styczen stycznia janner",
    "february februari fevrier febrero febbraio fevereiro luty lutego",
    "march marz mrz maerz mars marzo marco maart mrt marts marzec marca",
    "april avril abril aprile kwiecien kwietnia",
    "may maio mayo maggio mei maja",
    "june junio juin giugno junho czerwiec czerwca",
    "july julio juillet luglio julho lipiec lipca",
    "augusti augustus aout agosto sierpien sierpnia",
    "september septembre septiembre settembre setembro wrzesien wrzesnia",
    "october oktober octobre octubre ottobre outubro pazdziernika",
    "november novembre noviembre novembro listopada",
    "december dezember decembre diciembre dicembre dezembro desember grudzien grudnia",
];
const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
/// They count only before a whole date, since some start as a month does.
const OTHER_WEEKDAYS: &str = "montag dienstag mittwoch donnerstag freitag samstag sonnabend sonntag lundi mardi \
    mercredi jeudi vendredi samedi dimanche lunes martes miercoles jueves viernes sabado domingo lunedi martedi \
    mercoledi giovedi venerdi sabato domenica maandag dinsdag woensdag donderdag vrijdag zaterdag zondag mandag \
    tisdag tirsdag onsdag torsdag fredag lordag sondag tuesday wednesday thursday sunday";

#[derive(Clone, Copy, Debug)]
enum Year {
    Whole(i32),
    TwoFigures(i32),
}

#[derive(Clone, Copy, Debug)]
enum Shape {
    YearAlone(i32),
    Settled {
        year: Option<Year>,
        month: u32,
        day: u32,
    },
    /// Two numbers, either of which may be the day.
    Open {
        year: Option<Year>,
        first: u32,
        second: u32,
    },
}

/// A date taken apart, before it is known whether the day or the month comes first.
#[derive(Clone, Copy, Debug)]
pub struct WrittenDate<'a> {
    source: &'a str,
    shape: Shape,
}

impl<'a> WrittenDate<'a> {
    /// Reads ISO, dotted, slashed and month-name forms. A time after the date is passed over.
    pub fn parse(source: &'a str) -> Result<Self, String> {
        let folded = fold(source);
        let shape = shape_of(without_time(&folded));
        shape.map(|shape| Self { source, shape }).ok_or_else(|| not_a_date(source))
    }

    /// The order, if only one is possible, as in 11/27/1972.
    pub fn order(&self) -> Option<DateOrder> {
        match self.shape {
            Shape::Open { first: 13..=31, second: 1..=12, .. } => Some(DateOrder::DayFirst),
            Shape::Open { first: 1..=12, second: 13..=31, .. } => Some(DateOrder::MonthFirst),
            _ => None,
        }
    }

    /// Whether the order must be told. Dotted dates need not: where they are usual, the day is first.
    pub fn is_ambiguous(&self) -> bool {
        matches!(self.shape, Shape::Open { first: a @ 1..=12, second: b @ 1..=12, .. } if a != b)
            && !without_time(self.source).contains('.')
    }

    /// Whether it lacks nothing of a date.
    pub fn is_whole(&self) -> bool {
        matches!(
            self.shape,
            Shape::Settled { year: Some(_), .. } | Shape::Open { year: Some(_), .. }
        )
    }

    /// What follows the date, if anything does.
    pub fn time(&self) -> Option<&'a str> {
        self.source.get(without_time(self.source).len() + 1..)
    }

    /// As a birthday: a two-figure year is the latest that is not in the future.
    pub fn birthday(&self, order: DateOrder, today: NaiveDate) -> Result<Birthday, String> {
        let birthday = match self.shape {
            Shape::YearAlone(year) => Birthday::year(year),
            Shape::Settled { year, month, day } => place(year, month, day, today),
            Shape::Open { year, first, second } => match order {
                DateOrder::DayFirst => place(year, second, first, today),
                DateOrder::MonthFirst => place(year, first, second, today),
            },
        };
        birthday.ok_or_else(|| not_a_date(self.source))
    }

    /// As a whole date: a two-figure year reaches twenty years ahead, and no year means this one.
    pub fn date(&self, order: DateOrder, today: NaiveDate) -> Result<NaiveDate, String> {
        let horizon = NaiveDate::from_ymd_opt(today.year() + 20, 12, 31).unwrap_or(today);
        match self.birthday(order, horizon)? {
            Birthday::Date(date) => Some(date),
            Birthday::Day { month, day } => NaiveDate::from_ymd_opt(today.year(), month, day),
            Birthday::Year(_) => None,
        }
        .ok_or_else(|| not_a_date(self.source))
    }
}

fn not_a_date(source: &str) -> String {
    let is_day_count = source.len() == 5 && source.bytes().all(|byte| byte.is_ascii_digit());
    let hint = if is_day_count { " (format the spreadsheet's column as dates)" } else { "" };
    format!("{} is not a date{hint}", quoted(source))
}

fn place(year: Option<Year>, month: u32, day: u32, latest: NaiveDate) -> Option<Birthday> {
    let year = match year {
        None => return Birthday::day(month, day),
        Some(Year::Whole(year)) => year,
        Some(Year::TwoFigures(figures)) => {
            let year = latest.year() / 100 * 100 + figures;
            let too_late = (year, month, day) > (latest.year(), latest.month(), latest.day());
            if too_late { year - 100 } else { year }
        }
    };
    Birthday::date(year, month, day)
}

fn without_time(text: &str) -> &str {
    let Some((before, _)) = text.split_once(':') else { return text };
    let date = before.trim_end_matches(|c: char| c.is_ascii_digit());
    date.strip_suffix(['t', 'T', ' ']).unwrap_or(text)
}

fn shape_of(text: &str) -> Option<Shape> {
    let whole = |figures: &str| figures.parse().ok().map(Year::Whole);
    let mut parts: Vec<&str> = words(text).filter(|word| !is_filler(word)).collect();
    if let [first, _, _, _] = parts[..]
        && first.len() >= 2
        && OTHER_WEEKDAYS.split(' ').any(|day| day.starts_with(first))
    {
        parts.remove(0);
    }
    if let Some(at) = parts.iter().position(|word| word.starts_with(|c: char| !c.is_ascii_digit()))
    {
        return with_month_name(&parts, at);
    }
    if !parts.iter().all(|part| part.bytes().all(|byte| byte.is_ascii_digit())) {
        return None;
    }
    let settled = |year, month: &str, day: &str| {
        Some(Shape::Settled { year, month: month.parse().ok()?, day: day.parse().ok()? })
    };
    let open = |year, first: &str, second: &str| {
        Some(Shape::Open { year, first: first.parse().ok()?, second: second.parse().ok()? })
    };
    match parts[..] {
        [month, day] if text.starts_with("--") => settled(None, month, day),
        [both] if text.starts_with("--") && both.len() == 4 => {
            settled(None, &both[..2], &both[2..])
        }
        // A column of years with gaps leaves some programs as 1942.0.
        [year] | [year, "0"] if year.len() == 4 && text.trim_end_matches(".0") == year => {
            year.parse().ok().map(Shape::YearAlone)
        }
        [all] if all.len() == 8 => settled(whole(&all[..4]), &all[4..6], &all[6..]),
        [year, month, day] if year.len() == 4 => settled(whole(year), month, day),
        [first, second, year] => open(Some(year_of(year)?), first, second),
        [first, second] if first.len() <= 2 && second.len() <= 2 => open(None, first, second),
        _ => None,
    }
}

fn with_month_name(parts: &[&str], at: usize) -> Option<Shape> {
    let month = month_of(parts.get(at)?)?;
    let (day, year) = match (at, parts) {
        (1, [year, _, day]) if year.len() == 4 && year_of(year).is_some() => (day, Some(year)),
        (0, [_, day, year]) | (1, [day, _, year]) => (day, Some(year)),
        (0, [_, day]) | (1, [day, _]) => (day, None),
        _ => return None,
    };
    let day =
        ["st", "nd", "rd", "th", "er"].iter().find_map(|end| day.strip_suffix(end)).unwrap_or(day);
    let year = match year {
        Some(figures) => Some(year_of(figures)?),
        None => None,
    };
    Some(Shape::Settled { year, month, day: day.parse().ok()? })
}

fn year_of(figures: &str) -> Option<Year> {
    match figures.len() {
        2 => figures.parse().ok().map(Year::TwoFigures),
        4 => figures.parse().ok().map(Year::Whole),
        _ => None,
    }
}

fn month_of(word: &str) -> Option<u32> {
    let mut named = (1..).zip(MONTHS).filter(|(_, names)| {
        word.len() >= 3 && names.split(' ').any(|name| name.starts_with(word))
    });
    named.next().filter(|_| named.next().is_none()).map(|(month, _)| month)
}

fn is_filler(word: &str) -> bool {
    matches!(word, "de" | "of" | "at" | "um" | "den" | "le" | "the")
        || word.len() >= 3 && WEEKDAYS.iter().any(|day| day.starts_with(word))
}

#[cfg(test)]
mod tests {
    use greenroom_testing::day;

    use super::{DateOrder::*, *};

    fn birthday(text: &str, order: DateOrder) -> Result<String, String> {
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
    use greenroom_testing::day;
    use proptest::{prelude::*, sample::select};

    use super::{DateOrder::*, *};
    use crate::WrittenTime;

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
            let moment = chrono::NaiveDateTime::from(day("1880-01-01")) + chrono::TimeDelta::minutes(minutes);
            let text = moment.format(&format!("{form}{clock}")).to_string();
            let written = WrittenDate::parse(&text).unwrap();
            prop_assert_eq!(WrittenTime::parse(&text), None);
            prop_assert!(written.order().is_none_or(|shown| shown == order));
            prop_assert_eq!(written.date(order, day("2026-06-15")), Ok(moment.date()));
            prop_assert_eq!(written.time().and_then(WrittenTime::parse).unwrap().time, moment.time());
        }

        #[test]
        fn a_date_that_needs_no_order_is_the_same_in_any_that_reads_it(text in "[0-9]{1,2}[/-][0-9]{1,2}[/-][0-9]{2}") {
            let written = WrittenDate::parse(&text).unwrap();
            let [first, second] = [DayFirst, MonthFirst].map(|order| written.date(order, day("2026-06-15")).ok());
            prop_assert!(written.is_ambiguous() || first.zip(second).is_none_or(|(first, second)| first == second));
        }
    }
}
