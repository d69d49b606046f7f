//! Writing and reading dates by a pattern.

use std::borrow::Cow;

use chrono::{Datelike, NaiveDate};
use unicode_normalization::char::is_combining_mark;

use super::{digits::normalised, locale::Locale};

/// A way to write dates: `d` or `dd`, `M`, `MM`, `MMM` or `MMMM`, and `yy` or `yyyy`, with anything between.
///
/// ```
/// # use {chrono::NaiveDate, greenroom_controls::{DatePattern, Locale}};
/// let (pattern, date) = (DatePattern::from("dd.MM.yyyy"), NaiveDate::from_ymd_opt(1942, 11, 7).unwrap());
/// assert_eq!(pattern.format(date, &Locale::DE_DE), "07.11.1942");
/// assert_eq!(pattern.parse("7.11.42", &Locale::DE_DE, NaiveDate::from_ymd_opt(2030, 1, 1).unwrap()), Some(date));
/// ```
///
/// The default is empty, and stands for the locale's.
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
    /// The pattern itself.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub(crate) fn or_locale_default(self, locale: &Locale) -> Self {
        if self.0.is_empty() { locale.date_pattern.into() } else { self }
    }

    /// Each run of one character, with its length.
    fn runs(&self) -> Vec<(char, usize)> {
        let letters: Vec<char> = self.0.chars().collect();
        letters.chunk_by(|a, b| a == b).map(|run| (run[0], run.len())).collect()
    }

    /// Writes a date.
    pub fn format(&self, date: NaiveDate, locale: &Locale) -> String {
        self.parts(date, locale).into_iter().map(|(_, text)| text).collect()
    }

    /// What each run of the pattern writes, with its letter.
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

    /// Reads what the pattern writes, or a date in its order or as ISO with any separators and any form of the month.
    /// The figures may be any script's.
    ///
    /// A year of two figures is the last that is not after `latest`.
    pub fn parse(&self, text: &str, locale: &Locale, latest: NaiveDate) -> Option<NaiveDate> {
        let (runs, text) = (self.clone().or_locale_default(locale).runs(), normalised(text));
        let date = |(day, month, year): DateParts| {
            let year = match (year.len(), year.parse::<u16>().ok().map(i32::from)?) {
                (4, year @ 1..) => year,
                (2, figures) => {
                    let year = latest.year() / 100 * 100 + figures;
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
        exactly(&runs, text.trim(), locale)
            .and_then(date)
            .or_else(|| loosely(&runs, &text, locale).and_then(date))
    }
}

/// The day, the month and the figures of the year.
type DateParts<'a> = (u32, u32, &'a str);

fn exactly<'a>(
    runs: &[(char, usize)],
    mut text: &'a str,
    locale: &Locale,
) -> Option<DateParts<'a>> {
    let (mut day, mut month, mut year) = (0, 0, "");
    for run in runs {
        let figures = text.bytes().take_while(u8::is_ascii_digit).count();
        let length = match *run {
            ('d', _) => {
                day = text[..figures.min(2)].parse().ok()?;
                figures.min(2)
            }
            ('M', 1 | 2) => {
                month = text[..figures.min(2)].parse().ok()?;
                figures.min(2)
            }
            ('M', width) => {
                let name = |month| {
                    normalised(if width == 3 {
                        locale.short_month(month)
                    } else {
                        locale.month(month)
                    })
                };
                let starting = (1..=12)
                    .filter_map(|month| Some((text.strip_prefix(&name(month))?.len(), month)));
                let rest;
                (rest, month) = starting.min()?;
                text.len() - rest
            }
            ('y', width) => {
                year = text.get(..if width == 2 { 2 } else { 4 })?;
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

fn loosely<'a>(runs: &[(char, usize)], text: &'a str, locale: &Locale) -> Option<DateParts<'a>> {
    let mut order: Vec<char> =
        runs.iter().map(|(letter, _)| *letter).filter(|letter| "dMy".contains(*letter)).collect();
    let is_separator = |letter: char| {
        !letter.is_alphanumeric() && !is_combining_mark(letter) || "年月日".contains(letter)
    };
    let mut parts: Vec<&str> = text.split(is_separator).filter(|part| !part.is_empty()).collect();
    if let [figures] = parts[..]
        && figures.len() == 8
    {
        let (first, second) = if order.first() == Some(&'y') { (4, 6) } else { (2, 4) };
        parts = vec![figures.get(..first)?, figures.get(first..second)?, figures.get(second..)?];
    } else if parts.first()?.len() == 4 && parts[0].parse::<u16>().is_ok() {
        order = vec!['y', 'M', 'd'];
    }
    let part = |letter| {
        parts.get(order.iter().position(|other| *other == letter)?).filter(|_| parts.len() == 3)
    };
    Some((part('d')?.parse().ok()?, month_of(part('M')?, locale)?, part('y')?))
}

fn month_of(text: &str, locale: &Locale) -> Option<u32> {
    let is_short =
        |month: &u32| normalised(locale.short_month(*month)).trim_end_matches('.') == text;
    let mut started = (1..=12).filter(|month| {
        [locale.month(*month), locale.month_alone(*month)]
            .iter()
            .any(|name| normalised(name).starts_with(text))
    });
    text.parse()
        .ok()
        .or((1..=12).find(is_short))
        .or(started.next().filter(|_| started.next().is_none()))
}
