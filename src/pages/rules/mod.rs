//! The editor of a list's highlight rules, with a live preview.

mod draft;
mod form;
mod preview;

use dioxus::prelude::*;
use draft::RuleDraft;

use super::{
    book::use_book,
    glyphs,
    parts::{FormDialog, submission},
};
use crate::{
    api::{Api, Error},
    controls::{Command, CommandButton},
    model::{HighlightRule, List},
};

/// While it is open, `draft` holds the rules that are complete, for the page behind to show.
#[component]
pub fn RulesEditor(
    list: List,
    draft: Signal<Option<Vec<HighlightRule>>>,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let (formats, today) = (*book.formats.peek(), *book.today.peek());
    let mut known = use_signal(|| book.overview.peek().rules(list).to_vec());
    let mut drafts = use_signal(|| {
        known.peek().iter().map(|rule| RuleDraft::of(rule, formats)).collect::<Vec<_>>()
    });
    let mut chosen = use_signal(|| 0);
    let rules = use_memo(move || {
        drafts.read().iter().map(|rule| rule.read(list, formats, today)).collect::<Vec<_>>()
    });
    use_effect(move || draft.set(Some(rules().into_iter().flatten().collect())));
    use_drop(move || drop(draft.try_write().map(|mut draft| draft.take())));

    let save = move |api: Api| {
        submission(async move {
            if let Some((index, Err(reason))) =
                rules().into_iter().enumerate().find(|(_, rule)| rule.is_err())
            {
                chosen.set(index);
                return Err(format!("rule {} is not complete: {reason}", index + 1));
            }
            match api.save_rules(list, known(), rules().into_iter().flatten().collect()).await {
                Err(Error::Conflict) => {
                    known.set(book.overview.peek().rules(list).to_vec());
                    Err("someone else has changed these rules. Save again to replace theirs, or cancel to see them".to_owned())
                }
                saved => saved.map(|()| on_close(())).map_err(|error| error.to_string()),
            }
        })
    };
    rsx! {
        FormDialog {
            title: "Highlight rules for {list.name()}",
            action: "Save",
            class: "rules-editor",
            changed: !rules.read().iter().map(|rule| rule.as_ref().ok()).eq(known.read().iter().map(Some)),
            on_submit: save,
            on_close,
            RuleList { list, drafts, chosen }
            for (key, rule) in drafts.read().get(chosen()).map(|rule| (rule.key, rule.clone())) {
                form::RuleForm { key: "{key}", list, rule, formats, today, on_change: move |rule: RuleDraft| drafts.write().iter_mut().filter(|known| known.key == key).for_each(|known| known.clone_from(&rule)) }
            }
            preview::Preview { list, rules: rules(), chosen: chosen() }
        }
    }
}

#[component]
fn RuleList(list: List, drafts: Signal<Vec<RuleDraft>>, chosen: Signal<usize>) -> Element {
    let add = move || {
        let rule = RuleDraft::new(list, &drafts.read());
        // First, because a rule after the broad ones that a book starts with would colour nothing.
        drafts.insert(0, rule);
        chosen.set(0);
    };
    let remove = move || {
        drafts.remove(chosen());
        chosen.set(chosen().min(drafts.len().saturating_sub(1)));
    };
    let shift = move |label, glyph, by: isize| {
        let target =
            move || chosen().checked_add_signed(by).filter(|target| *target < drafts.len());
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
                        button { r#type: "button", "data-colour": rule.colour.name(), aria_current: index == chosen(), onclick: move |_| chosen.set(index),
                            span { class: "marker" }
                            span { if rule.name.trim().is_empty() { "Unnamed rule" } else { "{rule.name}" } }
                        }
                    }
                }
            }
            div { class: "actions",
                CommandButton { command: Command::new("Add rule", add).icon(glyphs::ADD).enabled_when(move || drafts.len() < HighlightRule::MOST_RULES), "data-autofocus": "" }
                CommandButton { command: shift("Move rule up", glyphs::UP, -1), icon_only: true }
                CommandButton { command: shift("Move rule down", glyphs::DOWN, 1), icon_only: true }
                CommandButton { command: Command::new("Delete rule", remove).icon(glyphs::DELETE).enabled_when(move || chosen() < drafts.len()), icon_only: true }
            }
        }
    }
}
