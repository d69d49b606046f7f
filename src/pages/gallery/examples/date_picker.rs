//! The three depths of restyling: CSS alone, templates for parts, and a look of one's own.

use chrono::{Datelike, Local, NaiveDate, TimeDelta, Weekday};
use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(week_numbers: bool, no_past: bool) -> Element {
    let today = Local::now().date_naive();
    let bounds = DateBounds::default().min(no_past.then_some(today));
    let date = use_signal(|| Some(today));
    let looks = use_hook(|| {
        [
            ("CSS properties only", "look-properties", CalendarLook::default()),
            ("Part templates", "look-parts", part_templates()),
            ("A whole new look", "look-whole", CalendarLook::default().whole(dial)),
        ]
    });
    rsx! {
        for (name, class, look) in looks {
            div {
                class: "exhibit {class}",
                role: "group",
                aria_label: name,
                h3 { "{name}" }
                DatePicker {
                    label: name,
                    value: date,
                    bounds: bounds.clone(),
                    look: look.clone().week_numbers(week_numbers),
                }
                Calendar {
                    value: date,
                    bounds: bounds.clone(),
                    look: look.week_numbers(week_numbers),
                }
            }
        }
    }
}

/// The usual calendar, with a template or a class for each of its parts.
fn part_templates() -> CalendarLook {
    let is_weekend = |day: Weekday| matches!(day, Weekday::Sat | Weekday::Sun);
    CalendarLook::default()
        .classes(CalendarClasses {
            day: "ticket",
            back: "word",
            forward: "word",
            ..CalendarClasses::default()
        })
        .back(|()| rsx! { "Prev" })
        .forward(|()| rsx! { "Next" })
        .selector(|shown| {
            rsx! { span { class: "marquee", "{shown.short_name} {shown.month.year()}" } }
        })
        .month_item(|item| rsx! { "{item.month.number():02} {item.short_name}" })
        .weekday(|header| rsx! { b { {header.name.chars().take(1).collect::<String>()} } })
        .day(move |day| {
            let note = if day.today {
                "now"
            } else if is_weekend(day.date.weekday()) {
                "gig"
            } else {
                ""
            };
            rsx! {
                span { aria_hidden: true, "{day.day:02}" }
                small { "{note}" }
            }
        })
}

/// The month as a clock face, with the days round its rim.
fn dial(state: CalendarState) -> Element {
    let locale = state.locale();
    let focus = state.focus();
    let month = state.month();
    // Day 31 of a shorter month is its last day.
    let day_count = month.day(31).day() as usize;
    let days: Vec<NaiveDate> = month.day(1).iter_days().take(day_count).collect();
    let on_key = move |event: KeyboardEvent| {
        if state.press(&event.key(), event.modifiers()) {
            event.prevent_default();
        }
    };
    let day_button = move |label: &str, sign: &str, days| {
        rsx! {
            button {
                r#type: "button",
                aria_label: label,
                onclick: move |_| state.show(focus + TimeDelta::days(days)),
                "{sign}"
            }
        }
    };
    let month_button = move |label: &str, sign: &str, months| {
        rsx! {
            button {
                r#type: "button",
                aria_label: label,
                onclick: move |_| state.step(months),
                "{sign}"
            }
        }
    };
    rsx! {
        div { class: "dial",
            div {
                role: "listbox",
                aria_label: "Days",
                onkeydown: on_key,
                for day in days.iter().map(|date| state.day(*date)) {
                    div {
                        role: "option",
                        aria_label: locale.long_date(day.date),
                        aria_selected: day.selected,
                        tabindex: if day.focused { 0 } else { -1 },
                        "data-current": day.focused.then_some(""),
                        style: "--turn: {f64::from(day.day - 1) / day_count as f64}turn",
                        onclick: move |_| state.pick(day.date),
                        "{day.day}"
                    }
                }
            }
            div { class: "dial-face",
                {month_button("Previous month", "‹", -1)}
                span { "{locale.short_month(month.number())} {month.year()}" }
                {month_button("Next month", "›", 1)}
                {day_button("Day before", "−", -1)}
                button {
                    r#type: "button",
                    class: "dial-day",
                    onclick: move |_| state.pick(focus),
                    "{focus.day()}"
                }
                {day_button("Day after", "+", 1)}
            }
        }
    }
}
