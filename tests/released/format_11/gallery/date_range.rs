use chrono::{Days, Local};
use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(read_only: bool, disabled: bool) -> Element {
    let (tour, doors, today) =
        (use_signal(|| None::<DateRange>), use_signal(|| None), Local::now().date_naive());
    let next = |days: u64| {
        (format!("Next {days} days"), DateRange { start: today, end: today + Days::new(days - 1) })
    };
    rsx! {
        div { class: "row",
            DateRangePicker { label: "Tour", value: tour, presets: vec![next(7), next(30)], prompt: "First day", end_prompt: "Last day", read_only, disabled }
            TimePicker { label: "Doors", value: doors, prompt: "Doors", read_only, disabled }
            output { {tour().map(|tour| format!("Nights: {}", (tour.end - tour.start).num_days()))} }
        }
    }
}
