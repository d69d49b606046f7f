//! Tests of the picker for a range of dates.

use dioxus::prelude::*;

use super::fixtures::PLAIN;
use crate::{
    DateRange, DateRangePicker,
    testing::{TestPage, day},
};

#[test]
fn a_range_is_previewed_dropped_by_escape_chosen_across_two_months_and_typed() {
    let may = DateRange { start: day("2026-05-01"), end: day("2026-05-31") };
    let mut page = TestPage::new(move || {
        let value = use_context_provider(|| Signal::new(None::<DateRange>));
        rsx! {
            DateRangePicker {
                label: "Tour",
                value,
                today: day("2026-03-01"),
                presets: vec![("May".into(), may)],
            }
        }
    });
    let value =
        |page: &mut TestPage| page.act(|| consume_context::<Signal<Option<DateRange>>>().cloned());
    page.click(&page.all("aria-haspopup", "dialog")[0]);
    page.click(&page.one("data-date", "2026-03-30"));
    page.mouse("mouseenter", &page.one("data-date", "2026-04-02"), PLAIN);
    assert_eq!(page.all("data-preview", "").len(), 3);
    page.press(&page.all("role", "grid")[0], "Escape", PLAIN);
    assert_eq!(
        (page.all("data-preview", "").len(), page.all("aria-selected", "true").len()),
        (0, 0)
    );
    page.click(&page.one("data-date", "2026-04-03"));
    page.click(&page.one("data-date", "2026-03-28"));
    assert_eq!(
        value(&mut page),
        Some(DateRange { start: day("2026-03-28"), end: day("2026-04-03") })
    );
    page.input(&page.one("aria-label", "Tour, from"), "04/04/2026");
    assert_eq!(
        (value(&mut page), page.one("role", "alert").text()),
        (None, "Choose 04/04/2026 or later.".into())
    );
    page.click(&page.all("aria-haspopup", "dialog")[1]);
    page.click(&page.one("aria-pressed", "false"));
    assert_eq!((value(&mut page), page.all("role", "alert").len()), (Some(may), 0));
}
