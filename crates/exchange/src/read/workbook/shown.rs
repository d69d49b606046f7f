//! A cell as its number format shows it, in forms that any reader takes alike.

use calamine::{Data, ExcelDateTime};
use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use greenroom_model::WrittenAmount;

use crate::converted::ASIDE;

/// What counts of a number format.
#[derive(Default)]
pub struct Look {
    /// With none, as many as it has.
    pub decimals: Option<usize>,
    /// For whole numbers that are codes, such as `00000`. Each place for a figure is `\0`, or `\x01` if it may stay empty.
    pub mask: Option<String>,
    pub currency: Option<String>,
    pub has_time: bool,
}

impl Look {
    /// From a format code, such as `#,##0.00 [$€-407]`.
    pub fn of(code: &str) -> Self {
        let (mut mask, mut decimals, mut rest) = (String::new(), None, code);
        let (mut is_grouped, mut has_time, mut is_other) = (false, false, false);
        // The format of a phone number has a condition, and its long form after that.
        if code.starts_with("[<") {
            rest = code.split(';').nth(1).unwrap_or(code);
        }
        while let Some(letter) = rest.chars().next().filter(|letter| *letter != ';') {
            rest = &rest[letter.len_utf8()..];
            let mut until = |end| {
                let inner;
                (inner, rest) = rest.split_once(end).unwrap_or((rest, ""));
                inner
            };
            match letter {
                '"' => mask += until('"'),
                '[' => {
                    mask += until(']')
                        .strip_prefix('$')
                        .and_then(|tag| tag.split('-').next())
                        .unwrap_or_default()
                }
                '\\' | '_' | '*' => {
                    let mut letters = rest.chars();
                    mask.extend(letters.next().filter(|_| letter == '\\'));
                    rest = letters.as_str();
                }
                '0' | '#' | '?' => {
                    mask.push(if letter == '0' { '\0' } else { '\u{1}' });
                    decimals = decimals.map(|count| count + 1);
                }
                '.' => decimals = Some(0),
                ',' => is_grouped = true,
                'h' | 'H' => has_time = true,
                '%' | 'E' | 'e' | '/' | '@' => is_other = true,
                other => mask.push(other),
            }
        }
        let is_place = |c: char| c < '\u{2}';
        if is_other || has_time || !mask.contains(is_place) {
            return Self { has_time, ..Self::default() };
        }
        let currency = WrittenAmount::parse(&format!("1 {}", mask.replace(is_place, "").trim()))
            .ok()
            .and_then(|one| one.currency().map(str::to_owned));
        let has_inner_marks = mask.trim_matches(|c| !is_place(c)).contains(|c| !is_place(c));
        let is_code = decimals.is_none()
            && !is_grouped
            && currency.is_none()
            && (mask.contains("\0\0") || has_inner_marks);
        Self {
            decimals: Some(decimals.unwrap_or(0)),
            mask: is_code.then_some(mask),
            currency,
            has_time,
        }
    }

    pub fn show(&self, cell: &Data) -> String {
        match cell {
            Data::Int(number) => self.number(*number as f64),
            Data::Float(number) => self.number(*number),
            Data::DateTime(moment) => self.moment(moment),
            // An ods file's time of day, as PT20H30M00S.
            Data::DurationIso(span) => {
                span.trim_start_matches("PT").trim_end_matches('S').replace(['H', 'M'], ":")
            }
            other => other.to_string().replace(ASIDE, "\u{fffd}"),
        }
    }

    fn number(&self, number: f64) -> String {
        // A spreadsheet keeps fifteen figures, and subtracting leaves noise in the last of them.
        let kept: f64 = format!("{number:.14e}").parse().unwrap_or(number);
        let exact = (format!("{kept:.8}").parse().unwrap_or(kept) + 0.0).to_string();
        let (whole, fraction) = exact.split_once('.').unwrap_or((&exact, ""));
        if let Some(mask) = self.mask.as_deref().filter(|_| fraction.is_empty() && number >= 0.0) {
            return masked(whole, mask);
        }
        let currency = self.currency.as_ref().map(|sign| format!(" {sign}")).unwrap_or_default();
        match self.decimals {
            // What an amount can hold is kept, even where fewer decimals are shown.
            Some(shown @ 0..=2) if fraction.len() > 2 => {
                // By the decimal figures and away from zero, as a spreadsheet rounds.
                let figures: f64 = format!("{whole}{}.{}", &fraction[..shown], &fraction[shown..])
                    .parse()
                    .unwrap_or(0.0);
                let rounded = figures.round() / 10_f64.powi(shown as i32) + 0.0;
                format!("{rounded:.shown$}{currency}{ASIDE}{exact}")
            }
            // Three decimals could be taken for thousands.
            _ if fraction.len() == 3 => format!("{exact}0{currency}"),
            _ => exact + &currency,
        }
    }

    fn moment(&self, moment: &ExcelDateTime) -> String {
        // To the nearest second: as a fraction of a day, 20:30 falls just short of it.
        let (days, seconds) =
            (moment.as_f64(), (moment.as_f64().fract() * 86_400.0).round() as i64);
        // Up to 29:59 is the night after, and no day of 1900.
        if (0.0..1.25).contains(&days) && (days != 1.0 || self.has_time || !moment.is_datetime()) {
            let seconds = seconds + days as i64 * 86_400;
            return format!("{:02}:{:02}:{:02}", seconds / 3_600, seconds / 60 % 60, seconds % 60);
        } else if !moment.is_datetime() {
            return days.to_string();
        }
        let (year, month, day, ..) = moment.to_ymd_hms_milli();
        let date = NaiveDate::from_ymd_opt(year.into(), month.into(), day.into());
        let pattern =
            if seconds % 86_400 == 0 && !self.has_time { "%Y-%m-%d" } else { "%Y-%m-%d %H:%M:%S" };
        let exact = date.and_then(|date| {
            NaiveDateTime::from(date).checked_add_signed(TimeDelta::try_seconds(seconds)?)
        });
        exact.map_or_else(
            || format!("{year:04}-{month:02}-{day:02}"),
            |exact| exact.format(pattern).to_string(),
        )
    }
}

/// Fills the places from the right. The first takes all the figures that are left.
fn masked(figures: &str, mask: &str) -> String {
    let (first, mut figures, mut shown) =
        (mask.find(['\0', '\u{1}']), figures.chars().rev(), Vec::new());
    for (at, place) in mask.char_indices().rev() {
        match place {
            '\0' => shown.push(figures.next().unwrap_or('0')),
            '\u{1}' => shown.extend(figures.next()),
            other => shown.push(other),
        }
        if Some(at) == first {
            shown.extend(&mut figures);
        }
    }
    shown.into_iter().rev().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_read_as_its_format_shows_it() {
        for (format, number, shown) in [
            ("00000", 42.0, "00042"),
            ("00000", 1_234_567.0, "1234567"),
            ("\"C-\"000", 7.0, "C-007"),
            ("[<=9999999]###\\-####;\\(###\\)\\ ###\\-####", 5_550_100_100.0, "(555) 010-0100"),
            ("#,##0.00", 2.675, "2.68\u{0}2.675"),
            ("0.00;[Red]-0.00", -0.125, "-0.13\u{0}-0.125"),
            ("#,##0", 185.18, "185.18"),
            ("#,##0", 1_250.0, "1250"),
            ("0.000", 1.234, "1.2340"),
            ("_-* #,##0.00\\ [$€-407]_-", 12.5, "12.5 €"),
            ("General", 1_234.56 - 1_234.5, "0.06"),
            ("General", 999_999_999_999.99, "999999999999.99"),
            ("General", -1e-13, "0"),
        ] {
            assert_eq!(Look::of(format).show(&Data::Float(number)), shown, "{format}");
        }
    }
}
