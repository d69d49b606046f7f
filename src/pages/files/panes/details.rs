//! The details of the selected entry, or else of the folder. Their template depends on its kind.

use dioxus::prelude::*;

use super::{
    linked_records::LinkedRecords,
    preview::{FilePreview, LargeIcon},
};
use crate::{
    controls::{Command, CommandButton, Templates, use_mediator, use_subscription},
    model::{FileEntry, FileKind, FilePath, file_size},
    pages::{
        book::{Book, use_book},
        files::{
            commands::entry_commands,
            messages::{EntrySelected, FolderChanged, GoTo},
        },
        glyphs,
        parts::{sentence, use_transfers},
    },
};

#[component]
pub fn FileDetails() -> Element {
    let book = use_book();
    let mediator = use_mediator();
    let transfers = use_transfers();
    let mut folder = use_signal(|| None::<FilePath>);
    let mut selected = use_signal(|| None::<FilePath>);
    let mut folder_revision = use_signal(|| 0);
    use_subscription(move |go: GoTo| {
        selected.set(go.entry.map(|name| go.folder.join(name)));
        folder.set(Some(go.folder));
    });
    use_subscription(move |EntrySelected(path)| selected.set(path));
    use_subscription(move |FolderChanged(path)| {
        if folder() == Some(path) {
            folder_revision += 1;
        }
    });
    let shown = use_memo(move || selected().or(folder()));
    let entry = use_resource(move || async move {
        folder_revision.read();
        Some(book.api().file_entry(shown()?).await)
    });
    let templates = use_hook(preview_templates);

    let close = move || {
        if let Some(folder) = folder() {
            mediator.publish(GoTo::folder(folder));
        }
    };
    let commands_of = |entry: &FileEntry| {
        let may_change = transfers.are_allowed() && selected.read().is_some();
        let mut commands = entry_commands(entry, mediator, may_change);
        // The first command is Open, and the folder that is shown is open already.
        if folder().as_ref() == Some(&entry.path) {
            commands.remove(0);
        }
        commands
    };
    rsx! {
        aside {
            class: "details",
            aria_label: "Details",
            "data-open": selected.read().is_some(),
            div { class: "details-head",
                h2 { {shown().map_or("Details".to_owned(), |path| path.name())} }
                if selected.read().is_some() {
                    CommandButton {
                        command: Command::new("Close details", close).icon(glyphs::CLOSE),
                        icon_only: true,
                        "data-variant": "quiet",
                    }
                }
            }
            match entry.cloned().flatten() {
                Some(Ok(entry)) => rsx! {
                    {templates.draw(&entry)}
                    // The last entry stays while the next loads. Its buttons are inert meanwhile,
                    // so that they cannot be taken for the next one's.
                    div {
                        class: "actions file-actions",
                        "inert": (shown().as_ref() != Some(&entry.path)).then_some(""),
                        for command in commands_of(&entry) {
                            CommandButton { command }
                        }
                    }
                    {facts(&entry, book)}
                    LinkedRecords { path: entry.path.clone() }
                },
                Some(Err(error)) => rsx! { p { class: "details-note", {sentence(&error)} } },
                None => rsx! {},
            }
        }
    }
}

fn preview_templates() -> Templates<FileEntry> {
    Templates::new(|entry: &FileEntry| rsx! { LargeIcon { kind: entry.kind } })
        .when(has_preview, |entry| rsx! { FilePreview { entry: entry.clone() } })
}

fn has_preview(entry: &FileEntry) -> bool {
    use FileKind::{Document, Image, Other, Table, Text};

    // A file of no known kind may well be text.
    matches!(entry.kind, Image | Document | Text | Table | Other)
}

fn facts(entry: &FileEntry, book: Book) -> Element {
    rsx! {
        dl { class: "facts",
            dt { "Kind" }
            dd { "{entry.kind.label()}" }
            if let Some(size) = entry.size {
                dt { "Size" }
                dd { "{file_size(size)}" }
            }
            if let Some(time) = entry.modified {
                dt { "Modified" }
                dd { "{book.formats.read().moment(time)}" }
            }
        }
    }
}
