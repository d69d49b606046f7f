//! The details pane, whose template depends on the kind of thing selected.

use dioxus::prelude::*;

use super::{
    links::LinkedRecords,
    messages::{Act, Ask, Changed, Chosen, Go, Open, Verb},
    preview::{Content, Emblem},
};
use crate::{
    controls::{
        Command, CommandButton, Mediator, Shortcut, Templates, use_mediator, use_subscription,
    },
    model::{FileEntry, FileKind, FilePath, file_size},
    pages::{
        book::use_book,
        glyphs,
        parts::{sentence, use_transfers},
    },
};

/// What can be done with an entry, for its menu and its details alike.
pub fn commands(entry: &FileEntry, mediator: Mediator, may_change: bool) -> Vec<Command> {
    let (path, kind, opened) = (entry.path.clone(), entry.kind, entry.clone());
    let ask = |label, glyph, ask: Ask| {
        Command::new(label, move || mediator.publish(ask.clone())).icon(glyph)
    };
    let is_root = path.parent().is_none();
    let mut commands = vec![
        Command::new("Open", move || mediator.publish(Open(opened.clone())))
            .icon(glyphs::ENTER)
            .enabled_when(move || kind.is_file() || kind == FileKind::Folder),
        ask("Rename", glyphs::EDIT, Ask::NewName(path.clone()))
            .shortcut(Shortcut::new(Key::F2))
            .enabled_when(move || !is_root),
        ask("Link to a record", glyphs::LINK, Ask::Link(path.clone())),
    ];
    commands.extend(
        changes(Some(path.clone()), mediator).into_iter().filter(|_| may_change && !is_root),
    );
    commands.extend(
        matches!(kind, FileKind::Table | FileKind::Workbook)
            .then(|| ask("Import", glyphs::IMPORT, Ask::Import(path))),
    );
    commands
}

/// What can be done with an entry and the selection that it is in, or with no entry to the selection.
pub fn changes(path: Option<FilePath>, mediator: Mediator) -> [Command; 3] {
    let all = [
        ("Cut", glyphs::CUT, Shortcut::letter('x').ctrl(), Verb::Cut),
        ("Copy", glyphs::COPY, Shortcut::letter('c').ctrl(), Verb::Copy),
        ("Delete", glyphs::DELETE, Shortcut::new(Key::Delete), Verb::Delete),
    ];
    all.map(|(label, glyph, keys, verb)| {
        Command::with_parameter(label, Act(verb, path.clone()), move |act| mediator.publish(act))
            .icon(glyph)
            .shortcut(keys)
    })
}

#[component]
pub fn FileDetails() -> Element {
    let (book, mediator, transfers) = (use_book(), use_mediator(), use_transfers());
    let (mut folder, mut chosen) =
        (use_signal(|| None::<FilePath>), use_signal(|| None::<FilePath>));
    let mut changes = use_signal(|| 0);
    use_subscription(move |go: Go| {
        chosen.set(go.entry.map(|name| go.folder.join(name)));
        folder.set(Some(go.folder));
    });
    use_subscription(move |Chosen(path)| chosen.set(path));
    use_subscription(move |Changed(path)| {
        if folder() == Some(path) {
            changes += 1;
        }
    });
    let shown = use_memo(move || chosen().or(folder()));
    let entry = use_resource(move || async move {
        changes.read();
        Some(book.api().file_entry(shown()?).await)
    });
    let templates = use_hook(|| {
        Templates::new(|entry: &FileEntry| rsx! { Emblem { kind: entry.kind } })
            .when(
                |entry| matches!(entry.kind, FileKind::Image | FileKind::Document),
                |entry| rsx! { Content { entry: entry.clone() } },
            )
            // A file of no known kind may well be text.
            .when(
                |entry| matches!(entry.kind, FileKind::Text | FileKind::Table | FileKind::Other),
                |entry| rsx! { Content { entry: entry.clone() } },
            )
    });
    let close =
        move || folder().into_iter().for_each(|folder| mediator.publish(Go::folder(folder)));
    rsx! {
        aside { class: "details", aria_label: "Details", "data-open": chosen.read().is_some(),
            div { class: "details-head",
                h2 { {shown().map_or("Details".to_owned(), |path| path.name())} }
                if chosen.read().is_some() {
                    CommandButton { command: Command::new("Close details", close).icon(glyphs::CLOSE), icon_only: true, "data-variant": "quiet" }
                }
            }
            match entry.cloned().flatten() {
                Some(Ok(entry)) => rsx! {
                    {templates.draw(&entry)}
                    // The last entry stays while the next loads, and its buttons must not be taken for that one's.
                    div { class: "actions file-actions", "inert": (shown().as_ref() != Some(&entry.path)).then_some(""),
                        for command in commands(&entry, mediator, transfers.are_allowed() && chosen.read().is_some()).into_iter().skip(usize::from(folder().as_ref() == Some(&entry.path))) {
                            CommandButton { command }
                        }
                    }
                    dl { class: "facts",
                        dt { "Kind" } dd { "{entry.kind.label()}" }
                        if let Some(size) = entry.size { dt { "Size" } dd { "{file_size(size)}" } }
                        if let Some(time) = entry.modified { dt { "Modified" } dd { "{book.formats.read().moment(time)}" } }
                    }
                    LinkedRecords { path: entry.path.clone() }
                },
                Some(Err(error)) => rsx! { p { class: "details-note", {sentence(&error)} } },
                None => rsx! {},
            }
        }
    }
}
