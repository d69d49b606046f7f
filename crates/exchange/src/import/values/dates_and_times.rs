//! What a cell of a tour list says of when: a day or several, a time or a span.

use chrono::{NaiveTime, TimeDelta, Timelike};
use greenroom_model::{WrittenDate, WrittenTime, text::quoted};

use super::{
    headers::{is_among, whole},
    looks,
};

const BETWEEN: [&str; 10] =
    [" to ", " until ", " till ", " bis ", " au ", " à ", " - ", "–", "—", "-"];

/// A time as it is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Clock {
    pub written: WrittenTime,
    /// Whether it is written past midnight, as 25:00 is.
    pub is_next_day: bool,
    pub has_half: bool,
    /// Whether it could lack a "pm", as 11:00 could and 09:00 and 20:00 do not.
    pub could_be_later: bool,
}

impl Clock {
    fn parse(text: &str) -> Option<Self> {
        let lower = text.trim().to_lowercase();
        let lower = match lower.trim_start_matches("ab ").trim_start_matches("kl. ") {
            "noon" | "midday" => "12pm",
            "midnight" => "12am",
            other => other,
        };
        let hour: u32 = lower.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()?;
        let is_next_day = (24..30).contains(&hour);
        let written = match is_next_day {
            true => WrittenTime::parse(&format!("{}{}", hour - 24, lower.get(2..)?)),
            false => WrittenTime::parse(lower),
        }?;
        let has_half = lower.replace('.', "").ends_with('m');
        let is_bare = lower.bytes().all(|byte| byte.is_ascii_digit() || byte == b':');
        let could_be_later = is_bare && (1..=12).contains(&hour) && !lower.starts_with('0');
        Some(Self { written, is_next_day, has_half, could_be_later })
    }

    /// The same for one end of a span, which may be an hour alone: the 8 of "8–11pm".
    fn parse_end(text: &str) -> Option<Self> {
        Self::parse(text)
            .or_else(|| Self::parse(&text.trim().replace('.', ":")))
            .or_else(|| Self::parse(&format!("{}:00", text.trim())))
    }

    pub fn time(self) -> NaiveTime {
        self.written.time
    }

    /// Gives one of two times the "am" or "pm" that only the other has, so that they lie closest.
    pub fn settle(start: Self, end: Self) -> (Self, Self) {
        let later = |clock: Self| Self {
            written: WrittenTime { time: clock.time() + TimeDelta::hours(12), ..clock.written },
            ..clock
        };
        let length = |(start, end): &(Self, Self)| {
            (end.time().num_seconds_from_midnight() + 86_400
                - start.time().num_seconds_from_midnight())
                % 86_400
        };
        let other =
            match (start.has_half && end.could_be_later, end.has_half && start.could_be_later) {
                (true, _) => (start, later(end)),
                (_, true) => (later(start), end),
                _ => (start, end),
            };
        std::cmp::min_by_key((start, end), other, length)
    }
}

#[derive(Default)]
pub struct When<'a> {
    pub first: Option<Day<'a>>,
    pub last: Option<WrittenDate<'a>>,
    pub from: Option<Clock>,
    pub until: Option<Clock>,
}

#[derive(Clone, Copy)]
pub enum Day<'a> {
    Whole(WrittenDate<'a>),
    /// The 12 of "12–14 March 2027".
    OfMonth(u32),
}

/// The whole dates in a cell.
pub fn dates(cell: &str) -> impl Iterator<Item = WrittenDate<'_>> {
    let When { first, last, .. } = When::parse(cell).unwrap_or_default();
    let first = if let Some(Day::Whole(date)) = first { Some(date) } else { None };
    first.into_iter().chain(last)
}

impl<'a> When<'a> {
    pub fn parse(cell: &'a str) -> Result<Self, String> {
        if let Some(when) =
            Self::times(cell).or_else(|| Self::one_day(cell)).or_else(|| Self::days(cell))
        {
            return Ok(when);
        }
        let reason = match WrittenDate::parse(cell) {
            Ok(date) if date.is_whole() => {
                format!("{} is not a time", quoted(date.time().unwrap_or(cell)))
            }
            Err(reason) if reason.contains("spreadsheet") => reason,
            _ => format!("{} is neither a whole date nor a time such as 20:30", quoted(cell)),
        };
        Err(reason)
    }

    /// A time, a span, or word that there is none yet.
    fn times(text: &str) -> Option<Self> {
        const NO_TIME: &str =
            "allday ganztagig ganztags offen folgt tobeannounced tobeconfirmed adefinir aconfirmer";
        if text.is_empty()
            || looks::is_placeholder(text)
            || !text.contains(|c: char| c.is_ascii_digit()) && is_among(&whole(text), NO_TIME)
        {
            return Some(Self::default());
        } else if let Some(from) = Clock::parse(text) {
            return Some(Self { from: Some(from), ..Self::default() });
        }
        BETWEEN.iter().filter_map(|between| text.split_once(between)).find_map(|(start, end)| {
            // Two bare numbers are more likely days.
            Clock::parse(start).or(Clock::parse(end))?;
            let is_open = is_among(&whole(end), "late end close openend ende")
                || looks::is_placeholder(end.trim());
            let (from, until) = (Clock::parse_end(start)?, Clock::parse_end(end));
            (is_open || until.is_some()).then(|| Self {
                from: Some(from),
                until,
                ..Self::default()
            })
        })
    }

    fn one_day(cell: &'a str) -> Option<Self> {
        let whole = |text| WrittenDate::parse(text).ok().filter(WrittenDate::is_whole);
        let with = |date, times: Self| Self { first: Some(Day::Whole(date)), ..times };
        if let Some(date) = whole(cell) {
            let time = date.time().unwrap_or_default();
            // In 2027-03-12T20:00-05:00 the rest is a time zone, and no span.
            let is_iso = cell.strip_suffix(time).is_some_and(|day| day.ends_with('T'))
                && time.len() == 11
                && time.get(5..6) == Some("-");
            let zoned = is_iso.then(|| time.replacen('-', "+", 1));
            if let Some(times) = Self::times(zoned.as_deref().unwrap_or(time)) {
                return Some(with(date, times));
            }
        }
        // Such as "12 Mar 2027, 8pm", which has no colon to go by.
        cell.match_indices(' ').take(8).find_map(|(at, _)| {
            let date = whole(&cell[..at]).filter(|date| date.time().is_none())?;
            let rest = cell[at..].trim_start_matches([' ', '@', '-', '–', ',']);
            Some(with(date, Self::times(rest.trim_start_matches("at ").trim_start_matches("um "))?))
        })
    }

    fn days(cell: &'a str) -> Option<Self> {
        BETWEEN.iter().filter_map(|between| cell.split_once(between)).find_map(|(start, end)| {
            let Self { first: Some(Day::Whole(last)), from: until, .. } =
                Self::one_day(end.trim())?
            else {
                return None;
            };
            let alone = start
                .trim()
                .trim_end_matches('.')
                .parse()
                .ok()
                .map(|day| Self { first: Some(Day::OfMonth(day)), ..Self::default() });
            Some(Self { last: Some(last), until, ..alone.or_else(|| Self::one_day(start.trim()))? })
        })
    }
}
