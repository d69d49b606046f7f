//! The quick choice of a year and then a month.

use chrono::Datelike;
use dioxus::prelude::*;

use super::{
    look::{CalendarLook, MonthItem},
    state::{CalendarState, CalendarView, key_handler},
};
use crate::wording::use_wording;

/// The years offered reach this far either way, which covers anyone's birth.
const YEARS_AROUND: i32 = 120;

fn item(
    state: CalendarState,
    class: &str,
    name: String,
    months_on: i32,
    next: CalendarView,
    content: Element,
) -> Element {
    rsx! {
        div {
            key: "{name}",
            class: "gr-calendar-item {class}",
            role: "option",
            aria_label: name,
            aria_selected: months_on == 0,
            tabindex: if months_on == 0 { 0 } else { -1 },
            "data-current": (months_on == 0).then_some(""),
            onclick: move |_| {
                state.step(months_on);
                state.set_view(next);
            },
            {content}
        }
    }
}

#[component]
pub fn MonthChooser(state: CalendarState, look: CalendarLook) -> Element {
    let wording = use_wording();
    let shown = state.month();
    let months = (1..=12).map(|number| {
        let months_on = number - shown.number().cast_signed();
        let month = MonthItem::of(shown.plus(months_on), state);
        let content = look.month_item.draw(month, |month| rsx! { "{month.short_name}" });
        if month.current || state.can_step(months_on) {
            item(state, look.classes.item, month.name.to_owned(), months_on, CalendarView::Days, content)
        } else {
            rsx! { div { key: "{month.name}", class: "gr-calendar-item {look.classes.item}", role: "option", aria_label: month.name, aria_disabled: true, {content} } }
        }
    });
    rsx! {
        div { class: "gr-calendar-months", role: "listbox", aria_label: "{wording.month}", onkeydown: key_handler(state), {months} }
    }
}

#[component]
pub fn YearChooser(state: CalendarState, look: CalendarLook) -> Element {
    let wording = use_wording();
    let shown = state.month();
    // Fixed while the list is open, so that it does not slide under the keys.
    let middle = use_hook(|| shown.year());
    let edge = |years: i32| state.bounds().clamp(shown.plus(years * 12).day(15)).year();
    let (first, last) = (
        edge((middle - YEARS_AROUND - shown.year()).min(0)),
        edge((middle + YEARS_AROUND - shown.year()).max(0)),
    );
    let years = (first..=last).map(|year| {
        let content = look.year_item.draw(year, |year| rsx! { "{year}" });
        item(
            state,
            look.classes.item,
            year.to_string(),
            (year - shown.year()) * 12,
            CalendarView::Months,
            content,
        )
    });
    rsx! {
        div { class: "gr-calendar-years", role: "listbox", aria_label: "{wording.year}", onkeydown: key_handler(state), {years} }
    }
}
