use chrono::{NaiveDate, NaiveDateTime};
use dioxus::prelude::*;

use super::{date_picker::DatePicker, time_picker::TimePicker};
use crate::{
    CalendarLook, DateBounds, DatePattern, InputPrompt, Locale, Month, wording::use_wording,
};

/// A [`DatePicker`] and a [`TimePicker`] for one value, which is there only while both are filled.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let (start, end) = (use_signal(|| None), use_signal(|| None));
/// rsx! {
///     DateTimePicker { label: "Start", value: start }
///     DateTimePicker { label: "End", value: end, min: start() }
/// }
/// # }
/// ```
///
/// CSS properties: those of [`DatePicker`] and [`TimePicker`].
#[component]
pub fn DateTimePicker(
    /// The name of the whole, from which each field's is made.
    #[props(into)]
    label: String,
    /// The date and time, both ways.
    value: Signal<Option<NaiveDateTime>>,
    /// The earliest moment. Its time limits only its own day.
    #[props(!optional, default)]
    min: Option<NaiveDateTime>,
    /// The latest moment.
    #[props(!optional, default)]
    max: Option<NaiveDateTime>,
    /// Days that cannot be chosen. `min` and `max` replace its own.
    #[props(default)]
    bounds: DateBounds,
    /// How the date is written and typed.
    #[props(default, into)]
    pattern: DatePattern,
    /// Names, the first weekday, and 12 or 24 hours.
    locale: Option<Locale>,
    /// The calendar's templates and classes, or a whole new look.
    #[props(default)]
    look: CalendarLook,
    /// Minutes between the times that are offered.
    #[props(default = 30)]
    step: u32,
    /// What else is wrong with it, to show under whichever field is empty.
    #[props(!optional, default)]
    problem: Option<String>,
    /// Keeps the user from changing it.
    #[props(default)]
    disabled: bool,
    /// Called when the user has changed the value.
    #[props(default)]
    on_change: EventHandler<Option<NaiveDateTime>>,
    /// Called with the month that the calendar shows.
    #[props(default)]
    on_month: EventHandler<Month>,
    /// Lets the user read and copy it, but not change it.
    #[props(default)]
    read_only: bool,
    /// What the date's field shows while it is empty; by default the pattern.
    #[props(default, into)]
    prompt: InputPrompt,
    /// The same for the time's.
    #[props(default, into)]
    time_prompt: InputPrompt,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    let (wording, locale) = (use_wording(), Locale::or_context(locale));
    let mut date = use_signal(|| (*value.peek()).map(|value| value.date()));
    let mut time = use_signal(|| (*value.peek()).map(|value| value.time()));
    let mut known = use_hook(|| CopyValue::new(*value.peek()));
    use_effect(move || {
        if std::mem::replace(&mut *known.write(), value()) != value() {
            date.set(value().map(|value| value.date()));
            time.set(value().map(|value| value.time()));
        }
    });
    let mut join = move || {
        let joined = date().zip(time()).map(|(date, time)| date.and_time(time));
        // A new date can put a time that was fine out of bounds.
        let joined = joined.filter(|joined| {
            min.is_none_or(|min| *joined >= min) && max.is_none_or(|max| *joined <= max)
        });
        known.set(joined);
        if value.replace(joined) != joined {
            on_change(joined);
        }
    };
    let on_its_day = |limit: Option<NaiveDateTime>| {
        limit.filter(|limit| Some(limit.date()) == date()).map(|limit| limit.time())
    };
    let day =
        |limit: Option<NaiveDateTime>| -> Option<NaiveDate> { limit.map(|limit| limit.date()) };
    rsx! {
        div { "data-gr": "date-time", role: "group", aria_label: label.clone(), ..attributes,
            DatePicker {
                label: wording.date_of.replace("{label}", &label),
                value: date,
                bounds: bounds.min(day(min)).max(day(max)),
                pattern,
                locale,
                look,
                start: day(min),
                problem: problem.clone().filter(|_| date().is_none()),
                disabled,
                on_change: move |_| join(),
                on_month,
                read_only,
                prompt,
            }
            TimePicker {
                label: wording.time_of.replace("{label}", &label),
                value: time,
                twelve_hours: locale.twelve_hours,
                min: on_its_day(min),
                max: on_its_day(max),
                step,
                read_only,
                prompt: time_prompt,
                problem: problem.filter(|_| date().is_some()),
                disabled,
                on_change: move |_| join(),
            }
        }
    }
}
