//! ISO 3166 codes for the countries that people type.

use greenroom_model::text::squashed;
use isocountry::CountryCode;

/// On each line a code, and after a space its names, with commas between them. These add to the
/// standard's own names the usual ones in English, German, French, Spanish and at home.
const NAMES: &str = include_str!("country_names.txt");

fn country(text: &str) -> Option<&'static CountryCode> {
    let text = squashed(text);
    let known = NAMES
        .lines()
        .filter_map(|entry| entry.split_once(' '))
        .find(|(_, names)| names.split(',').any(|name| squashed(name) == text));
    let text = known.map_or(text, |(code, _)| squashed(code));
    CountryCode::iter().find(|country| {
        [country.alpha2(), country.alpha3(), country.name()]
            .into_iter()
            .any(|name| squashed(name) == text)
    })
}

/// A country's two-letter code, from a code of two or three letters, or a name.
pub fn country_code(text: &str) -> Option<&'static str> {
    country(text).map(CountryCode::alpha2)
}

/// A country as an address prints it: a two-letter code is spelled out, and other text is kept.
pub fn country_name(text: &str) -> &str {
    if text.len() != 2 {
        return text;
    }
    match country(text) {
        Some(CountryCode::GBR) => "United Kingdom",
        Some(country) => country.name(),
        None => text,
    }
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
        for (code, names) in NAMES.lines().filter_map(|entry| entry.split_once(' ')) {
            assert!(names.split(',').all(|name| country_code(name) == Some(code)), "{code}");
        }
    }
}
