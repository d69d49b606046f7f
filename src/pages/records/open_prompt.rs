//! Draws the dialog that is open on a list's page.

use dioxus::prelude::*;

use super::{
    forms::{ConfirmDelete, RecordEditor},
    state::{Prompt, use_list_page, use_page_state},
    toolbar::{FilterDialog, SaveViewDialog},
};
use crate::pages::parts::{Later, Part};

#[component]
pub fn OpenPrompt() -> Element {
    let page = use_page_state();
    let list_page = use_list_page();
    let on_close = use_callback(move |()| page.close_prompt());
    let Some(prompt) = page.prompt.cloned() else { return rsx! {} };
    match prompt {
        Prompt::Edit(saved) => match list_page.cloned().editor(saved.clone()) {
            Some(custom_editor) => custom_editor,
            None => rsx! { RecordEditor { saved } },
        },
        Prompt::Delete(filter) => rsx! { ConfirmDelete { filter } },
        Prompt::Columns => rsx! { Later { part: Part::Columns } },
        Prompt::Filter(column) => rsx! { FilterDialog { column } },
        Prompt::SaveView => rsx! { SaveViewDialog {} },
        Prompt::Import => rsx! { Later { part: Part::Import(page.list, on_close) } },
        Prompt::Rules => rsx! {
            Later { part: Part::Rules(page.list, page.draft_rules, on_close) }
        },
        Prompt::Custom(draw) => draw(on_close),
    }
}
