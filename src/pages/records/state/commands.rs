//! What can be done on a list page. Buttons, menus and keys all go through these.

use dioxus::prelude::*;

use super::{list_page::use_list_page, page_state::PageState, prompt::Prompt};
use crate::{
    api,
    controls::{Command, Shortcut},
    pages::{book::use_book, glyphs, parts::use_toaster},
};

/// How long the list is given to be drawn after its tab is chosen.
const TAB_SWITCH_MS: u32 = 50;

/// The commands that every list has.
#[derive(Clone)]
pub struct Commands {
    pub add: Command,
    pub edit: Command,
    pub delete: Command,
    pub import: Command,
    pub rules: Command,
    pub find: Command,
}

pub fn use_commands() -> Commands {
    use_context()
}

/// Creates the page's [`Commands`] and provides them as context.
pub fn use_commands_provider(page: PageState) -> Commands {
    let book = use_book();
    let toaster = use_toaster();
    let list_page = use_list_page();
    let list = page.list;
    let edit = move || {
        let Some(id) = page.selection.peek().single().copied() else { return };
        spawn(async move {
            match book.api().record(list, id).await {
                Ok(Some(saved)) => page.open_prompt_if_none(Prompt::Edit(Some(saved))),
                Ok(None) => page.deselect(),
                Err(error) => toaster.fail(&error),
            }
        });
    };
    let focus_search_box = move || {
        let Some(search_box) = page.search_box.peek().clone() else { return };
        let mut tab = page.tab;
        spawn(async move {
            // The box cannot take the focus until the list's tab has been drawn again.
            let previous_tab = tab.take();
            if !previous_tab.is_empty() {
                api::pause(TAB_SWITCH_MS).await;
            }
            let _ = search_box.set_focus(true).await;
        });
    };
    let add = move || page.open_prompt(Prompt::Edit(None));
    let delete = move || page.open_prompt(Prompt::Delete(page.selected()));
    use_context_provider(|| Commands {
        add: Command::new(format!("Add {}", list.noun()), add)
            .icon(glyphs::ADD)
            .shortcut(Shortcut::new(Key::Insert)),
        edit: Command::new("Edit", edit)
            .enabled_when(move || page.selection.read().single().is_some())
            .icon(glyphs::EDIT),
        delete: Command::new(list_page.read().delete_verb(), delete)
            .enabled_when(move || !page.selection.read().is_empty() && page.tab.read().is_empty())
            .icon(glyphs::DELETE)
            .shortcut(Shortcut::new(Key::Delete)),
        import: Command::new("Import", move || page.open_prompt(Prompt::Import))
            .icon(glyphs::IMPORT),
        rules: Command::new("Highlight rules", move || page.open_prompt(Prompt::Rules))
            .icon(glyphs::RULES),
        find: Command::new("Search", focus_search_box).shortcut(Shortcut::letter('f').ctrl()),
    })
}
