//! The folder tree.

use dioxus::prelude::*;

use crate::{
    controls::{
        Command, DropPlace, Icon, MenuItem, NodeState, Rename, Shortcut, TreeDrop, TreeView,
        use_mediator, use_subscription, use_tree,
    },
    model::{FileKind, FilePath},
    pages::{
        book::use_book,
        files::{
            commands::{dialog_command, paste_command},
            messages::{
                Clipboard, ExpandedFolders, FolderChanged, GoTo, OpenDialog, Renamed, ViewOptions,
            },
            sources::{Folder, FolderSource},
        },
        glyphs,
        parts::{Destination, TransferItem, sentence, use_transfers},
    },
};

#[component]
pub fn FolderTree() -> Element {
    let book = use_book();
    let mediator = use_mediator();
    let mut tree = use_tree::<FilePath>();
    let mut shows_hidden = use_signal(|| false);
    let mut can_paste = use_signal(|| false);
    let transfers = use_transfers();
    use_subscription(move |clipboard: Clipboard| can_paste.set(!clipboard.paths.is_empty()));
    use_subscription(move |go: GoTo| tree.reveal(go.folder.ancestors_from_root()));
    use_subscription(move |options: ViewOptions| {
        if shows_hidden() != options.shows_hidden {
            shows_hidden.set(options.shows_hidden);
        }
    });
    use_subscription(move |FolderChanged(folder)| {
        if folder.0.is_empty() {
            tree.reload_roots();
        } else {
            tree.reload(folder);
        }
    });
    // Folders that were open stay open under their new paths.
    use_subscription(move |Renamed { old, new }| {
        let expanded = tree.expanded.take();
        let moved = expanded.into_iter().map(|path| path.moved(&old, &new).unwrap_or(path));
        tree.expanded.set(moved.collect());
    });
    use_effect(move || {
        let expanded = tree.expanded.read();
        let in_sight = expanded
            .iter()
            .filter(|path| path.ancestors_from_root().all(|ancestor| expanded.contains(&ancestor)))
            .cloned()
            .collect();
        spawn(async move { mediator.publish(ExpandedFolders(in_sight)) });
    });

    let rename = move |rename: Rename<Folder>| async move {
        let old = rename.node().path.clone();
        match book.api().rename_file(old.clone(), rename.name().to_owned()).await {
            Ok(new) => mediator.publish(Renamed { old, new }),
            Err(error) => rename.refuse(sentence(&error)),
        }
    };
    let menu = move |Folder { path, .. }| {
        let is_root = path.parent().is_none();
        let to_rename = path.clone();
        let new_folder = OpenDialog::NewFolder(path.clone());
        let link = OpenDialog::Link(path.clone());
        let mut commands = vec![
            dialog_command("New folder", glyphs::ADD, new_folder, mediator),
            Command::new("Rename", move || tree.rename(to_rename.clone()))
                .enabled_when(move || !is_root)
                .icon(glyphs::EDIT)
                .shortcut(Shortcut::new(Key::F2)),
            dialog_command("Link to a record", glyphs::LINK, link, mediator),
        ];
        if can_paste() {
            commands.push(paste_command(path, mediator).icon(glyphs::PASTE));
        }
        commands.into_iter().map(MenuItem::from).collect::<Vec<_>>()
    };
    let on_drop = use_callback(move |drop: TreeDrop<Folder>| {
        let moves = drop.nodes.into_iter().map(|folder| TransferItem::Move(folder.path)).collect();
        transfers.add(moves, Destination::Folder(drop.target.path));
    });
    rsx! {
        TreeView {
            label: "Folders",
            source: FolderSource { book, shows_hidden: shows_hidden() },
            handle: tree,
            node: folder_node,
            context_menu: menu,
            on_rename: rename,
            on_select: move |folder: Folder| {
                if folder.kind == FileKind::Folder {
                    mediator.publish(GoTo::folder(folder.path));
                }
            },
            on_drop: transfers.are_allowed().then_some(on_drop),
            can_drop,
            autofocus: true,
        }
    }
}

fn folder_node(NodeState { node, is_root, .. }: NodeState<Folder>) -> Element {
    rsx! {
        Icon { glyph: if is_root { glyphs::DRIVE } else { glyphs::of_file(node.kind) } }
        span {
            class: "gr-tree-label",
            "data-folder": node.kind == FileKind::Folder,
            "data-path": node.path.escaped(),
            "{node.path.name()}"
            if node.kind != FileKind::Folder { " (circular link)" }
        }
    }
}

/// Folders other than roots can be dropped onto a folder that they are not already in.
fn can_drop(drop: TreeDrop<Folder>) -> bool {
    let would_move =
        |folder: &Folder| folder.path.parent().is_some_and(|parent| parent != drop.target.path);
    drop.place == DropPlace::Onto
        && drop.target.kind == FileKind::Folder
        && drop.nodes.iter().all(would_move)
}
