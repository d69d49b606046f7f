//! The buttons and keys for undo and redo.

use dioxus::prelude::*;

use super::use_toaster;
use crate::{
    controls::{Command, CommandButton},
    pages::{book::use_book, glyphs},
};

#[component]
pub fn UndoButtons() -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let button = |(is_redo, verb, glyph)| {
        let change = book.overview.read().undoable.clone().pick(is_redo);
        let (label, is_there) = (
            change.as_ref().map_or(format!("Nothing to {}", str::to_lowercase(verb)), |change| {
                format!("{verb}: {}", change.label)
            }),
            change.is_some(),
        );
        let command = Command::new(label, move || toaster.reverse_last(is_redo))
            .icon(glyph)
            .enabled_when(move || is_there);
        rsx! { CommandButton { command, icon_only: true, "data-variant": "quiet" } }
    };
    rsx! {
        div { class: "undo-buttons", {[(false, "Undo", glyphs::UNDO), (true, "Redo", glyphs::REDO)].into_iter().map(button)} }
    }
}

#[component]
pub fn UndoKeys() -> Element {
    let (toaster, mut script) = (use_toaster(), use_hook(|| CopyValue::new(None)));
    use_effect(move || {
        let mut keys =
            crate::device::start_script(include_str!("../../../assets/app/undo-keys.js"));
        script.set(Some(keys));
        spawn(async move {
            while let Ok(is_redo) = keys.recv().await {
                toaster.reverse_last(is_redo);
            }
        });
    });
    use_drop(move || drop(script.try_peek().ok().and_then(|keys| *keys).map(|keys| keys.send(()))));
    rsx! {}
}
