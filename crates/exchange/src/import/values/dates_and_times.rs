//! Reading the dates and times in one cell: a day or several, a time or a span of times.

use std::ops::Range;

use chrono::{Datelike, NaiveDate, NaiveTime, TimeDelta, Timelike};
use greenroom_model::{
    DateOrder, ImportFault, ParseError, ParseErrorKind, ValueFault, WrittenDate, WrittenTime,
    text::squashed,
};

use super::{cell_patterns::is_placeholder, word_lists::is_among};

/// What may stand between the start and the end of a span.
const SPAN_SEPARATORS: [&str; 10] =
    [" to ", " until ", " till ", " bis ", " au ", " à ", " - ", "–", "—", "-"];
const NO_TIME_YET: &str =
    "allday ganztagig ganztags offen folgt tobeannounced tobeconfirmed adefinir aconfirmer";
const OPEN_END: &str = "late end close openend ende";
/// The hours by which the night after a day is written, as in 25:00.
const NEXT_DAY_HOURS: Range<u32> = 24..30;
/// An entry's date before this year is a slip, or a program's way to write no date.
const FIRST_LEDGER_YEAR: i32 = 1901;
const SECONDS_PER_DAY: u32 = 86_400;
/// The most words that a date before a time may have.
const MAX_DATE_WORDS: usize = 8;

/// A time of day, with what its notation leaves open.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClockTime {
    pub written: WrittenTime,
    /// Whether the time is written past midnight, as 25:00 is.
    pub is_next_day: bool,
    has_am_or_pm: bool,
    /// Whether the time could lack a "pm", as 11:00 could and 09:00 and 20:00 do not.
    could_be_pm: bool,
}

impl ClockTime {
    fn parse(text: &str) -> Option<Self> {
        let lower = text.trim().to_lowercase();
        let lower = match lower.trim_start_matches("ab ").trim_start_matches("kl. ") {
            "noon" | "midday" => "12pm",
            "midnight" => "12am",
            other => other,
        };
        let hour: u32 = lower.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()?;
        let is_next_day = NEXT_DAY_HOURS.contains(&hour);
        let written = if is_next_day {
            WrittenTime::parse(&format!("{}{}", hour - 24, lower.get(2..)?))?
        } else {
            WrittenTime::parse(lower)?
        };
        let has_am_or_pm = lower.replace('.', "").ends_with('m');
        let is_bare = lower.bytes().all(|byte| byte.is_ascii_digit() || byte == b':');
        let could_be_pm = is_bare && (1..=12).contains(&hour) && !lower.starts_with('0');
        Some(Self { written, is_next_day, has_am_or_pm, could_be_pm })
    }

    /// Reads one end of a span, which may be an hour alone: the 8 of "8–11pm".
    fn parse_in_span(text: &str) -> Option<Self> {
        Self::parse(text)
            .or_else(|| Self::parse(&text.trim().replace('.', ":")))
            .or_else(|| Self::parse(&format!("{}:00", text.trim())))
    }

    pub fn time(self) -> NaiveTime {
        self.written.time
    }

    fn plus_half_a_day(self) -> Self {
        let time = self.time() + TimeDelta::hours(12);
        Self { written: WrittenTime { time, ..self.written }, ..self }
    }

    /// Where only one of two times has "am" or "pm", reads the other so that the span is shortest.
    pub fn shortest_span(start: Self, end: Self) -> (Self, Self) {
        let alternative = if start.has_am_or_pm && end.could_be_pm {
            (start, end.plus_half_a_day())
        } else if end.has_am_or_pm && start.could_be_pm {
            (start.plus_half_a_day(), end)
        } else {
            return (start, end);
        };
        let seconds = |clock: &Self| clock.time().num_seconds_from_midnight();
        let length = |(start, end): &(Self, Self)| {
            (seconds(end) + SECONDS_PER_DAY - seconds(start)) % SECONDS_PER_DAY
        };
        std::cmp::min_by_key((start, end), alternative, length)
    }
}

/// The days and times in one cell, as they are written.
#[derive(Default)]
pub struct WrittenSpan<'a> {
    pub first_day: Option<FirstDay<'a>>,
    pub last_day: Option<WrittenDate<'a>>,
    pub from: Option<ClockTime>,
    pub until: Option<ClockTime>,
}

#[derive(Clone, Copy)]
pub enum FirstDay<'a> {
    Whole(WrittenDate<'a>),
    /// A day that takes its month from the last day: the 12 of "12–14 March 2027".
    OfMonth(u32),
}

/// The whole dates in a cell.
pub fn dates_in(cell: &str) -> impl Iterator<Item = WrittenDate<'_>> {
    let span = WrittenSpan::recognise(cell).unwrap_or_default();
    let first = match span.first_day {
        Some(FirstDay::Whole(date)) => Some(date),
        _ => None,
    };
    first.into_iter().chain(span.last_day)
}

/// The day in a cell that dates money, or `None` if the cell has no whole date.
pub fn ledger_day(
    cell: &str,
    order: DateOrder,
    today: NaiveDate,
) -> Result<Option<NaiveDate>, ParseError> {
    let mut dates = dates_in(cell);
    let Some(written) = dates.next() else { return Ok(None) };
    let day = written.date(order, today)?;
    if day.year() < FIRST_LEDGER_YEAR || dates.next().is_some() {
        return Err(ParseError::new(ParseErrorKind::NotADate, cell));
    }
    Ok(Some(day))
}

impl<'a> WrittenSpan<'a> {
    pub fn parse(cell: &'a str) -> Result<Self, ImportFault> {
        Self::recognise(cell).ok_or_else(|| match WrittenDate::parse(cell) {
            Ok(date) if date.is_whole() => ValueFault::NotATime.of(date.time().unwrap_or(cell)),
            // Only the date parser has advice for a spreadsheet's count of days.
            Err(error) if error.kind == ParseErrorKind::DayCount => ImportFault::Parse(error),
            _ => ValueFault::NotADateOrTime.of(cell),
        })
    }

    fn recognise(cell: &'a str) -> Option<Self> {
        Self::times(cell).or_else(|| Self::one_day(cell)).or_else(|| Self::several_days(cell))
    }

    /// Reads a time, a span of times, or words that say that there is no time yet.
    fn times(text: &str) -> Option<Self> {
        let says_no_time = || {
            !text.contains(|c: char| c.is_ascii_digit()) && is_among(&squashed(text), NO_TIME_YET)
        };
        if text.is_empty() || is_placeholder(text) || says_no_time() {
            return Some(Self::default());
        }
        if let Some(from) = ClockTime::parse(text) {
            return Some(Self { from: Some(from), ..Self::default() });
        }
        splits(text).find_map(|(start, end)| {
            // Two bare numbers are more likely days, so at least one must be a time by itself.
            ClockTime::parse(start).or(ClockTime::parse(end))?;
            let from = ClockTime::parse_in_span(start)?;
            let until = ClockTime::parse_in_span(end);
            let is_open = is_among(&squashed(end), OPEN_END) || is_placeholder(end.trim());
            if until.is_none() && !is_open {
                return None;
            }
            Some(Self { from: Some(from), until, ..Self::default() })
        })
    }

    /// Reads a date, and any times after it.
    fn one_day(cell: &'a str) -> Option<Self> {
        let whole_date = |text| WrittenDate::parse(text).ok().filter(WrittenDate::is_whole);
        let on = |date, times: Self| Self { first_day: Some(FirstDay::Whole(date)), ..times };
        if let Some(date) = whole_date(cell) {
            let time = date.time().unwrap_or_default();
            // In 2027-03-12T20:00-05:00, the -05:00 is a time zone. Its minus is made a plus, so
            // that it is not read as the end of a span.
            let has_zone = cell.strip_suffix(time).is_some_and(|day| day.ends_with('T'))
                && matches!(time.as_bytes(), [_, _, _, _, _, b'-', _, _, _, _, _]);
            let times =
                if has_zone { Self::times(&time.replacen('-', "+", 1)) } else { Self::times(time) };
            if let Some(times) = times {
                return Some(on(date, times));
            }
        }
        // A time such as that of "12 Mar 2027, 8pm" has no colon to find it by, so try each space.
        cell.match_indices(' ').take(MAX_DATE_WORDS).find_map(|(at, _)| {
            let date = whole_date(&cell[..at]).filter(|date| date.time().is_none())?;
            let rest = cell[at..].trim_start_matches([' ', '@', '-', '–', ',']);
            let times = Self::times(rest.trim_start_matches("at ").trim_start_matches("um "))?;
            Some(on(date, times))
        })
    }

    fn several_days(cell: &'a str) -> Option<Self> {
        splits(cell).find_map(|(start, end)| {
            let end = Self::one_day(end.trim())?;
            let Some(FirstDay::Whole(last_day)) = end.first_day else { return None };
            let start = match start.trim().trim_end_matches('.').parse() {
                Ok(day) => Self { first_day: Some(FirstDay::OfMonth(day)), ..Self::default() },
                Err(_) => Self::one_day(start.trim())?,
            };
            Some(Self { last_day: Some(last_day), until: end.from, ..start })
        })
    }
}

/// Each way to split a text into the start and the end of a span.
fn splits(text: &str) -> impl Iterator<Item = (&str, &str)> {
    SPAN_SEPARATORS.iter().filter_map(|separator| text.split_once(separator))
}
