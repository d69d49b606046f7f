//! Finding a locale by its tag in the GNU C Library's data, which is linked only into programs that
//! use it.

use std::sync::{Mutex, PoisonError};

use chrono::Weekday;
use pure_rust_locales::{Locale as GlibcLocale, locale_match};

use super::locale::{Locale, first_week_days};

/// The locales to prefer for these languages, where [`of_language`] would otherwise find a less
/// common one.
const USUAL_LOCALES: [&str; 7] = ["ar_EG", "bn_BD", "ca_ES", "el_GR", "sq_AL", "sr_RS", "ur_PK"];

/// The locales built so far. Their tags and patterns are leaked, so each is built only once.
static CACHE: Mutex<Vec<(GlibcLocale, Locale)>> = Mutex::new(Vec::new());

impl Locale {
    /// Finds the locale with this tag, such as `ja` or `ar-MA`, or else another locale of its
    /// language.
    ///
    /// Calling this links every locale's names into the program, which the constants do not.
    pub fn for_tag(tag: &str) -> Option<Self> {
        let tag = tag.replace('_', "-").to_ascii_lowercase();
        let (language, rest) = tag.split_once('-').unwrap_or((&tag, ""));
        let subtag =
            |length| rest.split('-').take(2).find(|part| part.len() == length).unwrap_or_default();
        // In a language tag, a script has four letters and a region has two.
        let script = subtag(4);
        let region = subtag(2);
        let constant = |prefix: String| {
            Self::ALL.iter().find(|own| own.tag.to_ascii_lowercase().starts_with(&prefix)).copied()
        };
        constant(format!("{language}-{region}"))
            .or_else(|| exact(language, script, region))
            .or_else(|| constant(format!("{language}-")))
            .or_else(|| of_language(language))
    }
}

/// Finds the locale of exactly this language, script and region. An empty part is one not given.
fn exact(language: &str, script: &str, region: &str) -> Option<Locale> {
    let region = match (language, script, region) {
        ("zh", "hant", "") => "TW",
        ("sr", "latn", "") => "RS",
        _ => region,
    };
    let name = format!("{language}_{}", region.to_ascii_uppercase());
    let in_latin = if script == "latn" { format!("{name}@latin").parse().ok() } else { None };
    in_latin.or_else(|| name.parse().ok()).map(build)
}

/// Finds any locale of a language: the one in [`USUAL_LOCALES`], or else the one whose region is
/// spelt like the language, such as `fi_FI`, or else the first by region.
fn of_language(language: &str) -> Option<Locale> {
    let usual = USUAL_LOCALES
        .iter()
        .filter_map(|name| name.strip_prefix(language)?.strip_prefix('_'))
        .chain([language])
        .map(str::to_owned);
    let all =
        ('A'..='Z').flat_map(|first| ('A'..='Z').map(move |second| format!("{first}{second}")));
    usual.chain(all).find_map(|region| exact(language, "", &region))
}

/// Builds a locale from the GNU C Library's data, or returns the one built before.
fn build(id: GlibcLocale) -> Locale {
    let mut cache = CACHE.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, locale)) = cache.iter().find(|(other, _)| *other == id) {
        return *locale;
    }
    let name = id.to_string();
    let time_format = locale_match!(id => LC_TIME::T_FMT);
    let tag = match name.strip_suffix("@latin") {
        Some(name) => name.replace('_', "-Latn-"),
        None => name.replace('_', "-"),
    };
    // The first weekday is counted from 1 for Sunday.
    let first = locale_match!(id => LC_TIME::FIRST_WEEKDAY).unwrap_or(1);
    let locale = Locale {
        tag: tag.leak(),
        months: locale_match!(id => LC_TIME::MON),
        short_months: locale_match!(id => LC_TIME::ABMON),
        weekdays: locale_match!(id => LC_TIME::DAY),
        short_weekdays: locale_match!(id => LC_TIME::ABDAY),
        first_weekday: (1..first).fold(Weekday::Sun, |day, _| day.succ()),
        date_pattern: pattern(locale_match!(id => LC_TIME::D_FMT)).leak(),
        twelve_hours: ["%I", "%OI", "%l", "%r"].iter().any(|hour| time_format.contains(hour)),
        months_alone: locale_match!(id => LC_TIME::ALT_MON),
        first_week_days: first_week_days(locale_match!(id => LC_TIME::WEEK)),
    };
    cache.push((id, locale));
    locale
}

/// Converts a `strftime` format to a pattern of digits, which is quick to type. From a format that
/// has names in it, only the order of the parts is kept.
fn pattern(format: &str) -> String {
    let format = format.replace("%F", "%Y-%m-%d");
    let mut pieces = format.split('%');
    let mut converted = pieces.next().unwrap_or_default().to_owned();
    let mut order = Vec::new();
    let mut is_numeric = true;
    for piece in pieces {
        let mut letters = piece.trim_start_matches(['-', 'O', 'E']).chars();
        let code = letters.next().unwrap_or_default();
        is_numeric &= "demyY".contains(code);
        let part = match code {
            'd' | 'e' => "dd",
            'm' | 'b' | 'B' => "MM",
            'y' | 'Y' => "yyyy",
            _ => continue,
        };
        order.push(part);
        converted = converted + part + letters.as_str();
    }
    if is_numeric { converted } else { order.join("/") }
}
