//! ISO 3166 codes for the countries that people type, and their names in each language.

use std::{collections::HashMap, sync::LazyLock};

use greenroom_model::{Language, text::squashed};
use isocountry::CountryCode;

/// On each line a code and its names in the order of [`Language`], with bars between them.
const NAMES: &str = include_str!("country_names.txt");
/// On each line a code, and after a space other names that people type, with commas between them.
const ALIASES: &str = include_str!("country_aliases.txt");

/// The two-letter code for each code and name, which are in squashed form.
static CODES: LazyLock<HashMap<String, &str>> = LazyLock::new(|| {
    let mut codes = HashMap::new();
    for (code, names) in translations() {
        codes.extend(names.split('|').map(|name| (squashed(name), code)));
    }
    for country in CountryCode::iter() {
        let names = [country.alpha2(), country.alpha3(), country.name()];
        codes.extend(names.map(|name| (squashed(name), country.alpha2())));
    }
    for (code, names) in ALIASES.lines().filter_map(|entry| entry.split_once(' ')) {
        codes.extend(names.split(',').map(|name| (squashed(name), code)));
    }
    codes
});

/// Each code in [`NAMES`], with the rest of its line.
fn translations() -> impl Iterator<Item = (&'static str, &'static str)> {
    NAMES.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once('|'))
}

/// A country's two-letter code, from a code of two or three letters, or a name.
pub fn country_code(text: &str) -> Option<&'static str> {
    CODES.get(&squashed(text)).copied()
}

/// A country's name in a language. A country that is not known stays as it was typed.
pub fn country_name(typed: &str, language: Language) -> &str {
    let code = country_code(typed);
    let found = translations().find(|(known, _)| Some(*known) == code);
    found.and_then(|(_, names)| names.split('|').nth(language as usize)).unwrap_or(typed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_and_names_in_several_languages_are_known_and_nothing_is_guessed() {
        for (text, code) in [
            ("de", "DE"),
            ("DEU", "DE"),
            ("Germany", "DE"),
            ("ÖSTERREICH", "AT"),
            ("U.K.", "GB"),
            ("USA", "US"),
            ("日本", "JP"),
            ("Portugal", "PT"),
        ] {
            assert_eq!(country_code(text), Some(code), "{text}");
        }
        assert_eq!(["", "XX", "Korea", "Narnia"].map(country_code), [None; 4]);
        for (code, names) in ALIASES.lines().filter_map(|entry| entry.split_once(' ')) {
            assert!(names.split(',').all(|name| country_code(name) == Some(code)), "{code}");
        }
    }

    #[test]
    fn a_country_is_named_in_each_language_and_an_unknown_one_stays_as_typed() {
        let names = Language::ALL.map(|language| country_name("Österreich", language));
        assert_eq!(names, ["Austria", "Österreich", "Autriche", "Austria"]);
        assert_eq!(country_name("Narnia", Language::De), "Narnia");
    }

    #[test]
    fn every_country_has_names_that_lead_back_to_it() {
        for code in CountryCode::iter().map(CountryCode::alpha2) {
            for name in Language::ALL.map(|language| country_name(code, language)) {
                assert!(name != code && country_code(name) == Some(code), "{code}: {name}");
            }
        }
    }
}
