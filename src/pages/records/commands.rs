//! What can be done on a list page. Buttons, menus and keys all go through these.

use dioxus::prelude::*;

use super::state::{Page, Prompt};
use crate::{
    controls::{Command, Shortcut},
    model::{CustomerId, EntryKind, List, Record, Saved},
    pages::{book::use_book, glyphs, parts::use_toaster},
};

#[derive(Clone)]
pub struct Commands {
    pub add: Command,
    pub edit: Command,
    pub delete: Command,
    pub remove_at: Command,
    pub import: Command,
    pub rules: Command,
    pub steps: Command,
    pub find: Command,
}

pub fn use_commands() -> Commands {
    use_context()
}

pub fn use_commands_provider(page: Page) -> Commands {
    let (book, toaster, list) = (use_book(), use_toaster(), page.list);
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
        delete: Command::new(delete_verb(list), move || page.ask(Prompt::Delete(page.selected())))
            .enabled_when(move || !page.selection.read().is_empty() && page.tab.read().is_empty())
            .icon(glyphs::DELETE)
            .shortcut(Shortcut::new(Key::Delete)),
        remove_at: Command::new("Remove at…", move || page.ask(Prompt::RemoveAt))
            .enabled_when(move || book.overview.read().count(list) > 0)
            .icon(glyphs::POSITION),
        import: Command::new("Import", move || page.ask(Prompt::Import)).icon(glyphs::IMPORT),
        rules: Command::new("Highlight rules", move || page.ask(Prompt::Rules)).icon(glyphs::RULES),
        steps: Command::new("Steps", move || page.ask(Prompt::Steps)).icon(glyphs::BOOKINGS),
        find: Command::new("Search", find).shortcut(Shortcut::letter('f').ctrl()),
    })
}

/// An artist is taken off the roster; a customer's account is deleted.
pub fn delete_verb(list: List) -> &'static str {
    if list == List::Artists { "Remove" } else { "Delete" }
}

/// The commands that post to this record's ledger, if it has one.
pub fn ledger_commands(page: Page, saved: &Saved) -> Vec<Command> {
    let Record::Customer(customer) = &saved.record else { return Vec::new() };
    let id = CustomerId(saved.id);
    let command = |(label, kind, glyph)| {
        let customer = customer.clone();
        Command::new(label, move || page.ask(Prompt::Post(id, customer.clone(), kind))).icon(glyph)
    };
    [
        ("Record charge", EntryKind::Charge, glyphs::CHARGE),
        ("Record payment", EntryKind::Payment, glyphs::PAYMENT),
    ]
    .map(command)
    .into()
}
