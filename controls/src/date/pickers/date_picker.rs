//! The date field and its calendar.

use chrono::{Months, NaiveDate};
use dioxus::prelude::*;

use super::{
    stepping::{stepped_date, use_stepping},
    typed_value::{ParseResult, use_typed_value},
};
use crate::{
    Calendar, CalendarLook, DateBounds, DatePattern, Glyph, Icon, InputPrompt, Locale, Month,
    TextBox,
    panes::Popup,
    platform::{use_id, use_styles},
    wording::use_wording,
};

/// A two-digit year is read as no further than this after today.
const TWO_DIGIT_YEAR_REACH: Months = Months::new(20 * 12);

/// A field for typing a date, with a calendar that opens beside it, or as a sheet on a phone.
///
/// Text that is not a date, or is out of bounds, is refused with the reason, and sets the value to
/// `None`. ↑ and ↓ step the part of the date that holds the caret, and Alt+↓ opens the calendar.
///
/// ```
/// # use {chrono::NaiveDate, dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let born = use_signal(|| NaiveDate::from_ymd_opt(1942, 11, 27));
/// let today = chrono::Local::now().date_naive();
/// rsx! {
///     DatePicker {
///         label: "Birthday",
///         value: born,
///         pattern: "dd.MM.yyyy",
///         bounds: DateBounds::default().max(today),
///     }
/// }
/// # }
/// ```
///
/// CSS properties: those of [`Calendar`].
#[component]
pub fn DatePicker(
    /// The field's name, for screen readers.
    #[props(into)]
    label: String,
    /// The date (two-way).
    value: Signal<Option<NaiveDate>>,
    /// The field's text (two-way), for a form that parses the text itself.
    text: Option<Signal<String>>,
    /// How the date is written and typed. The default is the locale's pattern.
    #[props(default, into)]
    pattern: DatePattern,
    /// Parses the text instead of the pattern. `Ok(None)` accepts text that is not a whole date.
    parse: Option<Callback<String, Result<Option<NaiveDate>, String>>>,
    /// Which days may be chosen. A two-digit year is never read as later than the latest day.
    #[props(default)]
    bounds: DateBounds,
    /// The locale, for names and the first weekday. The default is the context's.
    locale: Option<Locale>,
    /// The calendar's templates and classes, or a whole new look.
    #[props(default)]
    look: CalendarLook,
    /// The day to mark as today. The default is this device's date.
    today: Option<NaiveDate>,
    /// The month to open at while there is no date.
    #[props(!optional, default)]
    start: Option<NaiveDate>,
    /// An error message to show under the field while the picker has none of its own.
    #[props(!optional, default)]
    problem: Option<String>,
    /// The id of the text field, for a `label` element.
    #[props(into)]
    field_id: Option<String>,
    /// Disables the control.
    #[props(default)]
    disabled: bool,
    /// Called when the user has changed the date.
    #[props(default)]
    on_change: EventHandler<Option<NaiveDate>>,
    /// Called with the month that the calendar shows.
    #[props(default)]
    on_month: EventHandler<Month>,
    /// Lets the user read and copy the text, but not change it.
    #[props(default)]
    read_only: bool,
    /// The prompt that the field shows while it is empty. The default is the pattern.
    #[props(default, into)]
    prompt: InputPrompt,
    /// Called by the button and by Alt+↓, to open something else instead of the calendar.
    on_open: Option<EventHandler>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = use_id("date");
    let wording = use_wording();
    let locale = Locale::or_context(locale);
    let today = today.unwrap_or_else(|| chrono::Local::now().date_naive());
    let pattern = pattern.or_locale_default(&locale);
    let owned_pattern = pattern.clone();
    let format = move |date| owned_pattern.format(date, &locale);
    let parse_text = {
        let pattern = pattern.clone();
        let bounds = bounds.clone();
        let wording = wording.clone();
        let format = format.clone();
        move |text: String| -> ParseResult<NaiveDate> {
            let latest =
                bounds.clamp(today.checked_add_months(TWO_DIGIT_YEAR_REACH).unwrap_or(today));
            let date = match parse {
                _ if text.trim().is_empty() => None,
                Some(parse) => parse(text)?,
                None => Some(
                    pattern
                        .parse(&text, &locale, latest)
                        .ok_or_else(|| wording.not_a_date.replace("{example}", &format(today)))?,
                ),
            };
            match date.and_then(|date| bounds.objection(date, &wording, &format)) {
                Some(reason) => Err(reason),
                None => Ok(date),
            }
        }
    };
    let typed = use_typed_value(value, text, format, parse_text, on_change);
    let owned_pattern = pattern.clone();
    let owned_bounds = bounds.clone();
    use_stepping(
        &id,
        typed,
        move |date| owned_pattern.parts(date, &locale),
        move |date, part, by| stepped_date(date, part, by, &owned_bounds),
    );
    let problem = typed.problem().or(problem);
    // The calendar edits a copy, so that only the picker reports a change of date.
    let mut calendar_value = use_signal(|| None);
    let mut open = use_signal(|| false);
    let mut open_calendar = move || {
        typed.commit();
        calendar_value.set(value());
        match on_open {
            Some(on_open) => on_open(()),
            None => open.set(true),
        }
    };
    rsx! {
        div {
            "data-gr": "picker",
            ..attributes,
            div {
                id: "{id}",
                class: "gr-picker-box",
                TextBox {
                    id: field_id,
                    value: typed.text,
                    prompt: prompt.or_text(|| wording.date_prompt(pattern.as_str())),
                    readonly: read_only,
                    disabled,
                    aria_label: label.clone(),
                    aria_invalid: problem.is_some(),
                    aria_describedby: problem.is_some().then(|| format!("{id}-problem")),
                    on_input: move |text: String| typed.input(&text),
                    on_blur: move |()| typed.commit(),
                    on_key: move |event: KeyboardEvent| match event.key() {
                        Key::Enter => typed.commit(),
                        Key::ArrowDown if event.modifiers().alt() && !read_only => open_calendar(),
                        _ => {}
                    },
                }
                button {
                    r#type: "button",
                    disabled: disabled || read_only,
                    aria_label: wording.choose_date.replace("{label}", &label),
                    aria_haspopup: "dialog",
                    aria_expanded: open(),
                    onclick: move |_| open_calendar(),
                    Icon { glyph: Glyph::CALENDAR }
                }
            }
            if let Some(problem) = problem {
                p {
                    id: "{id}-problem",
                    class: "gr-problem",
                    role: "alert",
                    "{problem}"
                }
            }
            if open() {
                Popup {
                    label: label.clone(),
                    below: id.to_string(),
                    on_close: move |()| open.set(false),
                    Calendar {
                        value: calendar_value,
                        bounds,
                        locale,
                        look,
                        today,
                        start,
                        on_month,
                        on_change: move |date| {
                            typed.choose(date);
                            open.set(false);
                        },
                    }
                }
            }
        }
    }
}
