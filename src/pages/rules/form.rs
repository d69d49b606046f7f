//! The form for one rule: its name, its colour and its conditions.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::{
    condition_row::ConditionRow,
    draft::{ConditionDraft, RuleDraft},
};
use crate::{
    controls::{Command, CommandButton, TextBox},
    model::{Colour, Combine, Formats, HighlightRule, List},
    pages::{glyphs, parts::Select},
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
    let rename = move |text: String| edit(&|rule| rule.name.clone_from(&text));
    let add_condition =
        move || edit(&|rule| rule.conditions.push(ConditionDraft::new(list.description().primary)));
    let replace_condition = move |changed: ConditionDraft| {
        edit(&|rule| {
            if let Some(old) = rule.conditions.iter_mut().find(|old| old.key == changed.key) {
                old.clone_from(&changed);
            }
        });
    };
    let remove_command = move |index| {
        let remove = move || {
            edit(&|rule| {
                rule.conditions.remove(index);
            });
        };
        Command::new("Remove condition", remove).icon(glyphs::CLOSE).enabled_when(move || count > 1)
    };
    // A condition that is merely unfinished is not marked as faulty.
    let problem_of = |condition: &ConditionDraft| {
        if condition.is_unfilled() { None } else { condition.parse(list, formats, today).err() }
    };
    rsx! {
        div { class: "rule-form",
            div { class: "rule-look",
                label { class: "field",
                    "Name"
                    TextBox {
                        value: name,
                        maxlength: 100,
                        on_input: rename,
                    }
                }
                div {
                    class: "swatches",
                    role: "radiogroup",
                    aria_label: "Colour",
                    for colour in Colour::ALL {
                        label { "data-colour": colour.name(), title: colour.name(),
                            input {
                                r#type: "radio",
                                name: "colour",
                                aria_label: colour.name(),
                                checked: rule.read().colour == colour,
                                onchange: move |_| edit(&|rule| rule.colour = colour),
                            }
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
                    problem: problem_of(&condition),
                    condition,
                    remove: remove_command(index),
                    on_change: replace_condition,
                }
            }
            CommandButton {
                command: Command::new("Add condition", add_condition)
                    .icon(glyphs::ADD)
                    .enabled_when(move || count < HighlightRule::MOST_CONDITIONS),
                "data-variant": "quiet",
            }
        }
    }
}
