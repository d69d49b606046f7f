//! The lists from which a calendar's year and month are chosen.

use chrono::Datelike;
use dioxus::prelude::*;

use super::{
    look::{CalendarLook, MonthItem},
    state::{CalendarState, CalendarView, key_handler},
};
use crate::wording::use_wording;

/// How many years are offered before and after the shown one. It covers anyone's year of birth.
const YEARS_AROUND: i32 = 120;

/// An option that steps the calendar by `months_ahead` and then shows `next_view`.
fn chooser_item(
    state: CalendarState,
    class: &str,
    name: String,
    months_ahead: i32,
    next_view: CalendarView,
    content: Element,
) -> Element {
    rsx! {
        div {
            key: "{name}",
            class: "gr-calendar-item {class}",
            role: "option",
            aria_label: name,
            aria_selected: months_ahead == 0,
            tabindex: if months_ahead == 0 { 0 } else { -1 },
            "data-current": (months_ahead == 0).then_some(""),
            onclick: move |_| {
                state.step(months_ahead);
                state.set_view(next_view);
            },
            {content}
        }
    }
}

/// The twelve months of the shown year.
#[component]
pub fn MonthChooser(state: CalendarState, look: CalendarLook) -> Element {
    let wording = use_wording();
    let shown = state.month();
    let months = (1..=12).map(|number| {
        let months_ahead = number - shown.number().cast_signed();
        let month = MonthItem::of(shown.plus(months_ahead), state);
        let content = look.month_item.draw(month, |month| rsx! { "{month.short_name}" });
        if month.current || state.can_step(months_ahead) {
            chooser_item(
                state,
                look.classes.item,
                month.name.to_owned(),
                months_ahead,
                CalendarView::Days,
                content,
            )
        } else {
            rsx! {
                div {
                    key: "{month.name}",
                    class: "gr-calendar-item {look.classes.item}",
                    role: "option",
                    aria_label: month.name,
                    aria_disabled: true,
                    {content}
                }
            }
        }
    });
    rsx! {
        div {
            class: "gr-calendar-months",
            role: "listbox",
            aria_label: "{wording.month}",
            onkeydown: key_handler(state),
            {months}
        }
    }
}

/// The years around the shown one, within the bounds.
#[component]
pub fn YearChooser(state: CalendarState, look: CalendarLook) -> Element {
    let wording = use_wording();
    let shown = state.month();
    // The middle year is fixed while the list is open, so that the years do not shift as the keys
    // move through them.
    let middle = use_hook(|| shown.year());
    let bounded_year = |years: i32| state.bounds().clamp(shown.plus(years * 12).day(15)).year();
    let first = bounded_year((middle - YEARS_AROUND - shown.year()).min(0));
    let last = bounded_year((middle + YEARS_AROUND - shown.year()).max(0));
    let years = (first..=last).map(|year| {
        let content = look.year_item.draw(year, |year| rsx! { "{year}" });
        chooser_item(
            state,
            look.classes.item,
            year.to_string(),
            (year - shown.year()) * 12,
            CalendarView::Months,
            content,
        )
    });
    rsx! {
        div {
            class: "gr-calendar-years",
            role: "listbox",
            aria_label: "{wording.year}",
            onkeydown: key_handler(state),
            {years}
        }
    }
}
