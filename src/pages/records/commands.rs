//! What can be done on a list page. Buttons, menus and keys all go through these.

use dioxus::prelude::*;

use super::{
    own::use_own,
    state::{Page, Prompt},
};
use crate::{
    controls::{Command, Shortcut},
    pages::{book::use_book, glyphs, parts::use_toaster},
};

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

pub fn use_commands_provider(page: Page) -> Commands {
    let (book, toaster, list) = (use_book(), use_toaster(), page.list);
    let own = use_own();
    let edit = move || {
        let Some(id) = page.selection.peek().single().copied() else { return };
        spawn(async move {
            match book.api().record(list, id).await {
                Ok(Some(saved)) => page.ask_unless_busy(Prompt::Edit(Some(saved))),
                Ok(None) => page.deselect(),
                Err(error) => toaster.fail(&error),
            }
        });
    };
    let find = move || {
        if let Some(search_box) = page.search_box.peek().clone() {
            let mut tab = page.tab;
            spawn(async move {
                // What is behind another tab cannot take the focus until it has been drawn.
                if !tab.take().is_empty() {
                    crate::api::pause(50).await;
                }
                drop(search_box.set_focus(true).await);
            });
        }
    };
    use_context_provider(|| Commands {
        add: Command::new(format!("Add {}", list.noun()), move || page.ask(Prompt::Edit(None)))
            .icon(glyphs::ADD)
            .shortcut(Shortcut::new(Key::Insert)),
        edit: Command::new("Edit", edit)
            .enabled_when(move || page.selection.read().single().is_some())
            .icon(glyphs::EDIT),
        delete: Command::new(own.read().delete_verb(), move || {
            page.ask(Prompt::Delete(page.selected()))
        })
        .enabled_when(move || !page.selection.read().is_empty() && page.tab.read().is_empty())
        .icon(glyphs::DELETE)
        .shortcut(Shortcut::new(Key::Delete)),
        import: Command::new("Import", move || page.ask(Prompt::Import)).icon(glyphs::IMPORT),
        rules: Command::new("Highlight rules", move || page.ask(Prompt::Rules)).icon(glyphs::RULES),
        find: Command::new("Search", find).shortcut(Shortcut::letter('f').ctrl()),
    })
}
