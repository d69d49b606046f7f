//! Two date fields for one range.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::date_picker::DatePicker;
use crate::{
    Calendar, CalendarLook, DateBounds, DatePattern, DateRange, InputPrompt, Locale, panes::Popup,
    platform::use_id, wording::use_wording,
};

/// A field for a range's first day and one for its last, with two months and presets to choose from.
///
/// There is a value only while both are filled, in order, with no unavailable day between them.
///
/// ```
/// # use {chrono::{Days, Local}, dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let (tour, start) = (use_signal(|| None), Local::now().date_naive());
/// let presets = vec![("Next 7 days".into(), DateRange { start, end: start + Days::new(6) })];
/// rsx! { DateRangePicker { label: "Tour", value: tour, presets } }
/// # }
/// ```
///
/// It takes the CSS properties of [`Calendar`].
#[component]
pub fn DateRangePicker(
    /// The name of the whole, from which each field's is made.
    #[props(into)]
    label: String,
    /// The range, both ways.
    value: Signal<Option<DateRange>>,
    /// Ranges to choose with one click, by name.
    #[props(default)]
    presets: Vec<(String, DateRange)>,
    /// Which days may be chosen.
    #[props(default)]
    bounds: DateBounds,
    /// How the dates are written and typed; by default the locale's way.
    #[props(default, into)]
    pattern: DatePattern,
    /// Names and the first weekday.
    locale: Option<Locale>,
    /// The calendar's templates and classes, or a whole new look.
    #[props(default)]
    look: CalendarLook,
    /// The day to mark as today; by default this device's.
    today: Option<NaiveDate>,
    /// What the first field shows while it is empty; by default the pattern.
    #[props(default, into)]
    prompt: InputPrompt,
    /// The same for the second.
    #[props(default, into)]
    end_prompt: InputPrompt,
    /// Keeps the user from changing it.
    #[props(default)]
    disabled: bool,
    /// Lets the user read and copy it, but not change it.
    #[props(default)]
    read_only: bool,
    /// Called when the user has changed the range.
    #[props(default)]
    on_change: EventHandler<Option<DateRange>>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    let (id, wording, locale) = (use_id("range"), use_wording(), Locale::or_context(locale));
    let mut start = use_signal(|| (*value.peek()).map(|range| range.start));
    let mut end = use_signal(|| (*value.peek()).map(|range| range.end));
    let mut known = use_hook(|| CopyValue::new(*value.peek()));
    let mut fill = move |range: Option<DateRange>| {
        start.set(range.map(|range| range.start));
        end.set(range.map(|range| range.end));
    };
    use_effect(move || {
        if std::mem::replace(&mut *known.write(), value()) != value() {
            fill(value());
        }
    });
    let allowed = bounds.clone();
    let fits = use_callback(move |range: DateRange| {
        range.start <= range.end
            && allowed.allows(range.start)
            && allowed.allows(range.end)
            && allowed.first_gap(range.start, range.end).is_none()
    });
    let mut join = move || {
        let joined = start()
            .zip(end())
            .map(|(start, end)| DateRange { start, end })
            .filter(|range| fits(*range));
        known.set(joined);
        if value.replace(joined) != joined {
            on_change(joined);
        }
    };
    // The calendar has a copy, so that the picker alone says when the range has changed.
    let (mut shown, mut open) = (use_signal(|| None), use_signal(|| false));
    let mut choose = move |range| {
        fill(range);
        join();
        open.set(false);
    };
    let on_open = move |()| {
        shown.set(value());
        open.set(true);
    };
    let written = |date| pattern.format(date, &locale);
    let problem = start().zip(end()).and_then(|(start, end)| match end < start {
        true => Some(wording.range(Some(written(start)), None)),
        false => bounds.objection(bounds.first_gap(start, end)?, &wording, written),
    });
    rsx! {
        div { "data-gr": "date-range", role: "group", aria_label: label.clone(), ..attributes,
            div { id: "{id}",
                DatePicker {
                    label: wording.range_start.replace("{label}", &label),
                    value: start, bounds: bounds.clone(), pattern: pattern.clone(), locale, today, prompt, disabled, read_only, on_open,
                    on_change: move |_| join(),
                }
                DatePicker {
                    label: wording.range_end.replace("{label}", &label),
                    value: end, bounds: bounds.clone(), pattern: pattern.clone(), locale, today, prompt: end_prompt, disabled, read_only, on_open, problem,
                    on_change: move |_| join(),
                }
            }
            if open() {
                Popup { label: label.clone(), below: id.to_string(), on_close: move |()| open.set(false),
                    if !presets.is_empty() {
                        div { class: "gr-presets",
                            for (name, range) in presets {
                                button { r#type: "button", "data-gr": "button", disabled: !fits(range), aria_pressed: value() == Some(range), onclick: move |_| choose(Some(range)), "{name}" }
                            }
                        }
                    }
                    Calendar { range: shown, months: 2, bounds, locale, look, today, start: start(), on_change: move |_| choose(shown()) }
                }
            }
        }
    }
}
