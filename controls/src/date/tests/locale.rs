//! Tests of the locales that are found by their tag.

use chrono::{Months, Weekday};

use crate::{DatePattern, Locale, Month, testing::day};

#[test]
fn any_locale_has_its_names_its_week_and_a_pattern_that_reads_back() {
    let of = |tag| Locale::for_tag(tag).unwrap();
    let week_of_new_year = |tag| Month::of(day("2027-01-01")).weeks_in(&of(tag))[0].number;
    assert_eq!(["de-CH", "en-US", "ar-EG"].map(week_of_new_year), [53, 1, 1]);
    assert_eq!(
        ["fi", "he", "ar-EG"].map(|tag| of(tag).first_weekday),
        [Weekday::Mon, Weekday::Sun, Weekday::Sat]
    );
    assert_eq!(
        ["ja", "pl", "de-AT", "el"].map(|tag| of(tag).month_title(2026, 1)),
        ["2026年1月", "styczeń 2026", "Jänner 2026", "Ιανουάριος 2026"]
    );
    assert_eq!(
        ["zh-Hant", "sr-Latn", "de", "en-ZZ"].map(|tag| of(tag).tag),
        ["zh-TW", "sr-Latn-RS", "de-DE", "en-GB"]
    );
    assert_eq!((Locale::for_tag("xx"), Locale::for_tag("")), (None, None));
    for tag in
        "am ar bo cs el eu fa fi he hi hu ja ka kk ko lt mn my ps ru ta th tr uk vi zh".split(' ')
    {
        for pattern in
            ["", "yyyy年M月d日", "d MMMM yyyy", "yyyy.dd.MM", "MMM d, yy"].map(DatePattern::from)
        {
            for date in (0..12).map(|months| day("2026-01-05") + Months::new(months)) {
                let text = pattern.format(date, &of(tag));
                assert_eq!(
                    pattern.parse(&text, &of(tag), day("2030-01-01")),
                    Some(date),
                    "{tag} {text}"
                );
            }
        }
    }
}
