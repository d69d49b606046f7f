//! The time field and its list of times.

use chrono::NaiveTime;
use dioxus::prelude::*;

use super::{stepping::use_stepping, typed_value::use_typed_value};
use crate::{
    InputPrompt, Locale, date::rules::TimeRules, fields::SuggestBox, platform::use_id,
    wording::use_wording,
};

/// A field for typing a time of day, with a list of times to choose from.
///
/// ↑ and ↓ step the part that holds the caret. Alt+↓ opens the list, as ↓ does in an empty field.
///
/// ```
/// # use {chrono::NaiveTime, dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let doors = use_signal(|| NaiveTime::from_hms_opt(19, 30, 0));
/// rsx! {
///     TimePicker {
///         label: "Doors",
///         value: doors,
///         step: 15,
///         twelve_hours: true,
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-control-height`, `--gr-radius` and `--gr-surface-raised`.
#[component]
pub fn TimePicker(
    /// The field's name, for screen readers.
    #[props(into)]
    label: String,
    /// The time (two-way).
    value: Signal<Option<NaiveTime>>,
    /// Whether times have AM and PM. The default follows the context's locale.
    twelve_hours: Option<bool>,
    /// The earliest time.
    #[props(!optional, default)]
    min: Option<NaiveTime>,
    /// The latest time.
    #[props(!optional, default)]
    max: Option<NaiveTime>,
    /// Minutes between the times that are offered.
    #[props(default = 30)]
    step: u32,
    /// Refuses a typed time that is between two steps.
    #[props(default)]
    strict: bool,
    /// An error message to show under the field while the picker has none of its own.
    #[props(!optional, default)]
    problem: Option<String>,
    /// Disables the control.
    #[props(default)]
    disabled: bool,
    /// Called when the user has changed the time.
    #[props(default)]
    on_change: EventHandler<Option<NaiveTime>>,
    /// Lets the user read and copy the text, but not change it.
    #[props(default)]
    read_only: bool,
    /// The prompt that the field shows while it is empty.
    #[props(default, into)]
    prompt: InputPrompt,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    let wording = use_wording();
    let twelve_hours = twelve_hours.unwrap_or(Locale::or_context(None).twelve_hours);
    let rules = TimeRules { twelve_hours, min, max, step, strict };
    let format_wording = wording.clone();
    let parse_wording = wording.clone();
    let typed = use_typed_value(
        value,
        None,
        move |time| rules.format(time, &format_wording),
        move |text| rules.read(&text, &parse_wording),
        on_change,
    );
    let id = use_id("time");
    let step_wording = wording.clone();
    use_stepping(
        &id,
        typed,
        move |time| rules.parts(time, &step_wording),
        move |time, part, by| rules.stepped(time, part, by),
    );
    let times = rules.offered();
    let nearest = TimeRules::parse(&typed.text.read(), &wording)
        .and_then(|time| times.iter().position(|offered| *offered >= time));
    rsx! {
        SuggestBox {
            label,
            text: typed.text,
            options: times
                .iter()
                .map(|time| rsx! { {rules.format(*time, &wording)} })
                .collect::<Vec<_>>(),
            nearest,
            id,
            prompt,
            read_only,
            problem: typed.problem().or(problem),
            disabled,
            on_input: move |text: String| typed.input(&text),
            on_commit: move |()| typed.commit(),
            on_pick: move |index: usize| {
                if let Some(time) = times.get(index) {
                    typed.choose(*time);
                }
            },
            attributes,
        }
    }
}
