//! Two date fields for one range.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::date_picker::DatePicker;
use crate::{
    Calendar, CalendarLook, DateBounds, DatePattern, DateRange, InputPrompt, Locale, panes::Popup,
    platform::use_id, wording::use_wording,
};

/// A field for a range's first day and one for its last, with two months and presets to choose
/// from.
///
/// The value is `None` unless both fields are filled, in order, with no unavailable day between
/// them.
///
/// ```
/// # use {chrono::{Days, Local}, dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let tour = use_signal(|| None);
/// let start = Local::now().date_naive();
/// let presets = vec![("Next 7 days".into(), DateRange { start, end: start + Days::new(6) })];
/// rsx! {
///     DateRangePicker {
///         label: "Tour",
///         value: tour,
///         presets,
///     }
/// }
/// # }
/// ```
///
/// CSS properties: those of [`Calendar`].
#[component]
pub fn DateRangePicker(
    /// The control's name for screen readers, from which each field's name is made.
    #[props(into)]
    label: String,
    /// The chosen range (two-way).
    value: Signal<Option<DateRange>>,
    /// Ranges that can be chosen with one click, each with its name.
    #[props(default)]
    presets: Vec<(String, DateRange)>,
    /// Which days may be chosen.
    #[props(default)]
    bounds: DateBounds,
    /// How the dates are written and typed. The default is the locale's pattern.
    #[props(default, into)]
    pattern: DatePattern,
    /// The locale, for names and the first weekday. The default is the context's.
    locale: Option<Locale>,
    /// The calendar's templates and classes, or a whole new look.
    #[props(default)]
    look: CalendarLook,
    /// The day to mark as today. The default is this device's date.
    today: Option<NaiveDate>,
    /// The prompt that the first field shows while it is empty. The default is the pattern.
    #[props(default, into)]
    prompt: InputPrompt,
    /// The prompt that the second field shows while it is empty. The default is the pattern.
    #[props(default, into)]
    end_prompt: InputPrompt,
    /// Disables the control.
    #[props(default)]
    disabled: bool,
    /// Lets the user read and copy the text, but not change it.
    #[props(default)]
    read_only: bool,
    /// Called when the user has changed the range.
    #[props(default)]
    on_change: EventHandler<Option<DateRange>>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    let id = use_id("range");
    let wording = use_wording();
    let locale = Locale::or_context(locale);
    let mut start = use_signal(|| (*value.peek()).map(|range| range.start));
    let mut end = use_signal(|| (*value.peek()).map(|range| range.end));
    let mut last_seen = use_hook(|| CopyValue::new(*value.peek()));
    let mut fill = move |range: Option<DateRange>| {
        start.set(range.map(|range| range.start));
        end.set(range.map(|range| range.end));
    };
    use_effect(move || {
        // A value that differs from the last one seen was set from code.
        if last_seen.replace(value()) != value() {
            fill(value());
        }
    });
    let owned_bounds = bounds.clone();
    let is_allowed = use_callback(move |range: DateRange| {
        range.start <= range.end
            && owned_bounds.allows(range.start)
            && owned_bounds.allows(range.end)
            && owned_bounds.first_gap(range.start, range.end).is_none()
    });
    let mut update_value = move || {
        let combined = start()
            .zip(end())
            .map(|(start, end)| DateRange { start, end })
            .filter(|range| is_allowed(*range));
        last_seen.set(combined);
        if value.replace(combined) != combined {
            on_change(combined);
        }
    };
    // The calendar edits a copy, so that only the picker reports a change of range.
    let mut calendar_range = use_signal(|| None);
    let mut open = use_signal(|| false);
    let mut choose = move |range| {
        fill(range);
        update_value();
        open.set(false);
    };
    let on_open = move |()| {
        calendar_range.set(value());
        open.set(true);
    };
    let format = |date| pattern.format(date, &locale);
    let problem = start().zip(end()).and_then(|(start, end)| {
        if end < start {
            Some(wording.range(Some(format(start)), None))
        } else {
            bounds.objection(bounds.first_gap(start, end)?, &wording, format)
        }
    });
    rsx! {
        div {
            "data-gr": "date-range",
            role: "group",
            aria_label: label.clone(),
            ..attributes,
            div { id: "{id}",
                DatePicker {
                    label: wording.range_start.replace("{label}", &label),
                    value: start,
                    bounds: bounds.clone(),
                    pattern: pattern.clone(),
                    locale,
                    today,
                    prompt,
                    disabled,
                    read_only,
                    on_open,
                    on_change: move |_| update_value(),
                }
                DatePicker {
                    label: wording.range_end.replace("{label}", &label),
                    value: end,
                    bounds: bounds.clone(),
                    pattern: pattern.clone(),
                    locale,
                    today,
                    prompt: end_prompt,
                    disabled,
                    read_only,
                    on_open,
                    problem,
                    on_change: move |_| update_value(),
                }
            }
            if open() {
                Popup {
                    label: label.clone(),
                    below: id.to_string(),
                    on_close: move |()| open.set(false),
                    if !presets.is_empty() {
                        div { class: "gr-presets",
                            for (name, range) in presets {
                                button {
                                    r#type: "button",
                                    "data-gr": "button",
                                    disabled: !is_allowed(range),
                                    aria_pressed: value() == Some(range),
                                    onclick: move |_| choose(Some(range)),
                                    "{name}"
                                }
                            }
                        }
                    }
                    Calendar {
                        range: calendar_range,
                        months: 2,
                        bounds,
                        locale,
                        look,
                        today,
                        start: start(),
                        on_change: move |_| choose(calendar_range()),
                    }
                }
            }
        }
    }
}
