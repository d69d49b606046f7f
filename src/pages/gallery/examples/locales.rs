//! A picker and a calendar in the locale of a language tag.

use chrono::NaiveDate;
use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example() -> Element {
    let tag = use_signal(|| "ja".to_owned());
    let value = use_signal(|| NaiveDate::from_ymd_opt(2027, 1, 1));
    let locale = Locale::for_tag(&tag.read()).unwrap_or_default();
    rsx! {
        div { class: "row",
            TextBox { value: tag, aria_label: "Language tag" }
            DatePicker {
                label: "Day",
                value,
                locale,
            }
        }
        Calendar {
            value,
            locale,
            lang: locale.tag,
            look: CalendarLook::default().week_numbers(true),
        }
    }
}
