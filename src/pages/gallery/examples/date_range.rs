//! A picker of two dates with presets, beside a picker of a time.

use chrono::{Days, Local};
use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(read_only: bool, disabled: bool) -> Element {
    let tour = use_signal(|| None::<DateRange>);
    let doors = use_signal(|| None);
    let today = Local::now().date_naive();
    let next_days = |count: u64| {
        let range = DateRange { start: today, end: today + Days::new(count - 1) };
        (format!("Next {count} days"), range)
    };
    rsx! {
        div { class: "row",
            DateRangePicker {
                label: "Tour",
                value: tour,
                presets: vec![next_days(7), next_days(30)],
                prompt: "First day",
                end_prompt: "Last day",
                read_only,
                disabled,
            }
            TimePicker {
                label: "Doors",
                value: doors,
                prompt: "Doors",
                read_only,
                disabled,
            }
            output {
                if let Some(tour) = tour() { "Nights: {(tour.end - tour.start).num_days()}" }
            }
        }
    }
}
