//! The editor of a list's highlight rules, with a live preview.

mod condition_row;
mod draft;
mod form;
mod operator;
mod preview;
mod rule_list;

use dioxus::prelude::*;
use draft::RuleDraft;
use form::RuleForm;
use preview::RulePreview;
use rule_list::RuleList;

use super::{
    book::use_book,
    parts::{ErrorMessage, FormDialog, submission},
};
use crate::{
    api::{Api, Error},
    model::{HighlightRule, List},
};

const CONFLICT: &str =
    "someone else has changed these rules. Save again to replace theirs, or cancel to see them";

/// While the editor is open, `draft` has the rules that are complete, for the page behind to show.
#[component]
pub fn RulesEditor(
    list: List,
    draft: Signal<Option<Vec<HighlightRule>>>,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let formats = *book.formats.peek();
    let today = *book.today.peek();
    let mut original = use_signal(|| book.overview.peek().rules(list).to_vec());
    let mut drafts = use_signal(|| {
        original.peek().iter().map(|rule| RuleDraft::from_rule(rule, formats)).collect::<Vec<_>>()
    });
    let mut chosen = use_signal(|| 0);
    let parsed = use_memo(move || {
        drafts.read().iter().map(|rule| rule.parse(list, formats, today)).collect::<Vec<_>>()
    });
    let complete_rules = move || parsed().into_iter().flatten().collect::<Vec<_>>();
    use_effect(move || draft.set(Some(complete_rules())));
    use_drop(move || {
        // The page that owns the signal may have gone first.
        if let Ok(mut draft) = draft.try_write() {
            *draft = None;
        }
    });

    let save = move |api: Api| {
        submission(async move {
            for (index, rule) in parsed().into_iter().enumerate() {
                if let Err(reason) = rule {
                    chosen.set(index);
                    let message = format!("rule {} is not complete: {reason}", index + 1);
                    return Err(ErrorMessage::new(message));
                }
            }
            match api.save_rules(list, original(), complete_rules()).await {
                Ok(()) => {
                    on_close(());
                    Ok(())
                }
                Err(Error::Conflict) => {
                    original.set(book.overview.peek().rules(list).to_vec());
                    Err(ErrorMessage::new(CONFLICT))
                }
                Err(error) => Err(error.into()),
            }
        })
    };
    let mut replace_draft = move |key, changed: RuleDraft| {
        if let Some(old) = drafts.write().iter_mut().find(|old| old.key == key) {
            *old = changed;
        }
    };
    let is_unchanged =
        parsed.read().iter().map(|rule| rule.as_ref().ok()).eq(original.read().iter().map(Some));
    let chosen_draft = drafts.read().get(chosen()).map(|rule| (rule.key, rule.clone()));
    rsx! {
        FormDialog {
            title: "Highlight rules for {list.name()}",
            action: "Save",
            class: "rules-editor",
            changed: !is_unchanged,
            on_submit: save,
            on_close,
            RuleList { list, drafts, chosen }
            // A loop, since Dioxus remounts a component for a new key only inside one.
            for (key, rule) in chosen_draft {
                RuleForm {
                    key: "{key}",
                    list,
                    rule,
                    formats,
                    today,
                    on_change: move |changed| replace_draft(key, changed),
                }
            }
            RulePreview {
                list,
                rules: parsed(),
                chosen: chosen(),
            }
        }
    }
}
