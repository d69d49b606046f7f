//! The inputs of one condition: its field, its operator and its values.

use dioxus::prelude::*;

use super::{draft::ConditionDraft, operator::Operator};
use crate::{
    controls::{Command, CommandButton, TextBox},
    model::{Field, FieldKind, List},
    pages::{
        book::use_book,
        parts::{DateInput, DateKind, ErrorMessage, Select, sentence},
    },
};

/// `condition` is read once; from then on the row owns it, and reports each change.
#[component]
pub fn ConditionRow(
    list: List,
    condition: ConditionDraft,
    #[props(!optional)] problem: Option<ErrorMessage>,
    remove: Command,
    on_change: EventHandler<ConditionDraft>,
) -> Element {
    let mut field = use_signal(|| condition.field);
    let mut operator = use_signal(|| condition.operator);
    let mut first = use_signal(|| condition.values[0].clone());
    let mut second = use_signal(|| condition.values[1].clone());
    let key = condition.key;
    let kind = field().kind();
    let steps = use_book().overview.read().steps.clone();
    // An effect reports the changes, since any part may change, by keys or from a calendar.
    use_effect(move || {
        let draft = ConditionDraft {
            key,
            field: field(),
            operator: operator(),
            values: [first(), second()],
        };
        spawn(async move { on_change(draft) });
    });

    let choose_field = move |chosen: Field| {
        let previous = field.replace(chosen);
        if previous.kind() != chosen.kind() {
            operator.set(ConditionDraft::new(chosen).operator);
            first.set(String::new());
            second.set(String::new());
        }
    };
    let is_faulty = problem.is_some();
    let date_kind = match (operator(), kind) {
        (Operator::Within, _) => None,
        (_, FieldKind::Birthday) => Some(DateKind::PartOfDate),
        (_, FieldKind::Moment) => Some(DateKind::Day),
        _ => None,
    };
    let value_input = move |label: &str, text| match date_kind {
        Some(kind) => rsx! { DateInput { label, text, kind } },
        None => rsx! {
            TextBox {
                value: text,
                aria_label: label,
                aria_invalid: is_faulty,
            }
        },
    };
    let fields: Vec<_> = steps
        .testable(list)
        .into_iter()
        .map(|field| (field, steps.label(field).to_owned()))
        .collect();
    let operators: Vec<_> = Operator::all_for(kind)
        .into_iter()
        .map(|operator| (operator, operator.label(kind).to_owned()))
        .collect();
    rsx! {
        div {
            class: "condition",
            role: "group",
            aria_label: "Condition",
            Select {
                label: "Field",
                options: fields,
                value: field(),
                on_change: choose_field,
            }
            Select {
                label: "Test",
                options: operators,
                value: operator(),
                on_change: move |chosen| operator.set(chosen),
            }
            div { class: "condition-values",
                if operator().value_count() > 0 {
                    {value_input("Value", first)}
                }
                if operator() == Operator::Within {
                    "days"
                } else if operator().value_count() > 1 {
                    "and"
                    {value_input("Upper value", second)}
                }
            }
            CommandButton {
                command: remove,
                icon_only: true,
                "data-variant": "quiet",
            }
            if let Some(problem) = problem {
                p { class: "problem", role: "alert", {sentence(&problem)} }
            }
        }
    }
}
