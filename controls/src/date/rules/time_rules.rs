//! Formatting, parsing and limiting times of day.

use chrono::{NaiveTime, Timelike};

use super::digits::normalised;
use crate::Wording;

/// Which times a time picker accepts, and how it writes them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TimeRules {
    pub twelve_hours: bool,
    pub min: Option<NaiveTime>,
    pub max: Option<NaiveTime>,
    /// Minutes between the times that are offered, counted from midnight.
    pub step: u32,
    /// Whether a time between two steps is refused.
    pub strict: bool,
}

impl TimeRules {
    pub fn format(&self, time: NaiveTime, wording: &Wording) -> String {
        self.parts(time, wording).into_iter().map(|(_, text)| text).collect()
    }

    /// The pieces of a time's text: `h` for the hour, `m` for the minute, and `a` for AM or PM.
    pub fn parts(&self, time: NaiveTime, wording: &Wording) -> Vec<(char, String)> {
        let (after_noon, hour) = time.hour12();
        let hour = if self.twelve_hours { hour.to_string() } else { format!("{:02}", time.hour()) };
        let mut parts =
            vec![('h', hour), (':', ":".into()), ('m', format!("{:02}", time.minute()))];
        if self.twelve_hours {
            let half = if after_noon { &wording.pm } else { &wording.am };
            parts.extend([(' ', " ".into()), ('a', half.to_string())]);
        }
        parts
    }

    /// The next allowed time when one part steps up or down. Each part wraps without carrying into
    /// the next.
    pub fn stepped(&self, time: NaiveTime, part: char, by: i32) -> Option<NaiveTime> {
        let wrapped = |current: u32, by: i32, modulus: i32| {
            (current.cast_signed() + by).rem_euclid(modulus).cast_unsigned()
        };
        let mut times = (1..60).filter_map(|steps| match part {
            'm' => time.with_minute(wrapped(time.minute(), by * steps, 60)),
            'a' => time.with_hour(wrapped(time.hour(), by * steps * 12, 24)),
            _ => time.with_hour(wrapped(time.hour(), by * steps, 24)),
        });
        times.find(|time| {
            let is_on_step = (time.hour() * 60 + time.minute()) % self.step.max(1) == 0;
            self.is_within_limits(*time) && (is_on_step || !self.strict)
        })
    }

    /// Parses `20:30`, `20.30`, `2030`, `20`, `8:30 pm` and `8p`, whichever clock is shown.
    pub fn parse(text: &str, wording: &Wording) -> Option<NaiveTime> {
        let without_spaces = |text: &str| normalised(text).split_whitespace().collect::<String>();
        let mut text = without_spaces(text);
        // The wording's own AM and PM are replaced by the English ones, which are parsed below.
        for (word, english) in [(&wording.am, "am"), (&wording.pm, "pm")] {
            if !word.is_empty()
                && let Some(before) = text.strip_suffix(&without_spaces(word))
            {
                text = format!("{before}{english}");
                break;
            }
        }
        let (digits, half) = text.split_at(text.find(['a', 'p']).unwrap_or(text.len()));
        let (hour, minute) = match digits.split_once([':', '.', 'h']) {
            Some((hour, "")) => (hour, "00"),
            Some(parts) => parts,
            None if digits.len() > 2 => digits.split_at_checked(digits.len() - 2)?,
            None => (digits, "00"),
        };
        let hour = match (hour.parse::<u32>().ok()?, half.replace('.', "").as_str()) {
            (hour, "") => hour,
            (hour @ 1..=12, "a" | "am") => hour % 12,
            (hour @ 1..=12, "p" | "pm") => hour % 12 + 12,
            _ => return None,
        };
        if minute.len() != 2 {
            return None;
        }
        NaiveTime::from_hms_opt(hour, minute.parse().ok()?, 0)
    }

    fn is_within_limits(&self, time: NaiveTime) -> bool {
        self.min.is_none_or(|min| time >= min) && self.max.is_none_or(|max| time <= max)
    }

    /// The times to list: one at each step that is within the limits.
    pub fn offered(&self) -> Vec<NaiveTime> {
        let minutes = (0..24 * 60).step_by(self.step.max(1) as usize);
        minutes
            .filter_map(|minute| NaiveTime::from_hms_opt(minute / 60, minute % 60, 0))
            .filter(|time| self.is_within_limits(*time))
            .collect()
    }

    /// Parses a field's text and checks it against the rules. Empty text is `Ok(None)`.
    pub fn read(&self, text: &str, wording: &Wording) -> Result<Option<NaiveTime>, String> {
        let format = |time| self.format(time, wording);
        let example = || format(NaiveTime::from_hms_opt(20, 30, 0).unwrap_or_default());
        match Self::parse(text, wording) {
            _ if text.trim().is_empty() => Ok(None),
            None => Err(wording.not_a_time.replace("{example}", &example())),
            Some(time) if !self.is_within_limits(time) => {
                Err(wording.range(self.min.map(format), self.max.map(format)))
            }
            Some(time) if self.strict && !self.offered().contains(&time) => {
                Err(wording.time_off_step.replace("{minutes}", &self.step.to_string()))
            }
            time => Ok(time),
        }
    }
}
