//! Tests of the picker for a date and a time.

use chrono::NaiveDateTime;
use dioxus::prelude::*;

use crate::{DateTimePicker, Locale, testing::TestPage};

#[test]
fn a_date_and_time_has_a_value_only_within_its_limits() {
    let moment = |text: &str| text.parse::<NaiveDateTime>().ok();
    let mut page = TestPage::new(move || {
        let value = use_context_provider(|| Signal::new(moment("2026-03-30T01:00:00")));
        rsx! {
            DateTimePicker {
                label: "End",
                value,
                min: moment("2026-03-29T02:15:00"),
                locale: Locale::DE_DE,
            }
        }
    });
    let value = |page: &mut TestPage| {
        page.act(|| consume_context::<Signal<Option<NaiveDateTime>>>().cloned())
    };
    page.input(&page.one("aria-label", "End date"), "29.03.2026");
    assert_eq!(
        (value(&mut page), page.one("role", "alert").text()),
        (None, "Choose 02:15 or later.".into())
    );
    // In Germany the clocks skip this hour on this day.
    page.click(&page.one("aria-label", "Show options for End time"));
    page.click(&page.named("option", "02:30"));
    assert_eq!(value(&mut page), moment("2026-03-29T02:30:00"));
}
