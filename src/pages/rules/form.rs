//! The form for one rule.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::draft::{ConditionDraft, Operator, RuleDraft};
use crate::{
    controls::{Command, CommandButton, TextBox},
    model::{Colour, Combine, FieldKind, Formats, HighlightRule, List},
    pages::{
        book::use_book,
        glyphs,
        parts::{DateInput, DateKind, Select, sentence},
    },
};

/// `rule` is read once; from then on the form owns it, and reports each change.
#[component]
pub fn RuleForm(
    list: List,
    rule: RuleDraft,
    formats: Formats,
    today: NaiveDate,
    on_change: EventHandler<RuleDraft>,
) -> Element {
    let name = use_signal(|| rule.name.clone());
    let mut rule = use_signal(|| rule);
    let mut edit = move |change: &dyn Fn(&mut RuleDraft)| {
        change(&mut rule.write());
        on_change(rule());
    };
    let count = rule.read().conditions.len();
    let add =
        move || edit(&|rule| rule.conditions.push(ConditionDraft::new(list.described().primary)));
    rsx! {
        div { class: "rule-form",
            div { class: "rule-look",
                label { class: "field", "Name"
                    TextBox { value: name, maxlength: 100, on_input: move |text: String| edit(&|rule| rule.name.clone_from(&text)) }
                }
                div { class: "swatches", role: "radiogroup", aria_label: "Colour",
                    for colour in Colour::ALL {
                        label { "data-colour": colour.name(), title: colour.name(),
                            input { r#type: "radio", name: "colour", aria_label: colour.name(), checked: rule.read().colour == colour, onchange: move |_| edit(&|rule| rule.colour = colour) }
                            span { class: "marker" }
                        }
                    }
                }
            }
            div { class: "rule-combine",
                "Colour a row when"
                Select {
                    label: "How many conditions must hold",
                    options: vec![(Combine::All, "all".into()), (Combine::Any, "any".into())],
                    value: rule.read().combine,
                    on_change: move |combine| edit(&|rule| rule.combine = combine),
                }
                "of these hold:"
            }
            for (index, condition) in rule().conditions.into_iter().enumerate() {
                ConditionRow {
                    key: "{condition.key}",
                    list,
                    problem: condition.read(list, formats, today).err().filter(|_| !condition.is_unfilled()),
                    condition,
                    remove: Command::new("Remove condition", move || edit(&|rule| drop(rule.conditions.remove(index))))
                        .icon(glyphs::CLOSE)
                        .enabled_when(move || count > 1),
                    on_change: move |condition: ConditionDraft| edit(&|rule| rule.conditions.iter_mut().filter(|known| known.key == condition.key).for_each(|known| known.clone_from(&condition))),
                }
            }
            CommandButton { command: Command::new("Add condition", add).icon(glyphs::ADD).enabled_when(move || count < HighlightRule::MOST_CONDITIONS), "data-variant": "quiet" }
        }
    }
}

#[component]
fn ConditionRow(
    list: List,
    condition: ConditionDraft,
    #[props(!optional)] problem: Option<String>,
    remove: Command,
    on_change: EventHandler<ConditionDraft>,
) -> Element {
    let mut field = use_signal(|| condition.field);
    let mut operator = use_signal(|| condition.operator);
    let mut first = use_signal(|| condition.values[0].clone());
    let mut second = use_signal(|| condition.values[1].clone());
    let key = condition.key;
    let (kind, steps) = (field().kind(), use_book().overview.read().steps.clone());
    // Any part may change, by keys or from a calendar.
    use_effect(move || {
        let draft = ConditionDraft {
            key,
            field: field(),
            operator: operator(),
            values: [first(), second()],
        };
        spawn(async move { on_change(draft) });
    });
    let is_faulty = problem.is_some();
    let date = match kind {
        _ if operator() == Operator::Within => None,
        FieldKind::Birthday => Some(DateKind::PartOfDate),
        FieldKind::Moment => Some(DateKind::Day),
        _ => None,
    };
    let input = move |label: &str, text| match date {
        Some(kind) => rsx! { DateInput { label, text, kind } },
        None => rsx! { TextBox { value: text, aria_label: label, aria_invalid: is_faulty } },
    };
    rsx! {
        div { class: "condition", role: "group", aria_label: "Condition",
            Select {
                label: "Field",
                options: steps.testable(list).into_iter().map(|field| (field, steps.label(field).to_owned())).collect::<Vec<_>>(),
                value: field(),
                on_change: move |chosen| {
                    if field.replace(chosen).kind() != field().kind() {
                        operator.set(ConditionDraft::new(chosen).operator);
                        first.set(String::new());
                        second.set(String::new());
                    }
                },
            }
            Select {
                label: "Test",
                options: Operator::all_for(kind).into_iter().map(|operator| (operator, operator.label(kind).to_owned())).collect::<Vec<_>>(),
                value: operator(),
                on_change: move |chosen| {
                    operator.set(chosen);
                },
            }
            div { class: "condition-values",
                if operator().arity() > 0 {
                    {input("Value", first)}
                }
                if operator() == Operator::Within {
                    "days"
                } else if operator().arity() > 1 {
                    "and"
                    {input("Upper value", second)}
                }
            }
            CommandButton { command: remove, icon_only: true, "data-variant": "quiet" }
            if let Some(problem) = problem {
                p { class: "problem", role: "alert", {sentence(&problem)} }
            }
        }
    }
}
