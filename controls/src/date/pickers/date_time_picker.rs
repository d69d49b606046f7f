//! A date field and a time field for one value.

use chrono::{NaiveDate, NaiveDateTime};
use dioxus::prelude::*;

use super::{date_picker::DatePicker, time_picker::TimePicker};
use crate::{
    CalendarLook, DateBounds, DatePattern, InputPrompt, Locale, Month, wording::use_wording,
};

/// A [`DatePicker`] and a [`TimePicker`] for one value, which is `None` unless both are filled.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let start = use_signal(|| None);
/// let end = use_signal(|| None);
/// rsx! {
///     DateTimePicker { label: "Start", value: start }
///     DateTimePicker {
///         label: "End",
///         value: end,
///         min: start(),
///     }
/// }
/// # }
/// ```
///
/// CSS properties: those of [`DatePicker`] and [`TimePicker`].
#[component]
pub fn DateTimePicker(
    /// The control's name for screen readers, from which each field's name is made.
    #[props(into)]
    label: String,
    /// The date and time (two-way).
    value: Signal<Option<NaiveDateTime>>,
    /// The earliest date and time. Its time is a limit only on that day.
    #[props(!optional, default)]
    min: Option<NaiveDateTime>,
    /// The latest date and time. Its time is a limit only on that day.
    #[props(!optional, default)]
    max: Option<NaiveDateTime>,
    /// Which days may be chosen. The `min` and `max` props replace the limits set here.
    #[props(default)]
    bounds: DateBounds,
    /// How the date is written and typed.
    #[props(default, into)]
    pattern: DatePattern,
    /// The locale, for names, the first weekday, and the 12-hour or 24-hour clock.
    locale: Option<Locale>,
    /// The calendar's templates and classes, or a whole new look.
    #[props(default)]
    look: CalendarLook,
    /// Minutes between the times that are offered.
    #[props(default = 30)]
    step: u32,
    /// An error message to show under the date field while that is empty, and otherwise under the
    /// time field.
    #[props(!optional, default)]
    problem: Option<String>,
    /// Disables the control.
    #[props(default)]
    disabled: bool,
    /// Called when the user has changed the value.
    #[props(default)]
    on_change: EventHandler<Option<NaiveDateTime>>,
    /// Called with the month that the calendar shows.
    #[props(default)]
    on_month: EventHandler<Month>,
    /// Lets the user read and copy the text, but not change it.
    #[props(default)]
    read_only: bool,
    /// The prompt that the date field shows while it is empty. The default is the pattern.
    #[props(default, into)]
    prompt: InputPrompt,
    /// The prompt that the time field shows while it is empty.
    #[props(default, into)]
    time_prompt: InputPrompt,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    let wording = use_wording();
    let locale = Locale::or_context(locale);
    let mut date = use_signal(|| (*value.peek()).map(|value| value.date()));
    let mut time = use_signal(|| (*value.peek()).map(|value| value.time()));
    let mut last_seen = use_hook(|| CopyValue::new(*value.peek()));
    use_effect(move || {
        // A value that differs from the last one seen was set from code.
        if last_seen.replace(value()) != value() {
            date.set(value().map(|value| value.date()));
            time.set(value().map(|value| value.time()));
        }
    });
    let mut update_value = move || {
        let combined = date().zip(time()).map(|(date, time)| date.and_time(time));
        // A new date can put a time that was fine out of bounds.
        let combined = combined.filter(|combined| {
            min.is_none_or(|min| *combined >= min) && max.is_none_or(|max| *combined <= max)
        });
        last_seen.set(combined);
        if value.replace(combined) != combined {
            on_change(combined);
        }
    };
    let time_limit = |limit: Option<NaiveDateTime>| {
        limit.filter(|limit| Some(limit.date()) == date()).map(|limit| limit.time())
    };
    let date_limit =
        |limit: Option<NaiveDateTime>| -> Option<NaiveDate> { limit.map(|limit| limit.date()) };
    rsx! {
        div {
            "data-gr": "date-time",
            role: "group",
            aria_label: label.clone(),
            ..attributes,
            DatePicker {
                label: wording.date_of.replace("{label}", &label),
                value: date,
                bounds: bounds.min(date_limit(min)).max(date_limit(max)),
                pattern,
                locale,
                look,
                start: date_limit(min),
                problem: if date().is_none() { problem.clone() } else { None },
                disabled,
                on_change: move |_| update_value(),
                on_month,
                read_only,
                prompt,
            }
            TimePicker {
                label: wording.time_of.replace("{label}", &label),
                value: time,
                twelve_hours: locale.twelve_hours,
                min: time_limit(min),
                max: time_limit(max),
                step,
                read_only,
                prompt: time_prompt,
                problem: if date().is_some() { problem } else { None },
                disabled,
                on_change: move |_| update_value(),
            }
        }
    }
}
