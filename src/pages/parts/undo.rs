//! The buttons and keys for undo and redo.

use dioxus::prelude::*;

use super::toast::{Direction, use_toaster};
use crate::{
    controls::{Command, CommandButton},
    device::start_script,
    pages::{book::use_book, glyphs},
};

/// The buttons for undo and redo, each labelled with the change that it would reverse.
#[component]
pub fn UndoButtons() -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let button = |direction: Direction, glyph| {
        let verb = direction.label();
        let change = book.overview.read().undoable.clone().pick(direction.is_redo());
        let label = match &change {
            Some(change) => format!("{verb}: {}", change.label),
            None => format!("Nothing to {}", verb.to_lowercase()),
        };
        let is_enabled = change.is_some();
        let command = Command::new(label, move || toaster.reverse_last(direction))
            .icon(glyph)
            .enabled_when(move || is_enabled);
        rsx! {
            CommandButton {
                command,
                icon_only: true,
                "data-variant": "quiet",
            }
        }
    };
    rsx! {
        div { class: "undo-buttons",
            {button(Direction::Undo, glyphs::UNDO)}
            {button(Direction::Redo, glyphs::REDO)}
        }
    }
}

/// Listens for the undo and redo keys anywhere on the page. It draws nothing.
#[component]
pub fn UndoKeys() -> Element {
    let toaster = use_toaster();
    let mut running_script = use_hook(|| CopyValue::new(None));
    use_effect(move || {
        let mut script = start_script(include_str!("../../../assets/app/undo-keys.js"));
        running_script.set(Some(script));
        spawn(async move {
            while let Ok(is_redo) = script.recv().await {
                toaster.reverse_last(if is_redo { Direction::Redo } else { Direction::Undo });
            }
        });
    });
    use_drop(move || {
        // Any message makes the script remove its listener.
        if let Some(script) = running_script.try_peek().ok().and_then(|script| *script) {
            let _ = script.send(());
        }
    });
    rsx! {}
}
