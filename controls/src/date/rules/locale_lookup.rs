//! A locale from the GNU C Library's data, which is linked only into programs that call for it.

use std::sync::{Mutex, PoisonError};

use chrono::Weekday;
use pure_rust_locales::{Locale as Id, locale_match};

use super::locale::{Locale, first_week_days};

/// Where the first region in the alphabet is not the usual one.
const USUAL: [&str; 7] = ["ar_EG", "bn_BD", "ca_ES", "el_GR", "sq_AL", "sr_RS", "ur_PK"];

/// Those made so far. Their tags and patterns are kept for good, once each.
static MADE: Mutex<Vec<(Id, Locale)>> = Mutex::new(Vec::new());

impl Locale {
    /// The locale with this tag, such as `ja` or `ar-MA`, or else one of its language.
    ///
    /// Calling it links every locale's names into the program, which the constants do not.
    pub fn for_tag(tag: &str) -> Option<Self> {
        let tag = tag.replace('_', "-").to_ascii_lowercase();
        let (language, rest) = tag.split_once('-').unwrap_or((&tag, ""));
        let part =
            |length| rest.split('-').take(2).find(|part| part.len() == length).unwrap_or_default();
        let constant = |start: String| {
            Self::ALL.iter().find(|own| own.tag.to_ascii_lowercase().starts_with(&start)).copied()
        };
        constant(format!("{language}-{}", part(2)))
            .or_else(|| exact(language, part(4), part(2)))
            .or_else(|| constant(format!("{language}-")))
            .or_else(|| of_language(language))
    }
}

/// The locale of a language, script and region, in the spelling of a language tag.
fn exact(language: &str, script: &str, region: &str) -> Option<Locale> {
    let region = match (language, script, region) {
        ("zh", "hant", "") => "TW",
        ("sr", "latn", "") => "RS",
        _ => region,
    };
    let name = format!("{language}_{}", region.to_ascii_uppercase());
    let in_latin = (script == "latn").then(|| format!("{name}@latin").parse().ok()).flatten();
    in_latin.or_else(|| name.parse().ok()).map(made)
}

fn of_language(language: &str) -> Option<Locale> {
    let usual = USUAL
        .iter()
        .filter_map(|name| name.strip_prefix(language)?.strip_prefix('_'))
        .chain([language])
        .map(str::to_owned);
    let all =
        ('A'..='Z').flat_map(|first| ('A'..='Z').map(move |second| format!("{first}{second}")));
    usual.chain(all).find_map(|region| exact(language, "", &region))
}

fn made(id: Id) -> Locale {
    let mut made = MADE.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, locale)) = made.iter().find(|(other, _)| *other == id) {
        return *locale;
    }
    let (name, clock) = (id.to_string(), locale_match!(id => LC_TIME::T_FMT));
    let tag = name
        .strip_suffix("@latin")
        .map_or_else(|| name.replace('_', "-"), |name| name.replace('_', "-Latn-"));
    // Counted from 1 for Sunday.
    let first = locale_match!(id => LC_TIME::FIRST_WEEKDAY).unwrap_or(1);
    let locale = Locale {
        tag: tag.leak(),
        months: locale_match!(id => LC_TIME::MON),
        short_months: locale_match!(id => LC_TIME::ABMON),
        weekdays: locale_match!(id => LC_TIME::DAY),
        short_weekdays: locale_match!(id => LC_TIME::ABDAY),
        first_weekday: (1..first).fold(Weekday::Sun, |day, _| day.succ()),
        date_pattern: pattern(locale_match!(id => LC_TIME::D_FMT)).leak(),
        twelve_hours: ["%I", "%OI", "%l", "%r"].iter().any(|hour| clock.contains(hour)),
        months_alone: locale_match!(id => LC_TIME::ALT_MON),
        first_week_days: first_week_days(locale_match!(id => LC_TIME::WEEK)),
    };
    made.push((id, locale));
    locale
}

/// A `strftime` format as a pattern of figures, which is quick to type. One with names gives only its order.
fn pattern(format: &str) -> String {
    let format = format.replace("%F", "%Y-%m-%d");
    let mut pieces = format.split('%');
    let (mut whole, mut order, mut is_figures) =
        (pieces.next().unwrap_or_default().to_owned(), Vec::new(), true);
    for piece in pieces {
        let mut letters = piece.trim_start_matches(['-', 'O', 'E']).chars();
        let code = letters.next().unwrap_or_default();
        is_figures &= "demyY".contains(code);
        let part = match code {
            'd' | 'e' => "dd",
            'm' | 'b' | 'B' => "MM",
            'y' | 'Y' => "yyyy",
            _ => continue,
        };
        order.push(part);
        whole = whole + part + letters.as_str();
    }
    if is_figures { whole } else { order.join("/") }
}
