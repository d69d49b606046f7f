//! A cell's text as its number format shows it, but in a notation that cannot be misread.

use calamine::{Data, ExcelDateTime};
use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use greenroom_model::WrittenAmount;

use crate::read::converted::ANNOTATION;

/// In a mask, the place of a digit that is shown even if it is a leading zero.
pub const REQUIRED_DIGIT: char = '\0';
/// In a mask, the place of a digit that may stay empty.
const OPTIONAL_DIGIT: char = '\u{1}';
const SECONDS_PER_DAY: i64 = 86_400;
/// A cell's date below this many days is read as a time, and not as a day in 1900. That allows for
/// times after midnight that are written as 24:00 to 29:59.
const MAX_TIME_IN_DAYS: f64 = 1.25;

/// The parts of a number format that matter to an import.
#[derive(Default)]
pub struct NumberFormat {
    /// The decimals that are shown; with `None`, as many as the number has.
    pub decimals: Option<usize>,
    /// The pattern of whole numbers that are codes, such as `00000`: text and places for digits.
    pub mask: Option<String>,
    pub currency: Option<String>,
    pub has_time: bool,
}

fn is_digit_place(c: char) -> bool {
    c == REQUIRED_DIGIT || c == OPTIONAL_DIGIT
}

impl NumberFormat {
    /// Reads a format code, such as `#,##0.00 [$€-407]`.
    pub fn parse(code: &str) -> Self {
        let mut mask = String::new();
        let mut decimals = None;
        let mut is_grouped = false;
        let mut has_time = false;
        let mut is_plain_number = true;
        // The format of a phone number has a condition, and its long form after that.
        let section =
            if code.starts_with("[<") { code.split(';').nth(1).unwrap_or(code) } else { code };
        let mut letters = section.chars();
        while let Some(letter) = letters.next() {
            let mut text_until =
                |end| -> String { letters.by_ref().take_while(|c| *c != end).collect() };
            match letter {
                ';' => break,
                '"' => mask += &text_until('"'),
                '[' => {
                    // Of all that goes in brackets, only a currency is shown, without its locale.
                    if let Some(tag) = text_until(']').strip_prefix('$') {
                        mask += tag.split('-').next().unwrap_or_default();
                    }
                }
                '\\' => mask.extend(letters.next()),
                // The letter after either of these is only padding.
                '_' | '*' => {
                    letters.next();
                }
                '0' | '#' | '?' => {
                    mask.push(if letter == '0' { REQUIRED_DIGIT } else { OPTIONAL_DIGIT });
                    decimals = decimals.map(|count| count + 1);
                }
                '.' => decimals = Some(0),
                ',' => is_grouped = true,
                'h' | 'H' => has_time = true,
                '%' | 'E' | 'e' | '/' | '@' => is_plain_number = false,
                other => mask.push(other),
            }
        }
        if !is_plain_number || has_time || !mask.contains(is_digit_place) {
            return Self { has_time, ..Self::default() };
        }
        let one_unit = format!("1 {}", mask.replace(is_digit_place, "").trim());
        let currency =
            WrittenAmount::parse(&one_unit).ok().and_then(|one| one.currency().map(str::to_owned));
        let has_inner_marks =
            mask.trim_matches(|c| !is_digit_place(c)).contains(|c| !is_digit_place(c));
        let has_leading_zeros = mask.contains(&String::from_iter([REQUIRED_DIGIT; 2]));
        let is_code = decimals.is_none()
            && !is_grouped
            && currency.is_none()
            && (has_leading_zeros || has_inner_marks);
        Self {
            decimals: Some(decimals.unwrap_or(0)),
            mask: is_code.then_some(mask),
            currency,
            has_time,
        }
    }

    /// The cell's text. A number that is shown rounded has the exact one as its annotation.
    pub fn show(&self, cell: &Data) -> String {
        match cell {
            Data::Int(number) => self.number(*number as f64),
            Data::Float(number) => self.number(*number),
            Data::DateTime(moment) => self.moment(moment),
            // An ods file's time of day, as PT20H30M00S.
            Data::DurationIso(span) => {
                span.trim_start_matches("PT").trim_end_matches('S').replace(['H', 'M'], ":")
            }
            other => other.to_string().replace(ANNOTATION, "\u{fffd}"),
        }
    }

    fn number(&self, number: f64) -> String {
        // A spreadsheet keeps fifteen figures, and subtracting leaves noise in the last of them.
        let kept: f64 = format!("{number:.14e}").parse().unwrap_or(number);
        // Adding zero turns -0 into 0.
        let exact = (format!("{kept:.8}").parse().unwrap_or(kept) + 0.0).to_string();
        let (whole, fraction) = exact.split_once('.').unwrap_or((&exact, ""));
        if let Some(mask) = &self.mask
            && fraction.is_empty()
            && number >= 0.0
        {
            return masked(whole, mask);
        }
        let currency = self.currency.as_ref().map(|sign| format!(" {sign}")).unwrap_or_default();
        match self.decimals {
            // Two decimals fit an amount, so they are kept even where fewer are shown.
            Some(shown @ 0..=2) if fraction.len() > 2 => {
                // A spreadsheet rounds by the decimal digits, and away from zero.
                let figures: f64 = format!("{whole}{}.{}", &fraction[..shown], &fraction[shown..])
                    .parse()
                    .unwrap_or(0.0);
                let rounded = figures.round() / 10_f64.powi(shown as i32) + 0.0;
                format!("{rounded:.shown$}{currency}{ANNOTATION}{exact}")
            }
            // Three decimals could be taken for thousands, so a fourth is added.
            _ if fraction.len() == 3 => format!("{exact}0{currency}"),
            _ => exact + &currency,
        }
    }

    fn moment(&self, moment: &ExcelDateTime) -> String {
        let days = moment.as_f64();
        // Round to the second, since 20:30 as a fraction of a day falls just short of itself.
        let seconds = (days.fract() * SECONDS_PER_DAY as f64).round() as i64;
        let is_first_date = days == 1.0 && !self.has_time && moment.is_datetime();
        if (0.0..MAX_TIME_IN_DAYS).contains(&days) && !is_first_date {
            let seconds = seconds + days as i64 * SECONDS_PER_DAY;
            return format!("{:02}:{:02}:{:02}", seconds / 3_600, seconds / 60 % 60, seconds % 60);
        }
        if !moment.is_datetime() {
            return days.to_string();
        }
        let (year, month, day, ..) = moment.to_ymd_hms_milli();
        let date = NaiveDate::from_ymd_opt(year.into(), month.into(), day.into());
        let pattern = if seconds % SECONDS_PER_DAY == 0 && !self.has_time {
            "%Y-%m-%d"
        } else {
            "%Y-%m-%d %H:%M:%S"
        };
        let exact = date.and_then(|date| {
            NaiveDateTime::from(date).checked_add_signed(TimeDelta::try_seconds(seconds)?)
        });
        match exact {
            Some(exact) => exact.format(pattern).to_string(),
            None => format!("{year:04}-{month:02}-{day:02}"),
        }
    }
}

/// Fills a mask's places with digits from the right. The first place takes all that are left.
fn masked(digits: &str, mask: &str) -> String {
    let first_place = mask.find(is_digit_place);
    let mut digits = digits.chars().rev();
    let mut reversed = Vec::new();
    for (at, place) in mask.char_indices().rev() {
        match place {
            REQUIRED_DIGIT => reversed.push(digits.next().unwrap_or('0')),
            OPTIONAL_DIGIT => reversed.extend(digits.next()),
            other => reversed.push(other),
        }
        if Some(at) == first_place {
            reversed.extend(&mut digits);
        }
    }
    reversed.into_iter().rev().collect()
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
            assert_eq!(NumberFormat::parse(format).show(&Data::Float(number)), shown, "{format}");
        }
    }
}
