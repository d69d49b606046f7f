//! The inputs of a record's plain fields, made from its list's description.

use dioxus::prelude::*;

use super::form_state::{FieldState, RecordFormState};
use crate::{
    controls::Icon,
    model::{Field, FieldKind, Formats, Money, Value},
    pages::{
        glyphs,
        parts::{DateField, DateKind, Select, TextField, sentence},
    },
};

/// The amount that stands for `{credit}` in a field's hint.
const EXAMPLE_CREDIT: Money = Money::from_minor(-2500);

/// An input for each plain field, in the groups of the list's form. `note` replaces the usual hint
/// of one field. The children are drawn after the first group.
#[component]
pub fn RecordInputs(
    form: RecordFormState,
    #[props(!optional, default)] note: Option<(Field, String)>,
    children: Element,
) -> Element {
    let input = |state: &FieldState| {
        let note = match &note {
            Some((field, text)) if *field == state.spec.field => Some(text.clone()),
            _ => None,
        };
        let is_primary = state.spec.field == form.list.description().primary;
        rsx! {
            FieldInput {
                state: *state,
                formats: form.formats,
                note,
                is_primary,
            }
        }
    };
    let mut groups = form.list.form().into_iter().map(|(title, fields)| {
        let group: Vec<FieldState> =
            fields.into_iter().filter_map(|field| form.find(field)).collect();
        let inputs = rsx! { {group.iter().map(input)} };
        match title {
            Some(title) => rsx! {
                CollapsibleGroup {
                    title,
                    group,
                    {inputs}
                }
            },
            None => inputs,
        }
    });
    let first_group = groups.next();
    rsx! {
        {first_group}
        {children}
        {groups}
    }
}

/// A titled group of inputs. It starts open if any is filled in, and stays open while any is marked
/// with a problem or a conflict.
#[component]
fn CollapsibleGroup(title: &'static str, group: Vec<FieldState>, children: Element) -> Element {
    let is_filled = |state: &FieldState| {
        let text = state.text.peek();
        match state.spec.kind {
            FieldKind::Flag => is_ticked(&text),
            _ => !text.is_empty(),
        }
    };
    let mut is_expanded = use_signal(|| group.iter().any(is_filled));
    let is_marked =
        |state: &FieldState| state.problem.read().is_some() || state.theirs.read().is_some();
    let is_open = is_expanded() || group.iter().any(is_marked);
    rsx! {
        fieldset { class: "fold",
            legend {
                button {
                    r#type: "button",
                    aria_expanded: is_open,
                    onclick: move |_| is_expanded.set(!is_open),
                    Icon { glyph: glyphs::DOWN }
                    "{title}"
                }
            }
            div { hidden: !is_open, {children} }
        }
    }
}

/// A drop-down list of a field's choices, which may be left blank.
fn choice_input(FieldState { spec, mut text, .. }: FieldState, problem: Option<String>) -> Element {
    let choices = [""].iter().chain(spec.choices);
    let options: Vec<_> = choices.map(|choice| (choice.to_string(), choice.to_string())).collect();
    rsx! {
        label { class: "field",
            "{spec.label}"
            Select { label: spec.label, options, value: text(), on_change: move |chosen| text.set(chosen) }
            if let Some(problem) = problem {
                span { class: "problem", role: "alert", {sentence(&problem)} }
            }
        }
    }
}

fn is_ticked(flag_text: &str) -> bool {
    Value::flag(flag_text) == Ok(Value::Flag(true))
}

/// The date picker, check box, drop-down list or text box that suits a field's kind.
#[component]
fn FieldInput(
    state: FieldState,
    formats: Formats,
    #[props(!optional)] note: Option<String>,
    is_primary: bool,
) -> Element {
    let FieldState { spec, mut text, problem, theirs } = state;
    let usual_hint = spec
        .hint
        .replace("{date}", &formats.example())
        .replace("{credit}", &formats.money(EXAMPLE_CREDIT));
    let has_usual_hint = !usual_hint.is_empty();
    let is_wide =
        is_primary || spec.is_multiline || (spec.kind == FieldKind::Money && has_usual_hint);
    let hint = note.or(has_usual_hint.then_some(usual_hint));
    let conflict = theirs().map(|theirs| match theirs.as_str() {
        "" => "someone else cleared this".to_owned(),
        _ => format!("someone else saved “{theirs}”"),
    });
    match spec.kind {
        FieldKind::Birthday => rsx! {
            DateField {
                label: spec.label,
                text,
                kind: DateKind::Birthday,
                problem: problem().or(conflict),
                hint,
            }
        },
        FieldKind::Flag => rsx! {
            label { class: "check",
                input {
                    r#type: "checkbox",
                    checked: is_ticked(&text.read()),
                    onchange: move |event| text.set(Value::Flag(event.checked()).shown(formats)),
                }
                "{spec.label}"
                if let Some(conflict) = conflict {
                    span { class: "problem", "({conflict})" }
                } else if let Some(hint) = hint {
                    span { class: "hint", "{hint}" }
                }
            }
        },
        _ if !spec.choices.is_empty() => choice_input(state, problem().or(conflict)),
        _ => rsx! {
            TextField {
                label: spec.label,
                value: text,
                problem: problem().or(conflict),
                hint,
                multiline: spec.is_multiline,
                wide: is_wide,
                autofocus: is_primary,
                keyboard: spec.keyboard,
            }
        },
    }
}
