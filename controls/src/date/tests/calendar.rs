//! Tests of the calendar, by itself and in a date picker.

use chrono::{Datelike, Days};
use dioxus::prelude::*;

use super::fixtures::{PLAIN, Picker};
use crate::{
    Calendar, CalendarClasses, CalendarLook, DateBounds, DateRange, Day, Locale,
    testing::{TestPage, day},
};

#[test]
fn next_month_from_the_31st_opens_the_following_month() {
    let mut picker = Picker::at("2026-05-31");
    picker.open();
    picker.click("aria-label", "Next month");
    assert_eq!((picker.month(), picker.value()), ("June 2026".into(), "2026-05-31".into()));
}

#[test]
fn the_27th_of_november_1942_is_five_clicks_away() {
    let mut picker = Picker::at("");
    picker.open();
    picker.click("title", "Choose a year and a month");
    picker.click("aria-label", "1942");
    picker.click("aria-label", "November");
    picker.click("data-date", "1942-11-27");
    assert_eq!((picker.value(), picker.0.all("role", "grid").len()), ("1942-11-27".into(), 0));
}

#[test]
fn the_keys_of_the_date_picker_pattern_move_within_the_bounds() {
    let bounds =
        DateBounds::default().max(day("2027-07-20")).unavailable(|date| date == day("2027-07-20"));
    let mut picker = Picker::new("2026-06-17", bounds, CalendarLook::default());
    picker.open();
    for (key, modifiers, focus) in [
        ("ArrowRight", PLAIN, "2026-06-18"),
        ("ArrowUp", PLAIN, "2026-06-11"),
        ("Home", PLAIN, "2026-06-08"),
        ("End", PLAIN, "2026-06-14"),
        ("PageDown", PLAIN, "2026-07-14"),
        ("PageDown", Modifiers::SHIFT, "2027-07-14"),
        ("ArrowDown", PLAIN, "2027-07-20"),
        ("Enter", PLAIN, "2027-07-20"),
        ("ArrowLeft", PLAIN, "2027-07-19"),
    ] {
        picker.0.press(&picker.0.one("role", "grid"), key, modifiers);
        assert_eq!(picker.0.one("data-current", "").get("data-date"), Some(focus), "{key}");
    }
    assert_eq!(picker.0.one("aria-label", "Next month").get("aria-disabled"), Some("true"));
    picker.0.press(&picker.0.one("role", "grid"), " ", PLAIN);
    assert_eq!(picker.value(), "2027-07-19");
}

#[test]
fn each_part_takes_a_template_and_a_class() {
    let flags = |day: Day| [day.enabled, day.in_month, day.selected, day.today].map(u8::from);
    let look = CalendarLook::default()
        .day(move |day| rsx! { "<{day.day}/{day.month}/{day.year} {flags(day):?}>" })
        .weekday(|header| rsx! { {format!("<{}>", header.name)} })
        .back(|()| rsx! { "<back>" })
        .forward(|()| rsx! { "<on>" })
        .selector(|month| rsx! { {format!("<{}>", month.short_name)} })
        .month_item(|month| rsx! { {format!("<{}>", month.name)} })
        .year_item(|year| rsx! { {format!("<{}>", year)} })
        .classes(CalendarClasses { back: "mine", ..CalendarClasses::default() });
    let mut picker = Picker::new("2026-06-17", DateBounds::default().max(day("2026-07-01")), look);
    picker.open();
    let text = picker.0.one("data-gr", "calendar").text();
    for part in [
        "<back><Jun><on>",
        "<Monday>",
        "<15/6/2026 [1, 1, 0, 1]>",
        "<17/6/2026 [1, 1, 1, 0]>",
        "<2/7/2026 [0, 0, 0, 0]>",
    ] {
        assert!(text.contains(part), "{part} in {text}");
    }
    assert_eq!(picker.0.one("class", "gr-calendar-step mine").text(), "<back>");
    picker.click("title", "Choose a year and a month");
    picker.0.click(&picker.0.named("option", "<2020>"));
    assert_eq!(picker.0.one("aria-selected", "true").text(), "<June>");
}

#[test]
fn a_whole_new_look_works_the_same_state() {
    let look = CalendarLook::default().whole(|state| {
        let tomorrow = state.focus() + Days::new(1);
        rsx! { button { title: "tomorrow", onclick: move |_| state.pick(tomorrow) } }
    });
    let mut picker = Picker::new("2026-06-30", DateBounds::default(), look);
    picker.open();
    assert!(picker.0.all("role", "grid").is_empty());
    picker.click("title", "tomorrow");
    assert_eq!(picker.value(), "2026-07-01");
}

#[test]
fn a_range_takes_two_days_in_either_order_and_the_locale_names_them() {
    let mut page = TestPage::new(|| {
        let range = use_context_provider(|| Signal::new(None::<DateRange>));
        let bounds = use_hook(|| DateBounds::default().unavailable(|date| date.day() == 20));
        rsx! {
            Calendar {
                range,
                bounds,
                locale: Locale::DE_DE,
                today: day("2026-03-01"),
                look: CalendarLook::default().week_numbers(true),
            }
        }
    });
    for date in ["2026-03-25", "2026-03-12", "2026-03-09"] {
        page.click(&page.one("data-date", date));
    }
    let range = page.act(|| consume_context::<Signal<Option<DateRange>>>().cloned());
    assert_eq!(range, Some(DateRange { start: day("2026-03-09"), end: day("2026-03-12") }));
    assert_eq!(page.all("aria-selected", "true").len(), 4);
    assert_eq!(page.one("role", "grid").get("aria-label"), Some("März 2026"));
    assert!(page.one("role", "grid").text().starts_with("WkMoDiMiDoFrSaSo9Montag 23 Februar"));
}
