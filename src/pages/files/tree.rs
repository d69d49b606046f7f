//! The folder tree.

use dioxus::prelude::*;

use super::{
    messages::{Ask, Changed, Expanded, Go, Held, Options, Paste, Renamed},
    source::{Folder, Subfolders},
};
use crate::{
    controls::{
        Command, DropPlace, Icon, MenuItem, NodeState, Rename, Shortcut, TreeDrop, TreeView,
        use_mediator, use_subscription, use_tree,
    },
    model::{FileKind, FilePath},
    pages::{
        book::use_book,
        glyphs,
        parts::{Goal, Thing, sentence, use_transfers},
    },
};

#[component]
pub fn FolderTree() -> Element {
    let (book, mediator, mut tree) = (use_book(), use_mediator(), use_tree::<FilePath>());
    let (mut hidden, mut can_paste, transfers) =
        (use_signal(|| false), use_signal(|| false), use_transfers());
    use_subscription(move |Held(paths, _)| can_paste.set(!paths.is_empty()));
    use_subscription(move |go: Go| tree.reveal(go.folder.trail()));
    use_subscription(move |options: Options| {
        if hidden() != options.hidden {
            hidden.set(options.hidden);
        }
    });
    use_subscription(
        move |Changed(folder)| {
            if folder.0.is_empty() { tree.reload_roots() } else { tree.reload(folder) }
        },
    );
    use_subscription(move |Renamed { old, new }| {
        let moved =
            tree.expanded.take().into_iter().map(|path| path.moved(&old, &new).unwrap_or(path));
        tree.expanded.set(moved.collect());
    });
    use_effect(move || {
        let expanded = tree.expanded.read();
        let in_sight = expanded
            .iter()
            .filter(|path| path.trail().all(|above| expanded.contains(&above)))
            .cloned()
            .collect();
        spawn(async move { mediator.publish(Expanded(in_sight)) });
    });

    let rename = move |rename: Rename<Folder>| async move {
        let old = rename.node().path.clone();
        match book.api().rename_file(old.clone(), rename.name().to_owned()).await {
            Ok(new) => mediator.publish(Renamed { old, new }),
            Err(error) => rename.refuse(sentence(&error)),
        }
    };
    let menu = move |Folder { path, .. }| {
        let (is_root, renamed) = (path.parent().is_none(), path.clone());
        let ask = |label, glyph, ask: Ask| {
            MenuItem::from(Command::new(label, move || mediator.publish(ask.clone())).icon(glyph))
        };
        let rename = Command::new("Rename", move || tree.rename(renamed.clone()))
            .enabled_when(move || !is_root);
        let paste = Command::with_parameter("Paste", Paste(path.clone()), move |paste| {
            mediator.publish(paste)
        });
        let mut items = vec![
            ask("New folder", glyphs::ADD, Ask::NewFolder(path.clone())),
            rename.icon(glyphs::EDIT).shortcut(Shortcut::new(Key::F2)).into(),
            ask("Link to a record", glyphs::LINK, Ask::Link(path)),
        ];
        items.extend(can_paste().then(|| paste.icon(glyphs::PASTE).into()));
        items
    };
    let node = |NodeState { node, is_root, .. }: NodeState<Folder>| {
        rsx! {
            Icon { glyph: if is_root { glyphs::DRIVE } else { glyphs::of_file(node.kind) } }
            span { class: "gr-tree-label", "data-folder": node.kind == FileKind::Folder, "data-path": node.path.escaped(), "{node.path.name()}" if node.kind != FileKind::Folder { " (circular link)" } }
        }
    };
    let on_drop = use_callback(move |drop: TreeDrop<Folder>| {
        transfers.add(
            drop.nodes.into_iter().map(|folder| Thing::Move(folder.path)).collect(),
            Goal::Folder(drop.target.path),
        );
    });
    rsx! {
        TreeView {
            label: "Folders",
            source: Subfolders { book, hidden: hidden() },
            handle: tree,
            node,
            context_menu: menu,
            on_rename: rename,
            on_select: move |folder: Folder| {
                if folder.kind == FileKind::Folder {
                    mediator.publish(Go::folder(folder.path));
                }
            },
            on_drop: transfers.are_allowed().then_some(on_drop),
            can_drop: |drop: TreeDrop<Folder>| {
                drop.place == DropPlace::Onto && drop.target.kind == FileKind::Folder && drop.nodes.iter().all(|folder| folder.path.parent().is_some_and(|parent| parent != drop.target.path))
            },
            autofocus: true,
        }
    }
}
