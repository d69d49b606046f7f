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

/// A field for typing a date, with a calendar that opens beside it, or as a sheet on a phone.
///
/// Text that is no date, or is out of bounds, is refused with the reason, and leaves no value.
/// ↑ and ↓ step the part that holds the caret, and Alt+↓ opens the calendar.
///
/// ```
/// # use {chrono::NaiveDate, dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let born = use_signal(|| NaiveDate::from_ymd_opt(1942, 11, 27));
/// let today = chrono::Local::now().date_naive();
/// rsx! {
///     DatePicker { label: "Birthday", value: born, pattern: "dd.MM.yyyy", bounds: DateBounds::default().max(today) }
/// }
/// # }
/// ```
///
/// It takes the CSS properties of [`Calendar`].
#[component]
pub fn DatePicker(
    /// The field's name, for screen readers.
    #[props(into)]
    label: String,
    /// The date, both ways.
    value: Signal<Option<NaiveDate>>,
    /// The field's text, both ways, for a form that reads it itself.
    text: Option<Signal<String>>,
    /// How the date is written and typed; by default the locale's way.
    #[props(default, into)]
    pattern: DatePattern,
    /// Reads text in place of the pattern. `Ok(None)` accepts text that is no whole date.
    parse: Option<Callback<String, Result<Option<NaiveDate>, String>>>,
    /// Which days may be chosen. A year of two figures is never read as after the latest.
    #[props(default)]
    bounds: DateBounds,
    /// Names and the first weekday.
    locale: Option<Locale>,
    /// The calendar's templates and classes, or a whole new look.
    #[props(default)]
    look: CalendarLook,
    /// The day to mark as today; by default this device's.
    today: Option<NaiveDate>,
    /// The month to open at while there is no date.
    #[props(!optional, default)]
    start: Option<NaiveDate>,
    /// What else is wrong with the field, to show when the picker itself has no objection.
    #[props(!optional, default)]
    problem: Option<String>,
    /// The id of the text field, for a `label` element.
    #[props(into)]
    field_id: Option<String>,
    /// Keeps the user from changing it.
    #[props(default)]
    disabled: bool,
    /// Called when the user has changed the date.
    #[props(default)]
    on_change: EventHandler<Option<NaiveDate>>,
    /// Called with the month that the calendar shows.
    #[props(default)]
    on_month: EventHandler<Month>,
    /// Lets the user read and copy it, but not change it.
    #[props(default)]
    read_only: bool,
    /// What it shows while it is empty; by default the pattern.
    #[props(default, into)]
    prompt: InputPrompt,
    /// Called by the button and Alt+↓, to open something in place of the calendar.
    on_open: Option<EventHandler>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let (id, wording, locale) = (use_id("date"), use_wording(), Locale::or_context(locale));
    let today = today.unwrap_or_else(|| chrono::Local::now().date_naive());
    let pattern = pattern.or_locale_default(&locale);
    let written = pattern.clone();
    let format = move |date| written.format(date, &locale);
    let read = {
        let (pattern, bounds, wording, format) =
            (pattern.clone(), bounds.clone(), wording.clone(), format.clone());
        move |text: String| -> ParseResult<NaiveDate> {
            let latest =
                bounds.clamp(today.checked_add_months(Months::new(20 * 12)).unwrap_or(today));
            let date = match parse {
                _ if text.trim().is_empty() => None,
                Some(parse) => parse(text)?,
                None => Some(
                    pattern
                        .parse(&text, &locale, latest)
                        .ok_or_else(|| wording.not_a_date.replace("{example}", &format(today)))?,
                ),
            };
            date.and_then(|date| bounds.objection(date, &wording, &format)).map_or(Ok(date), Err)
        }
    };
    let typed = use_typed_value(value, text, format, read, on_change);
    let (written, allowed) = (pattern.clone(), bounds.clone());
    use_stepping(
        &id,
        typed,
        move |date| written.parts(date, &locale),
        move |date, part, by| stepped_date(date, part, by, &allowed),
    );
    let problem = typed.problem().or(problem);
    // The calendar has a copy, so that the picker alone says when the date has changed.
    let mut shown = use_signal(|| None);
    let mut open = use_signal(|| false);
    let mut show = move || {
        typed.commit();
        shown.set(value());
        on_open.map_or_else(|| open.set(true), |on_open| on_open(()));
    };
    rsx! {
        div { "data-gr": "picker", ..attributes,
            div { id: "{id}", class: "gr-picker-box",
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
                        Key::ArrowDown if event.modifiers().alt() && !read_only => show(),
                        _ => {}
                    },
                }
                button { r#type: "button", disabled: disabled || read_only, aria_label: wording.choose_date.replace("{label}", &label), aria_haspopup: "dialog", aria_expanded: open(), onclick: move |_| show(),
                    Icon { glyph: Glyph::CALENDAR }
                }
            }
            if let Some(problem) = problem {
                p { id: "{id}-problem", class: "gr-problem", role: "alert", "{problem}" }
            }
            if open() {
                Popup { label: label.clone(), below: id.to_string(), on_close: move |()| open.set(false),
                    Calendar { value: shown, bounds, locale, look, today, start, on_month,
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
