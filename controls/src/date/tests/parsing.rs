//! Tests of parsing typed text.

use chrono::NaiveTime;
use proptest::prelude::*;

use super::fixtures::any_date;
use crate::{
    DatePattern, Locale, Wording,
    date::rules::TimeRules,
    testing::{day, seeded},
};

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn what_a_pattern_writes_it_reads(date in any_date()) {
        for locale in Locale::ALL {
            for pattern in
                [locale.date_pattern, "dd.MM.yyyy", "d MMM yyyy", "MMMM d, yyyy", "yyyy-MM-dd"]
                    .map(DatePattern::from)
            {
                prop_assert_eq!(
                    pattern.parse(&pattern.format(date, locale), locale, date),
                    Some(date)
                );
            }
        }
    }

    #[test]
    fn no_text_makes_a_reader_panic(text in "[0-9é:. apmh/-]{0,10}") {
        let _ = (
            TimeRules::parse(&text, &Wording::default()),
            DatePattern::from("dd.MM.yyyy").parse(&text, &Locale::FR_FR, day("2030-01-01")),
        );
    }
}

#[test]
fn figures_of_any_script_are_read() {
    for text in [
        "٢٧\u{200f}/١١\u{200f}/١٩٤٢",
        "۲۷.۱۱.۱۹۴۲",
        "２７．１１．１９４２",
        "२७-११-१९४२",
        "1942年11月27日",
    ] {
        assert_eq!(
            DatePattern::from("dd.MM.yyyy").parse(text, &Locale::EN_GB, day("2030-01-01")),
            Some(day("1942-11-27")),
            "{text}"
        );
    }
    assert_eq!(
        TimeRules::parse("２０：٣٠", &Wording::default()),
        NaiveTime::from_hms_opt(20, 30, 0)
    );
}
