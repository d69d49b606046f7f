//! Tests of the date picker's value and text field.

use chrono::Datelike;
use dioxus::prelude::*;

use super::fixtures::Picker;
use crate::{CalendarLook, DateBounds, testing::day};

const SET_TEXT: &str = include_str!("../../../assets/scripts/text-box.js");

#[test]
fn a_value_set_before_the_first_draw_holds_and_a_later_one_shows() {
    let mut picker = Picker::at("1942-11-27");
    assert_eq!(picker.0.one("data-gr", "field").get("initial_value"), Some("27.11.1942"));
    assert_eq!(picker.value(), "1942-11-27");
    picker.owner(|mut owner| owner.value.set(Some(day("2001-02-03"))));
    picker.owner(|mut owner| owner.value.set(None));
    let shown: Vec<_> =
        picker.0.sent_to(SET_TEXT).iter().map(|message| message[1].clone()).collect();
    assert_eq!(shown, ["03.02.2001", ""]);
    assert_eq!((picker.value(), picker.owner(|owner| owner.changes.len())), (String::new(), 0));
}

#[test]
fn typing_changes_the_value_once_and_not_on_the_way() {
    let mut picker = Picker::at("");
    picker.enter("27.11.1942");
    assert_eq!(picker.owner(|owner| owner.changes.cloned()), [Some(day("1942-11-27"))]);
    picker.enter("31.2.2020");
    assert_eq!(
        (picker.value(), picker.problem()),
        (String::new(), Some("Write a date like 15.06.2026.".into()))
    );
}

#[test]
fn typing_does_not_get_past_the_bounds_which_may_move() {
    let june = DateBounds::default().min(day("2026-06-10")).max(day("2026-06-20"));
    let mut picker = Picker::new(
        "2026-06-15",
        june.clone().unavailable(|date| date.day() == 13),
        CalendarLook::default(),
    );
    picker.enter("13.06.2026");
    assert_eq!(picker.problem().unwrap(), "13.06.2026 is not available.");
    picker.enter("09.06.2026");
    assert_eq!(
        (picker.value(), picker.problem().unwrap()),
        (String::new(), "Choose from 10.06.2026 to 20.06.2026.".into())
    );
    picker.owner(|mut owner| owner.bounds.set(june.min(None)));
    assert_eq!((picker.value(), picker.problem()), ("2026-06-09".into(), None));
}

#[test]
fn a_birth_year_of_60_is_not_in_the_future() {
    let mut picker =
        Picker::new("", DateBounds::default().max(day("2026-06-15")), CalendarLook::default());
    for (typed, meant) in
        [("1.2.60", "1960-02-01"), ("1.2.30", "1930-02-01"), ("1.2.26", "2026-02-01")]
    {
        picker.enter(typed);
        assert_eq!(picker.value(), meant);
    }
}
