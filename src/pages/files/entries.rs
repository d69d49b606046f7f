//! The list of the chosen folder's entries.

use dioxus::{html::HasFileData, prelude::*};

use super::{
    details::{changes as change_commands, commands},
    messages::{Act, Ask, Changed, Chosen, Go, Held, Open, Options, Paste, Verb},
    source::Entries,
};
use crate::{
    api::{
        MOST_ROWS, {self},
    },
    controls::{
        Column, Command, Icon, ListView, MenuItem, Selection, SelectionMode, Shortcut, Source,
        ViewMode, use_mediator, use_subscription,
    },
    device::start_script,
    model::{FileEntry, FileKind, FilePath, FolderQuery, Formats, file_size},
    pages::{
        book::{Book, use_book},
        glyphs,
        parts::{DropZone, Goal, Thing, use_toaster, use_transfers},
        row::Row,
    },
};

pub fn name(entry: &Row<FileEntry>) -> Element {
    rsx! {
        span { class: "file-name", "data-folder": entry.kind == FileKind::Folder, "data-path": entry.path.escaped(),
            Icon { glyph: glyphs::of_file(entry.kind) }
            span { "{entry.path.name()}" }
        }
    }
}

/// The selection, unless `pressed` is outside it.
async fn meant(
    book: Book,
    query: FolderQuery,
    selection: Selection<FilePath>,
    pressed: Option<FilePath>,
) -> api::Result<Vec<FilePath>> {
    if let Some(path) = pressed.filter(|path| !selection.contains(path)) {
        return Ok(vec![path]);
    }
    // Read from the folder, so that nothing is meant which a filter hides.
    let mut paths = Vec::new();
    for start in (0..).map(|page| page * MOST_ROWS).take_while(|_| !selection.is_empty()) {
        let (count, entries) =
            book.api().folder_entries(query.clone(), start..start + MOST_ROWS).await?;
        paths.extend(
            entries.into_iter().map(|entry| entry.path).filter(|path| selection.contains(path)),
        );
        if start + MOST_ROWS >= count
            || !selection.is_all() && paths.len() == selection.keys().count()
        {
            break;
        }
    }
    Ok(paths)
}

fn columns(formats: Formats) -> Vec<Column<Row<FileEntry>>> {
    let columns = [
        Column::cell("Name", name)
            .copy_as(|entry| entry.path.name())
            .primary()
            .width(150.0)
            .grow(1.0),
        Column::number(
            "Size",
            |entry: &Row<FileEntry>| entry.size,
            |size| size.map(file_size).unwrap_or_default(),
        )
        .width(92.0),
        Column::formatted(
            "Kind",
            |entry: &Row<FileEntry>| entry.kind,
            |kind| kind.label().to_owned(),
        )
        .width(112.0)
        .hide_below(400.0),
        Column::formatted(
            "Modified",
            |entry: &Row<FileEntry>| entry.modified,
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
    let (toaster, transfers) = (use_toaster(), use_transfers());
    let query = move || FolderQuery {
        folder: folder().unwrap_or_default(),
        filter: options().filter,
        hidden: options().hidden,
        sort: Vec::new(),
    };
    let chosen = move |pressed| {
        let paths = meant(book, query(), selection(), pressed);
        async move { paths.await.inspect_err(|error| toaster.fail(error)).unwrap_or_default() }
    };
    use_subscription(move |Act(verb, pressed)| {
        let paths = chosen(pressed);
        spawn(async move {
            match verb {
                Verb::Delete => transfers.delete(paths.await),
                verb => mediator.publish(Held(paths.await, verb == Verb::Cut)),
            }
            if verb != Verb::Copy {
                selection.take();
            }
        });
    });
    let script = use_hook(|| start_script(include_str!("../../../assets/app/drag-files.js")));
    use_future(move || async move {
        let mut script = script;
        while let Ok((pressed, into, is_copy)) = script.recv::<(String, String, bool)>().await {
            let (paths, into) = (
                chosen(Some(FilePath::from_escaped(&pressed))).await,
                FilePath::from_escaped(&into),
            );
            let things = paths.into_iter().filter(|path| *path != into).map(if is_copy {
                Thing::Copy
            } else {
                Thing::Move
            });
            transfers.add(things.collect(), Goal::Folder(into));
            selection.take();
        }
    });
    use_drop(move || drop(script.send(())));
    let Some(path) = folder() else { return rsx! {} };

    let (Options { filter, tiles, .. }, may_change) = (options(), transfers.are_allowed());
    let nothing = if filter.is_empty() { "This folder is empty." } else { "No name holds that." };
    let here = path.clone();
    let rename = move || {
        selection
            .cloned()
            .single()
            .into_iter()
            .for_each(|path| mediator.publish(Ask::NewName(path.clone())))
    };
    let mut shortcuts = vec![
        Command::new("Rename", rename).shortcut(Shortcut::new(Key::F2)),
        Command::new("Up", move || mediator.publish(Go::beside(&here)))
            .shortcut(Shortcut::new(Key::Backspace)),
    ];
    let paste =
        Command::with_parameter("Paste", Paste(path.clone()), move |paste| mediator.publish(paste))
            .shortcut(Shortcut::letter('v').ctrl());
    shortcuts
        .extend(change_commands(None, mediator).into_iter().chain([paste]).filter(|_| may_change));
    let drop_on = move |(entry, event): (Row<FileEntry>, DragEvent)| {
        transfers.add_files(event.files(), Goal::Folder(entry.shown_at().0))
    };
    rsx! {
        DropZone { class: "entries", goal: Goal::Folder(path),
            ListView {
                label: "Files",
                "data-movable": may_change.then_some(""),
                source: Source::new(Entries(book, query())).revision(changes() + book.revision.cloned()),
                columns: columns(),
                view_mode: if tiles { ViewMode::Tiles } else { ViewMode::Details },
                tile: |entry: Row<FileEntry>| name(&entry),
                selection,
                selection_mode: SelectionMode::Multiple,
                commands: shortcuts,
                context_menu: move |entry: Row<FileEntry>| commands(&entry, mediator, may_change).into_iter().map(MenuItem::from).collect::<Vec<_>>(),
                on_activate: move |Row(entry)| mediator.publish(Open(entry)),
                on_row_drop: drop_on,
                empty: rsx! { p { "{nothing}" } },
            }
        }
    }
}
