//! Times of day as people and their programs write them.

use chrono::NaiveTime;

/// What may stand between hours, minutes, seconds and a fraction of a second.
const SEPARATORS: [char; 3] = [':', '.', 'h'];
/// The largest offset from UTC, 14:00, with its colon left out.
const MAX_OFFSET: u32 = 1400;

/// A time to the minute, on the clock that it was written in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WrittenTime {
    pub time: NaiveTime,
    /// Whether the text had seconds or a time zone, which are not kept.
    pub had_seconds_or_zone: bool,
}

impl WrittenTime {
    /// Reads `20:30`, `8:30 PM`, `8pm`, `20h30`, `20.30 Uhr` and `20:30:00+02:00`.
    pub fn parse(source: &str) -> Option<Self> {
        let text: String = source.to_lowercase().split_whitespace().collect();
        let text = text.replace("a.m.", "am").replace("p.m.", "pm");
        let local = without_zone(&text);
        let clock = local.trim_end_matches(char::is_alphabetic);
        let suffix = &local[clock.len()..];
        let parts: Vec<u32> = clock.split(SEPARATORS).map(parse_digits).collect::<Option<_>>()?;
        let hour = match (parts.first()?, suffix) {
            (hour @ 1..=12, "am") => hour % 12,
            (hour @ 1..=12, "pm") => hour % 12 + 12,
            (hour, "h" | "uhr") => *hour,
            // A bare number, or one with a point, may be a spreadsheet's fraction of a day.
            (hour, "") if clock.contains([':', 'h']) => *hour,
            _ => return None,
        };
        let mut minutes_and_seconds = clock.split(SEPARATORS).skip(1).take(2);
        if parts.len() > 4 || minutes_and_seconds.any(|part| part.len() != 2) {
            return None;
        }
        let time = NaiveTime::from_hms_opt(hour, parts.get(1).copied().unwrap_or(0), 0)?;
        let had_zone = local.len() < text.len();
        let had_seconds = parts.iter().skip(2).any(|part| *part > 0);
        Some(Self { time, had_seconds_or_zone: had_zone || had_seconds })
    }
}

/// A time in lower case, without its offset, `z` or `utc`.
fn without_zone(text: &str) -> &str {
    match text.rsplit_once(['+', '-']) {
        // A minus starts an offset only after seconds; "20:00-22:00" is a span.
        Some((time, offset)) if time.len() >= "20:30:00".len() && is_offset(offset) => time,
        Some((time, offset)) if text.contains('+') && is_offset(offset) => time,
        _ => text.strip_suffix('z').or(text.strip_suffix("utc")).unwrap_or(text),
    }
}

/// Reads a number that has nothing but digits. `str::parse` would take a plus too.
fn parse_digits(text: &str) -> Option<u32> {
    if text.bytes().all(|byte| byte.is_ascii_digit()) { text.parse().ok() } else { None }
}

fn is_offset(text: &str) -> bool {
    parse_digits(&text.replace(':', "")).is_some_and(|offset| offset <= MAX_OFFSET)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Option<(String, bool)> {
        WrittenTime::parse(text)
            .map(|read| (read.time.format("%H:%M").to_string(), read.had_seconds_or_zone))
    }

    #[test]
    fn usual_forms_give_the_same_minute() {
        for text in
            ["20:30", "8:30 PM", "8:30:00\u{202f}p.m.", "20h30", "20.30 Uhr", "20:30:00.000"]
        {
            assert_eq!(read(text), Some(("20:30".into(), false)), "{text}");
        }
        for text in ["20:30:15", "20:30Z", "20:30+02:00", "20:30:00-0500"] {
            assert_eq!(read(text), Some(("20:30".into(), true)), "{text}");
        }
        assert_eq!(read("12am"), Some(("00:00".into(), false)));
        assert_eq!(read("12:05 pm"), Some(("12:05".into(), false)));
    }

    #[test]
    fn what_could_be_something_else_is_no_time() {
        for text in [
            "8",
            "0.25",
            "10.05",
            "8:00-10:00",
            "25:00",
            "13:00 am",
            "8:5",
            "late",
            "",
            "13.05.2026 20:30",
            "3.04.26 8:30",
        ] {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
