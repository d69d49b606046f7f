//! A calendar that takes a range of days, and pickers for a time and for a date with a time.

use chrono::NaiveTime;
use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(german: bool, twelve_hours: bool) -> Element {
    let range = use_signal(|| None::<DateRange>);
    let doors = use_signal(|| NaiveTime::from_hms_opt(19, 30, 0));
    let moment = use_signal(|| None);
    rsx! {
        div { class: "exhibit wide",
            Calendar {
                range,
                locale: if german { Locale::DE_DE } else { Locale::EN_US },
                look: CalendarLook::default().week_numbers(true),
            }
            p { role: "status",
                if let Some(range) = range() {
                    "{range.start} to {range.end}"
                } else {
                    "Choose two days."
                }
            }
        }
        div { class: "exhibit",
            h3 { "Doors, from 6 to 11 PM in quarters" }
            TimePicker {
                label: "Doors",
                value: doors,
                twelve_hours,
                min: NaiveTime::from_hms_opt(18, 0, 0),
                max: NaiveTime::from_hms_opt(23, 0, 0),
                step: 15,
                strict: true,
            }
            h3 { "Sound check" }
            DateTimePicker {
                label: "Sound check",
                value: moment,
                pattern: "dd.MM.yyyy",
            }
            p { role: "status",
                if let Some(moment) = moment() { "{moment}" } else { "Not set." }
            }
        }
    }
}
