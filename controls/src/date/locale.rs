use chrono::{Datelike, NaiveDate, Weekday};
use dioxus::prelude::*;

/// The names and habits of a language and region.
///
/// Pass one to a control, or provide a `Signal<Locale>` as context for all. The names are the GNU C
/// Library's; for another language, change the fields of any of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Locale {
    /// The language tag, such as `de-DE`.
    pub tag: &'static str,
    /// Twelve names, from January.
    pub months: &'static [&'static str],
    /// The same, shortened.
    pub short_months: &'static [&'static str],
    /// Seven names, from Sunday.
    pub weekdays: &'static [&'static str],
    /// The same, shortened.
    pub short_weekdays: &'static [&'static str],
    /// The day that a week starts on.
    pub first_weekday: Weekday,
    /// The usual [pattern](super::DatePattern) for a date.
    pub date_pattern: &'static str,
    /// Whether times have AM and PM.
    pub twelve_hours: bool,
}

macro_rules! locales {
    ($($name:ident = $tag:literal, $data:ident, $first:ident, $pattern:literal, $twelve:literal;)*) => {
        impl Locale {
            $(#[doc = concat!("`", $tag, "`.")]
            pub const $name: Self = Self {
                tag: $tag,
                months: pure_rust_locales::$data::LC_TIME::MON,
                short_months: pure_rust_locales::$data::LC_TIME::ABMON,
                weekdays: pure_rust_locales::$data::LC_TIME::DAY,
                short_weekdays: pure_rust_locales::$data::LC_TIME::ABDAY,
                first_weekday: Weekday::$first,
                date_pattern: $pattern,
                twelve_hours: $twelve,
            };)*

            /// All that are built in.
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
    /// The built-in locale with this tag, or else one of its language.
    pub fn for_tag(tag: &str) -> Option<Self> {
        let language = |tag: &str| tag.split(['-', '_']).next().map(str::to_ascii_lowercase);
        let exact =
            Self::ALL.iter().find(|locale| locale.tag.eq_ignore_ascii_case(&tag.replace('_', "-")));
        exact
            .or_else(|| Self::ALL.iter().find(|locale| language(locale.tag) == language(tag)))
            .copied()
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

    /// The one given, or else the context's, or else the default.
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

fn name(names: &[&'static str], index: u32) -> &'static str {
    names.get(index as usize).map_or("", |name| name.trim())
}
