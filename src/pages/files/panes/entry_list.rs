//! The list of the shown folder's entries.

use dioxus::{html::HasFileData, prelude::*};

use super::name_cell::{name_cell, name_column};
use crate::{
    api::{self, MOST_ROWS},
    controls::{
        Column, Command, ListView, Mediator, MenuItem, Selection, SelectionMode, Shortcut, Source,
        ViewMode, use_mediator, use_subscription,
    },
    device::start_script,
    model::{FileEntry, FilePath, FolderQuery, Formats, file_size},
    pages::{
        book::{Book, use_book},
        files::{
            commands::{edit_commands, entry_commands, paste_command},
            messages::{
                Clipboard, EditAction, EditEntries, EntrySelected, FolderChanged, GoTo, OpenDialog,
                OpenEntry, ViewOptions,
            },
            sources::EntrySource,
        },
        parts::{Destination, DropZone, TransferItem, use_toaster, use_transfers},
        row::Row,
    },
};

/// Reports each drop of entries on a folder: the entry that was pressed, the folder, and whether
/// to copy.
const DRAG_SCRIPT: &str = include_str!("../../../../assets/app/drag-files.js");

#[component]
pub fn EntryList() -> Element {
    let book = use_book();
    let mediator = use_mediator();
    let mut folder = use_signal(|| None::<FilePath>);
    let mut options = use_signal(ViewOptions::default);
    let mut selection = use_signal(Selection::<FilePath>::default);
    let mut folder_revision = use_signal(|| 0_u64);
    use_subscription(move |go: GoTo| {
        selection.set(go.entry.into_iter().map(|name| go.folder.join(name)).collect());
        folder.set(Some(go.folder));
    });
    use_subscription(move |new: ViewOptions| options.set(new));
    use_subscription(move |FolderChanged(path)| {
        if folder() == Some(path) {
            folder_revision += 1;
        }
    });
    use_effect(move || {
        if folder.read().is_some() {
            selection.read();
            spawn(async move {
                mediator.publish(EntrySelected(selection.cloned().single().cloned()));
            });
        }
    });
    let columns = use_memo(move || columns(book.formats.cloned()));
    let toaster = use_toaster();
    let transfers = use_transfers();
    let query = move || FolderQuery {
        folder: folder().unwrap_or_default(),
        filter: options().filter,
        hidden: options().shows_hidden,
        sort: Vec::new(),
    };
    // The selection is read at once, and not when the future is awaited.
    let paths_for = move |target| {
        let paths = paths_to_act_on(book, query(), selection(), target);
        async move { paths.await.inspect_err(|error| toaster.fail(error)).unwrap_or_default() }
    };
    use_subscription(move |EditEntries { action, target }| {
        let paths = paths_for(target);
        spawn(async move {
            let paths = paths.await;
            match action {
                EditAction::Cut => mediator.publish(Clipboard { paths, is_cut: true }),
                EditAction::Copy => mediator.publish(Clipboard { paths, is_cut: false }),
                EditAction::Delete => transfers.delete(paths),
            }
            if action != EditAction::Copy {
                selection.take();
            }
        });
    });
    let script = use_hook(|| start_script(DRAG_SCRIPT));
    use_future(move || async move {
        let mut script = script;
        while let Ok((pressed, into, is_copy)) = script.recv::<(String, String, bool)>().await {
            let mut paths = paths_for(Some(FilePath::from_escaped(&pressed))).await;
            let into = FilePath::from_escaped(&into);
            paths.retain(|path| *path != into);
            let transfer = if is_copy { TransferItem::Copy } else { TransferItem::Move };
            transfers.add(paths.into_iter().map(transfer).collect(), Destination::Folder(into));
            selection.take();
        }
    });
    // Any message tells the script to stop.
    use_drop(move || {
        let _ = script.send(());
    });
    let Some(path) = folder() else { return rsx! {} };

    let ViewOptions { filter, as_tiles, .. } = options();
    let may_change = transfers.are_allowed();
    let empty_text =
        if filter.is_empty() { "This folder is empty." } else { "No name holds that." };
    let shortcuts = shortcuts(path.clone(), selection, mediator, may_change);
    let source = Source::new(EntrySource { book, query: query() })
        .revision(folder_revision() + book.revision.cloned());
    let menu = move |entry: Row<FileEntry>| {
        let commands = entry_commands(&entry, mediator, may_change);
        commands.into_iter().map(MenuItem::from).collect::<Vec<_>>()
    };
    let add_dropped_files = move |(entry, event): (Row<FileEntry>, DragEvent)| {
        let (folder, _) = entry.reveal_target();
        transfers.add_files(event.files(), Destination::Folder(folder))
    };
    rsx! {
        DropZone { class: "entries", destination: Destination::Folder(path),
            ListView {
                label: "Files",
                "data-movable": may_change.then_some(""),
                source,
                columns: columns(),
                view_mode: if as_tiles { ViewMode::Tiles } else { ViewMode::Details },
                tile: |entry: Row<FileEntry>| name_cell(&entry),
                selection,
                selection_mode: SelectionMode::Multiple,
                commands: shortcuts,
                context_menu: menu,
                on_activate: move |Row(entry)| mediator.publish(OpenEntry(entry)),
                on_row_drop: add_dropped_files,
                empty: rsx! { p { "{empty_text}" } },
            }
        }
    }
}

fn columns(formats: Formats) -> Vec<Column<Row<FileEntry>>> {
    let size = Column::number(
        "Size",
        |entry: &Row<FileEntry>| entry.size,
        |size| size.map(file_size).unwrap_or_default(),
    );
    let kind = Column::formatted(
        "Kind",
        |entry: &Row<FileEntry>| entry.kind,
        |kind| kind.label().to_owned(),
    );
    let modified = Column::formatted(
        "Modified",
        |entry: &Row<FileEntry>| entry.modified,
        move |time| time.map(|time| formats.moment(time)).unwrap_or_default(),
    );
    let columns = [
        name_column().width(150.0).grow(1.0),
        size.width(92.0),
        kind.width(112.0).hide_below(400.0),
        modified.width(if formats.twelve_hours { 176.0 } else { 156.0 }).hide_below(530.0),
    ];
    columns.map(Column::sortable).into()
}

/// The commands that keys run while the list of `folder` has the focus.
fn shortcuts(
    folder: FilePath,
    selection: Signal<Selection<FilePath>>,
    mediator: Mediator,
    may_change: bool,
) -> Vec<Command> {
    let rename = move || {
        if let Some(path) = selection.cloned().single() {
            mediator.publish(OpenDialog::Rename(path.clone()));
        }
    };
    let paste = paste_command(folder.clone(), mediator);
    let go_up = move || mediator.publish(GoTo::reveal(&folder));
    let mut commands = vec![
        Command::new("Rename", rename).shortcut(Shortcut::new(Key::F2)),
        Command::new("Up", go_up).shortcut(Shortcut::new(Key::Backspace)),
    ];
    if may_change {
        commands.extend(edit_commands(None, mediator));
        commands.push(paste.shortcut(Shortcut::letter('v').ctrl()));
    }
    commands
}

/// The paths that a command or a drag applies to: the selection, unless `target` is outside it.
async fn paths_to_act_on(
    book: Book,
    query: FolderQuery,
    selection: Selection<FilePath>,
    target: Option<FilePath>,
) -> api::Result<Vec<FilePath>> {
    if let Some(target) = target
        && !selection.contains(&target)
    {
        return Ok(vec![target]);
    }
    let mut paths = Vec::new();
    if selection.is_empty() {
        return Ok(paths);
    }
    // The paths are read from the folder, so that none is included which the filter hides.
    for start in (0..).map(|page| page * MOST_ROWS) {
        let end = start + MOST_ROWS;
        let (count, entries) = book.api().folder_entries(query.clone(), start..end).await?;
        let listed = entries.into_iter().map(|entry| entry.path);
        paths.extend(listed.filter(|path| selection.contains(path)));
        let has_found_all = !selection.is_all() && paths.len() == selection.keys().count();
        if end >= count || has_found_all {
            break;
        }
    }
    Ok(paths)
}
