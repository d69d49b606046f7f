//! The list of the chosen folder's entries.

use dioxus::prelude::*;

use super::{
    details::commands,
    messages::{Ask, Changed, Chosen, Go, Open, Options},
    source::Entries,
};
use crate::{
    controls::{
        Column, Command, Icon, ListView, MenuItem, Selection, Shortcut, Source, ViewMode,
        use_mediator, use_subscription,
    },
    model::{FileEntry, FileKind, FilePath, FolderQuery, Formats, file_size},
    pages::{book::use_book, glyphs},
};

fn name(entry: &FileEntry) -> Element {
    rsx! {
        span { class: "file-name", "data-folder": entry.kind == FileKind::Folder,
            Icon { glyph: glyphs::of_file(entry.kind) }
            span { "{entry.path.name()}" }
        }
    }
}

fn columns(formats: Formats) -> Vec<Column<FileEntry>> {
    let columns = [
        Column::cell("Name", name)
            .copy_as(|entry| entry.path.name())
            .primary()
            .width(150.0)
            .grow(1.0),
        Column::number(
            "Size",
            |entry: &FileEntry| entry.size,
            |size| size.map(file_size).unwrap_or_default(),
        )
        .width(92.0),
        Column::formatted("Kind", |entry: &FileEntry| entry.kind, |kind| kind.label().to_owned())
            .width(112.0)
            .hide_below(400.0),
        Column::formatted(
            "Modified",
            |entry: &FileEntry| entry.modified,
            move |time| time.map(|time| formats.moment(time)).unwrap_or_default(),
        )
        .width(if formats.twelve_hours { 176.0 } else { 156.0 })
        .hide_below(530.0),
    ];
    columns.map(Column::sortable).into()
}

#[component]
pub fn EntryList() -> Element {
    let (book, mediator) = (use_book(), use_mediator());
    let mut folder = use_signal(|| None::<FilePath>);
    let mut options = use_signal(Options::default);
    let mut selection = use_signal(Selection::<FilePath>::default);
    let mut changes = use_signal(|| 0_u64);
    use_subscription(move |go: Go| {
        selection.set(go.entry.into_iter().map(|name| go.folder.join(name)).collect());
        folder.set(Some(go.folder));
    });
    use_subscription(move |chosen: Options| options.set(chosen));
    use_subscription(move |Changed(path)| {
        if folder() == Some(path) {
            changes += 1;
        }
    });
    use_effect(move || {
        if folder.read().is_some() {
            selection.read();
            spawn(async move { mediator.publish(Chosen(selection.cloned().single().cloned())) });
        }
    });
    let columns = use_memo(move || columns(book.formats.cloned()));
    let Some(path) = folder() else { return rsx! { div { class: "explorer-list" } } };

    let Options { filter, hidden, tiles } = options();
    let nothing = if filter.is_empty() { "This folder is empty." } else { "No name holds that." };
    let here = path.clone();
    let rename = move || {
        selection
            .cloned()
            .single()
            .into_iter()
            .for_each(|path| mediator.publish(Ask::NewName(path.clone())))
    };
    let shortcuts = vec![
        Command::new("Rename", rename).shortcut(Shortcut::new(Key::F2)),
        Command::new("Up", move || mediator.publish(Go::beside(&here)))
            .shortcut(Shortcut::new(Key::Backspace)),
    ];
    let source = Entries(book, FolderQuery { folder: path, filter, hidden, sort: Vec::new() });
    rsx! {
        ListView {
            label: "Files",
            class: "explorer-list",
            source: Source::new(source).revision(changes() + book.revision.cloned()),
            columns: columns(),
            view_mode: if tiles { ViewMode::Tiles } else { ViewMode::Details },
            tile: |entry: FileEntry| name(&entry),
            selection,
            commands: shortcuts,
            context_menu: move |entry: FileEntry| commands(&entry, mediator).into_iter().map(MenuItem::from).collect::<Vec<_>>(),
            on_activate: move |entry| mediator.publish(Open(entry)),
            empty: rsx! { p { "{nothing}" } },
        }
    }
}
