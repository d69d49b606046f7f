//! A date picker with a pattern, a limit and a template for its days.
use chrono::{Local, NaiveDate};
use dioxus::prelude::*;
use greenroom_controls::{CalendarLook, DateBounds, DatePicker};

#[component]
fn Birthday() -> Element {
    let born = use_signal(|| NaiveDate::from_ymd_opt(1942, 11, 27));
    rsx! {
        DatePicker {
            label: "Birthday",
            value: born,
            pattern: "dd.MM.yyyy",
            bounds: DateBounds::default().max(Local::now().date_naive()),
            look: CalendarLook::default().day(|day| {
                rsx! {
                    "{day.day}"
                    if day.selected {
                        "★"
                    }
                }
            }),
        }
        p { "{born():?}" }
    }
}

fn main() {
    dioxus::launch(Birthday);
}
