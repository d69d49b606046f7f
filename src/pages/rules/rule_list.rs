//! The rules in their order, with the buttons that add, move and delete them.

use dioxus::prelude::*;

use super::draft::RuleDraft;
use crate::{
    controls::{Command, CommandButton},
    model::{HighlightRule, List},
    pages::glyphs,
};

/// `chosen` is the index of the rule that is being edited.
#[component]
pub fn RuleList(list: List, drafts: Signal<Vec<RuleDraft>>, chosen: Signal<usize>) -> Element {
    let add = move || {
        let rule = RuleDraft::new(list, &drafts.read());
        // A new rule goes first: after the broad rules that a book starts with, it would colour nothing.
        drafts.insert(0, rule);
        chosen.set(0);
    };
    let remove = move || {
        drafts.remove(chosen());
        chosen.set(chosen().min(drafts.len().saturating_sub(1)));
    };
    let move_command = move |label, glyph, offset: isize| {
        let target =
            move || chosen().checked_add_signed(offset).filter(|target| *target < drafts.len());
        let swap = move || {
            if let Some(target) = target() {
                drafts.write().swap(chosen(), target);
                chosen.set(target);
            }
        };
        Command::new(label, swap).icon(glyph).enabled_when(move || target().is_some())
    };
    rsx! {
        div { class: "rule-list",
            p { class: "hint", "The first rule that matches wins." }
            ol {
                for (index, rule) in drafts.read().iter().enumerate() {
                    li { key: "{rule.key}",
                        button {
                            r#type: "button",
                            "data-colour": rule.colour.name(),
                            aria_current: index == chosen(),
                            onclick: move |_| chosen.set(index),
                            span { class: "marker" }
                            span {
                                if rule.name.trim().is_empty() {
                                    "Unnamed rule"
                                } else {
                                    "{rule.name}"
                                }
                            }
                        }
                    }
                }
            }
            div { class: "actions",
                CommandButton {
                    command: Command::new("Add rule", add)
                        .icon(glyphs::ADD)
                        .enabled_when(move || drafts.len() < HighlightRule::MOST_RULES),
                    "data-autofocus": "",
                }
                CommandButton {
                    command: move_command("Move rule up", glyphs::UP, -1),
                    icon_only: true,
                }
                CommandButton {
                    command: move_command("Move rule down", glyphs::DOWN, 1),
                    icon_only: true,
                }
                CommandButton {
                    command: Command::new("Delete rule", remove)
                        .icon(glyphs::DELETE)
                        .enabled_when(move || chosen() < drafts.len()),
                    icon_only: true,
                }
            }
        }
    }
}
