//! Times of day as people and their programs write them.

use chrono::NaiveTime;

/// A time to the minute, on the clock that it was written in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WrittenTime {
    pub time: NaiveTime,
    /// Whether it had seconds or a time zone, which are not kept.
    pub had_more: bool,
}

impl WrittenTime {
    /// Reads `20:30`, `8:30 PM`, `8pm`, `20h30`, `20.30 Uhr` and `20:30:00+02:00`.
    pub fn parse(source: &str) -> Option<Self> {
        let text: String = source.to_lowercase().split_whitespace().collect();
        let text = text.replace("a.m.", "am").replace("p.m.", "pm");
        let unzoned = match text.rsplit_once(['+', '-']) {
            // An offset follows seconds or an ISO minute; "20:00-22:00" is a span.
            Some((time, offset)) if time.len() >= 8 && is_offset(offset) => time,
            Some((time, offset)) if text.contains('+') && is_offset(offset) => time,
            _ => text.strip_suffix('z').or(text.strip_suffix("utc")).unwrap_or(&text),
        };
        let figures = unzoned.trim_end_matches(char::is_alphabetic);
        let parts: Vec<u32> = figures.split([':', '.', 'h']).map(number).collect::<Option<_>>()?;
        let hour = match (parts.first()?, &unzoned[figures.len()..]) {
            (hour @ 1..=12, "am") => hour % 12,
            (hour @ 1..=12, "pm") => hour % 12 + 12,
            (hour, "h" | "uhr") => *hour,
            // A bare number, or one with a point, may be a spreadsheet's fraction of a day.
            (hour, "") if figures.contains([':', 'h']) => *hour,
            _ => return None,
        };
        let is_whole = figures.split([':', '.', 'h']).skip(1).take(2).all(|part| part.len() == 2);
        let time = NaiveTime::from_hms_opt(hour, parts.get(1).copied().unwrap_or(0), 0)?;
        let had_more = unzoned.len() < text.len() || parts.iter().skip(2).any(|part| *part > 0);
        (is_whole && parts.len() <= 4).then_some(Self { time, had_more })
    }
}

fn number(figures: &str) -> Option<u32> {
    figures.bytes().all(|byte| byte.is_ascii_digit()).then(|| figures.parse().ok())?
}

fn is_offset(text: &str) -> bool {
    number(&text.replace(':', "")).is_some_and(|offset| offset <= 1400)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Option<(String, bool)> {
        WrittenTime::parse(text).map(|read| (read.time.format("%H:%M").to_string(), read.had_more))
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
