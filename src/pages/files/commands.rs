//! The commands that several panes offer. Each does no more than publish a message.

use dioxus::prelude::*;

use super::messages::{EditAction, EditEntries, OpenDialog, OpenEntry, Paste};
use crate::{
    controls::{Command, Glyph, Mediator, Shortcut},
    model::{FileEntry, FileKind, FilePath},
    pages::glyphs,
};

/// What can be done with an entry, for its menu and its details alike. Open comes first.
pub fn entry_commands(entry: &FileEntry, mediator: Mediator, may_change: bool) -> Vec<Command> {
    let path = entry.path.clone();
    let kind = entry.kind;
    let is_root = path.parent().is_none();
    let entry = entry.clone();
    let mut commands = vec![
        Command::new("Open", move || mediator.publish(OpenEntry(entry.clone())))
            .icon(glyphs::ENTER)
            .enabled_when(move || kind.is_file() || kind == FileKind::Folder),
        dialog_command("Rename", glyphs::EDIT, OpenDialog::Rename(path.clone()), mediator)
            .shortcut(Shortcut::new(Key::F2))
            .enabled_when(move || !is_root),
        dialog_command("Link to a record", glyphs::LINK, OpenDialog::Link(path.clone()), mediator),
    ];
    if may_change && !is_root {
        commands.extend(edit_commands(Some(path.clone()), mediator));
    }
    if matches!(kind, FileKind::Table | FileKind::Workbook) {
        commands.push(dialog_command("Import", glyphs::IMPORT, OpenDialog::Import(path), mediator));
    }
    commands
}

/// Cut, Copy and Delete, for `target` and all that is selected with it, or else for the selection.
pub fn edit_commands(target: Option<FilePath>, mediator: Mediator) -> [Command; 3] {
    let all = [
        ("Cut", glyphs::CUT, Shortcut::letter('x').ctrl(), EditAction::Cut),
        ("Copy", glyphs::COPY, Shortcut::letter('c').ctrl(), EditAction::Copy),
        ("Delete", glyphs::DELETE, Shortcut::new(Key::Delete), EditAction::Delete),
    ];
    all.map(|(label, glyph, shortcut, action)| {
        let message = EditEntries { action, target: target.clone() };
        Command::with_parameter(label, message, move |message| mediator.publish(message))
            .icon(glyph)
            .shortcut(shortcut)
    })
}

pub fn paste_command(into: FilePath, mediator: Mediator) -> Command {
    Command::with_parameter("Paste", Paste(into), move |paste| mediator.publish(paste))
}

pub fn dialog_command(
    label: &'static str,
    glyph: Glyph,
    dialog: OpenDialog,
    mediator: Mediator,
) -> Command {
    Command::new(label, move || mediator.publish(dialog.clone())).icon(glyph)
}
