//! Writing, reading and limiting times of day.

use chrono::{NaiveTime, Timelike};

use super::digits::normalised;
use crate::Wording;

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
            parts.extend([
                (' ', " ".into()),
                ('a', if after_noon { &wording.pm } else { &wording.am }.to_string()),
            ]);
        }
        parts
    }

    /// The next time that is allowed when one part goes up or down. Each part wraps round by itself.
    pub fn stepped(&self, time: NaiveTime, part: char, by: i32) -> Option<NaiveTime> {
        let turned = |now: u32, by: i32, whole: i32| {
            (now.cast_signed() + by).rem_euclid(whole).cast_unsigned()
        };
        let mut times = (1..60).filter_map(|steps| match part {
            'm' => time.with_minute(turned(time.minute(), by * steps, 60)),
            _ => time.with_hour(turned(
                time.hour(),
                by * steps * if part == 'a' { 12 } else { 1 },
                24,
            )),
        });
        times.find(|time| {
            self.spans(*time)
                && !(self.strict && (time.hour() * 60 + time.minute()) % self.step.max(1) != 0)
        })
    }

    /// Reads `20:30`, `20.30`, `2030`, `20`, `8:30 pm` and `8p`, whichever clock is shown.
    pub fn parse(text: &str, wording: &Wording) -> Option<NaiveTime> {
        let squeezed = |text: &str| normalised(text).split_whitespace().collect::<String>();
        let text = squeezed(text);
        let halves = [(&wording.am, "am"), (&wording.pm, "pm")]
            .into_iter()
            .filter(|(word, _)| !word.is_empty());
        let mut in_english = halves
            .filter_map(|(word, half)| Some(text.strip_suffix(&squeezed(word))?.to_owned() + half));
        let text = in_english.next().unwrap_or_else(|| text.clone());
        let (figures, half) = text.split_at(text.find(['a', 'p']).unwrap_or(text.len()));
        let (hour, minute) = match figures.split_once([':', '.', 'h']) {
            Some((hour, "")) => (hour, "00"),
            Some(parts) => parts,
            None if figures.len() > 2 => figures.split_at_checked(figures.len() - 2)?,
            None => (figures, "00"),
        };
        let hour = match (hour.parse::<u32>().ok()?, half.replace('.', "").as_str()) {
            (hour, "") => hour,
            (hour @ 1..=12, "a" | "am") => hour % 12,
            (hour @ 1..=12, "p" | "pm") => hour % 12 + 12,
            _ => return None,
        };
        NaiveTime::from_hms_opt(hour, minute.parse().ok().filter(|_| minute.len() == 2)?, 0)
    }

    fn spans(&self, time: NaiveTime) -> bool {
        self.min.is_none_or(|min| time >= min) && self.max.is_none_or(|max| time <= max)
    }

    pub fn offered(&self) -> Vec<NaiveTime> {
        let minutes = (0..24 * 60).step_by(self.step.max(1) as usize);
        minutes
            .filter_map(|minute| NaiveTime::from_hms_opt(minute / 60, minute % 60, 0))
            .filter(|time| self.spans(*time))
            .collect()
    }

    pub fn read(&self, text: &str, wording: &Wording) -> Result<Option<NaiveTime>, String> {
        let format = |time| self.format(time, wording);
        let example = || format(NaiveTime::from_hms_opt(20, 30, 0).unwrap_or_default());
        match Self::parse(text, wording) {
            _ if text.trim().is_empty() => Ok(None),
            None => Err(wording.not_a_time.replace("{example}", &example())),
            Some(time) if !self.spans(time) => {
                Err(wording.range(self.min.map(format), self.max.map(format)))
            }
            Some(time) if self.strict && !self.offered().contains(&time) => {
                Err(wording.time_off_step.replace("{minutes}", &self.step.to_string()))
            }
            time => Ok(time),
        }
    }
}
