//! Formatting and parsing dates by a pattern.

use std::borrow::Cow;

use chrono::{Datelike, NaiveDate};
use unicode_normalization::char::is_combining_mark;

use super::{digits::normalised, locale::Locale};

/// A pattern for formatting and parsing dates: `d` or `dd` for the day, `M`, `MM`, `MMM` or `MMMM`
/// for the month, and `yy` or `yyyy` for the year, with anything between them.
///
/// ```
/// # use {chrono::NaiveDate, greenroom_controls::{DatePattern, Locale}};
/// let pattern = DatePattern::from("dd.MM.yyyy");
/// let date = NaiveDate::from_ymd_opt(1942, 11, 7).unwrap();
/// let latest = NaiveDate::from_ymd_opt(2030, 1, 1).unwrap();
/// assert_eq!(pattern.format(date, &Locale::DE_DE), "07.11.1942");
/// assert_eq!(pattern.parse("7.11.42", &Locale::DE_DE, latest), Some(date));
/// ```
///
/// The default pattern is empty, and stands for the locale's pattern.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct DatePattern(Cow<'static, str>);

impl From<&'static str> for DatePattern {
    fn from(pattern: &'static str) -> Self {
        Self(pattern.into())
    }
}

impl From<String> for DatePattern {
    fn from(pattern: String) -> Self {
        Self(pattern.into())
    }
}

impl DatePattern {
    /// The pattern as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// This pattern, or the locale's if this one is empty.
    pub(crate) fn or_locale_default(self, locale: &Locale) -> Self {
        if self.0.is_empty() { locale.date_pattern.into() } else { self }
    }

    /// Each run of one repeated character in the pattern, with its length.
    fn runs(&self) -> Vec<(char, usize)> {
        let letters: Vec<char> = self.0.chars().collect();
        letters.chunk_by(|a, b| a == b).map(|run| (run[0], run.len())).collect()
    }

    /// Formats a date.
    pub fn format(&self, date: NaiveDate, locale: &Locale) -> String {
        self.parts(date, locale).into_iter().map(|(_, text)| text).collect()
    }

    /// The text that each run of the pattern gives for a date, with the run's letter.
    pub(crate) fn parts(&self, date: NaiveDate, locale: &Locale) -> Vec<(char, String)> {
        let part = |(letter, width): (char, usize)| match (letter, width) {
            ('d', _) => format!("{:0width$}", date.day()),
            ('M', 1 | 2) => format!("{:0width$}", date.month()),
            ('M', 3) => locale.short_month(date.month()).to_owned(),
            ('M', _) => locale.month(date.month()).to_owned(),
            ('y', 2) => format!("{:02}", date.year().rem_euclid(100)),
            ('y', _) => format!("{:04}", date.year()),
            _ => letter.to_string().repeat(width),
        };
        self.clone()
            .or_locale_default(locale)
            .runs()
            .into_iter()
            .map(|run| (run.0, part(run)))
            .collect()
    }

    /// Parses a date as the pattern formats it. It also accepts a date in the pattern's order or in
    /// ISO order, with any separators and any form of the month. The digits may be any script's.
    ///
    /// A two-digit year is read as the last such year that does not put the date after `latest`.
    pub fn parse(&self, text: &str, locale: &Locale, latest: NaiveDate) -> Option<NaiveDate> {
        let runs = self.clone().or_locale_default(locale).runs();
        let text = normalised(text);
        let date = |(day, month, year): DateParts| {
            let year = match (year.len(), year.parse::<u16>().ok().map(i32::from)?) {
                (4, year @ 1..) => year,
                (2, digits) => {
                    let year = latest.year() / 100 * 100 + digits;
                    if (year, month, day) > (latest.year(), latest.month(), latest.day()) {
                        year - 100
                    } else {
                        year
                    }
                }
                _ => return None,
            };
            NaiveDate::from_ymd_opt(year, month, day)
        };
        parse_exactly(&runs, text.trim(), locale)
            .and_then(date)
            .or_else(|| parse_loosely(&runs, &text, locale).and_then(date))
    }
}

/// The day, the month, and the digits of the year.
type DateParts<'a> = (u32, u32, &'a str);

/// Parses text that follows the pattern character by character.
fn parse_exactly<'a>(
    runs: &[(char, usize)],
    mut text: &'a str,
    locale: &Locale,
) -> Option<DateParts<'a>> {
    let mut day = 0;
    let mut month = 0;
    let mut year = "";
    for run in runs {
        let digits = text.bytes().take_while(u8::is_ascii_digit).count();
        let length = match *run {
            ('d', _) => {
                day = text[..digits.min(2)].parse().ok()?;
                digits.min(2)
            }
            ('M', 1 | 2) => {
                month = text[..digits.min(2)].parse().ok()?;
                digits.min(2)
            }
            ('M', width) => {
                let name = |month| {
                    normalised(if width == 3 {
                        locale.short_month(month)
                    } else {
                        locale.month(month)
                    })
                };
                let matching = (1..=12)
                    .filter_map(|month| Some((text.strip_prefix(&name(month))?.len(), month)));
                // The longest name wins, which leaves the least text.
                let (remaining, longest) = matching.min()?;
                month = longest;
                text.len() - remaining
            }
            ('y', width) => {
                let year_length = if width == 2 { 2 } else { 4 };
                year = text.get(..year_length)?;
                year.len()
            }
            (letter, width) => {
                text.len()
                    - text.strip_prefix(&normalised(&letter.to_string().repeat(width)))?.len()
            }
        };
        text = &text[length..];
    }
    text.is_empty().then_some((day, month, year))
}

/// Parses three parts with any separators, or eight digits with none. The parts are in the
/// pattern's order, unless a separate four-digit year comes first.
fn parse_loosely<'a>(
    runs: &[(char, usize)],
    text: &'a str,
    locale: &Locale,
) -> Option<DateParts<'a>> {
    let mut order: Vec<char> =
        runs.iter().map(|(letter, _)| *letter).filter(|letter| "dMy".contains(*letter)).collect();
    let is_separator = |letter: char| {
        (!letter.is_alphanumeric() && !is_combining_mark(letter)) || "年月日".contains(letter)
    };
    let mut parts: Vec<&str> = text.split(is_separator).filter(|part| !part.is_empty()).collect();
    if let [digits] = parts[..]
        && digits.len() == 8
    {
        let (first, second) = if order.first() == Some(&'y') { (4, 6) } else { (2, 4) };
        parts = vec![digits.get(..first)?, digits.get(first..second)?, digits.get(second..)?];
    } else if parts.first()?.len() == 4 && parts[0].parse::<u16>().is_ok() {
        order = vec!['y', 'M', 'd'];
    }
    if parts.len() != 3 {
        return None;
    }
    let part = |letter| parts.get(order.iter().position(|other| *other == letter)?);
    Some((part('d')?.parse().ok()?, parse_month(part('M')?, locale)?, part('y')?))
}

/// Parses a month's number, its short name, or a prefix that only one month's name has.
fn parse_month(text: &str, locale: &Locale) -> Option<u32> {
    let is_short =
        |month: &u32| normalised(locale.short_month(*month)).trim_end_matches('.') == text;
    let mut with_prefix = (1..=12).filter(|month| {
        [locale.month(*month), locale.month_alone(*month)]
            .iter()
            .any(|name| normalised(name).starts_with(text))
    });
    let only_with_prefix = match (with_prefix.next(), with_prefix.next()) {
        (Some(month), None) => Some(month),
        _ => None,
    };
    text.parse().ok().or((1..=12).find(is_short)).or(only_with_prefix)
}
