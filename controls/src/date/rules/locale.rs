//! The names and date conventions of a language and region.

use chrono::{Datelike, NaiveDate, Weekday};
use dioxus::prelude::*;

/// The month names, weekday names and date conventions of a language and region.
///
/// Pass a locale to a control, or provide a `Signal<Locale>` as context for all controls. The names
/// are the GNU C Library's, and [`Locale::for_tag`] finds any of its three hundred locales.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Locale {
    /// The language tag, such as `de-DE`.
    pub tag: &'static str,
    /// The twelve month names, from January.
    pub months: &'static [&'static str],
    /// The twelve short month names, from January.
    pub short_months: &'static [&'static str],
    /// The seven weekday names, from Sunday.
    pub weekdays: &'static [&'static str],
    /// The seven short weekday names, from Sunday.
    pub short_weekdays: &'static [&'static str],
    /// The day that a week starts on.
    pub first_weekday: Weekday,
    /// The usual [pattern](crate::DatePattern) for a date.
    pub date_pattern: &'static str,
    /// Whether times have AM and PM.
    pub twelve_hours: bool,
    /// The month names for a heading, where grammar makes them differ from those in a date.
    pub months_alone: Option<&'static [&'static str]>,
    /// The fewest days of a new year that its week 1 has: 4 in ISO 8601, and 1 in the United
    /// States.
    pub first_week_days: u32,
}

macro_rules! locales {
    ($(
        $name:ident = $tag:literal, $data:ident, $first:ident, $pattern:literal, $twelve:literal;
    )*) => {
        impl Locale {
            $(#[doc = concat!("The locale `", $tag, "`.")]
            pub const $name: Self = Self {
                tag: $tag,
                months: pure_rust_locales::$data::LC_TIME::MON,
                short_months: pure_rust_locales::$data::LC_TIME::ABMON,
                weekdays: pure_rust_locales::$data::LC_TIME::DAY,
                short_weekdays: pure_rust_locales::$data::LC_TIME::ABDAY,
                first_weekday: Weekday::$first,
                date_pattern: $pattern,
                twelve_hours: $twelve,
                months_alone: pure_rust_locales::$data::LC_TIME::ALT_MON,
                first_week_days: first_week_days(pure_rust_locales::$data::LC_TIME::WEEK),
            };)*

            /// The locales that have a constant, such as [`Locale::EN_GB`].
            pub const ALL: &[Self] = &[$(Self::$name),*];
        }
    };
}

locales! {
    EN_GB = "en-GB", en_GB, Mon, "dd/MM/yyyy", false;
    EN_US = "en-US", en_US, Sun, "MM/dd/yyyy", true;
    DE_DE = "de-DE", de_DE, Mon, "dd.MM.yyyy", false;
    FR_FR = "fr-FR", fr_FR, Mon, "dd/MM/yyyy", false;
    ES_ES = "es-ES", es_ES, Mon, "dd/MM/yyyy", false;
    IT_IT = "it-IT", it_IT, Mon, "dd/MM/yyyy", false;
    NL_NL = "nl-NL", nl_NL, Mon, "dd-MM-yyyy", false;
    PT_BR = "pt-BR", pt_BR, Sun, "dd/MM/yyyy", false;
    SV_SE = "sv-SE", sv_SE, Mon, "yyyy-MM-dd", false;
    DA_DK = "da-DK", da_DK, Mon, "dd.MM.yyyy", false;
    NB_NO = "nb-NO", nb_NO, Mon, "dd.MM.yyyy", false;
    PL_PL = "pl-PL", pl_PL, Mon, "dd.MM.yyyy", false;
}

impl Locale {
    /// The name of a month, counted from 1, as it stands by itself.
    pub fn month_alone(&self, month: u32) -> &'static str {
        name(self.months_alone.unwrap_or(self.months), month.wrapping_sub(1))
    }

    /// A month with its year, as a heading.
    pub fn month_title(&self, year: i32, month: u32) -> String {
        match ["年", "년 "].into_iter().find(|mark| self.date_pattern.contains(mark)) {
            Some(mark) => format!("{year}{mark}{}", self.month_alone(month)),
            None => format!("{} {year}", self.month_alone(month)),
        }
    }

    /// The name of a month, counted from 1.
    pub fn month(&self, month: u32) -> &'static str {
        name(self.months, month.wrapping_sub(1))
    }

    /// The short name of a month, counted from 1.
    pub fn short_month(&self, month: u32) -> &'static str {
        name(self.short_months, month.wrapping_sub(1))
    }

    /// The name of a day of the week.
    pub fn weekday(&self, day: Weekday) -> &'static str {
        name(self.weekdays, day.num_days_from_sunday())
    }

    /// The short name of a day of the week.
    pub fn short_weekday(&self, day: Weekday) -> &'static str {
        name(self.short_weekdays, day.num_days_from_sunday())
    }

    /// A date in full, as it is read aloud.
    pub fn long_date(&self, date: NaiveDate) -> String {
        format!(
            "{} {} {} {}",
            self.weekday(date.weekday()),
            date.day(),
            self.month(date.month()),
            date.year()
        )
    }

    /// The locale that is given, or else the context's, or else the default.
    pub(crate) fn or_context(given: Option<Self>) -> Self {
        given
            .or_else(|| try_consume_context::<Signal<Self>>().map(|locale| locale()))
            .unwrap_or_default()
    }
}

impl Default for Locale {
    fn default() -> Self {
        Self::EN_GB
    }
}

/// The name at an index, or nothing if the index is out of range.
fn name(names: &[&'static str], index: u32) -> &'static str {
    names.get(index as usize).map_or("", |name| name.trim())
}

/// Reads [`Locale::first_week_days`] from the GNU C Library's `week` entry, or else takes ISO
/// 8601's.
pub(super) const fn first_week_days(week: Option<&[i64]>) -> u32 {
    if let Some([_, _, days @ 1..=7]) = week { *days as u32 } else { 4 }
}
