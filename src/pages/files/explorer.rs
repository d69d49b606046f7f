//! The layout of the explorer's panes, and the link between their messages and the address.

use dioxus::prelude::*;

use super::{
    dialogs::Dialogs,
    messages::{EntrySelected, GoTo, ToggleTree, TypePath},
    panes::{EntryList, FileDetails, FolderTree, SearchResultsOr, Toolbar},
    watch::FolderWatcher,
};
use crate::{
    controls::{
        Command, Shortcut, Splitter, use_mediator, use_mediator_provider, use_subscription,
    },
    pages::address::route::Route,
};

/// The tree's width in pixels, until the user drags the splitter.
const TREE_WIDTH: f64 = 220.0;
const MAX_TREE_WIDTH: f64 = 480.0;

#[component]
pub fn Explorer(location: GoTo) -> Element {
    let mediator = use_mediator_provider();
    use_address_sync(location);
    let tree_width = use_signal(|| TREE_WIDTH);
    // On a narrow screen the tree takes the list's place while it is asked for.
    let mut is_tree_first = use_signal(|| false);
    use_subscription(move |ToggleTree| is_tree_first.toggle());
    let type_path = Command::new("Type a path", move || mediator.publish(TypePath));
    let shortcuts = [type_path.shortcut(Shortcut::letter('l').ctrl())];
    rsx! {
        div {
            class: "explorer",
            tabindex: -1,
            "data-tree-first": is_tree_first(),
            onkeydown: move |event| {
                Command::run_shortcut(&shortcuts, &event);
            },
            Toolbar {}
            div { class: "explorer-panes",
                div { class: "explorer-tree", style: "--width: {tree_width}px", FolderTree {} }
                Splitter {
                    label: "Width of the folder tree",
                    value: tree_width,
                    max: MAX_TREE_WIDTH,
                }
                SearchResultsOr { EntryList {} }
                FileDetails {}
            }
        }
        Dialogs {}
        FolderWatcher {}
    }
}

/// Tells the panes when the address changes, and changes the address when they go elsewhere.
fn use_address_sync(location: GoTo) {
    let mediator = use_mediator();
    let navigator = use_navigator();
    // What the address and the panes last agreed on.
    let mut synced = use_hook(|| CopyValue::new(None::<GoTo>));
    let mut update_address = move |new: GoTo| {
        let Some(old) = synced.replace(Some(new.clone())) else { return };
        if old.folder != new.folder {
            navigator.push(Route::Files(new.folder, new.entry));
        } else if old != new {
            navigator.replace(Route::Files(new.folder, new.entry));
        }
    };
    use_subscription(update_address);
    use_subscription(move |EntrySelected(path)| {
        let folder = synced.peek().as_ref().map(|synced| synced.folder.clone()).unwrap_or_default();
        update_address(GoTo { folder, entry: path.and_then(|mut path| path.0.pop()) });
    });
    use_effect(use_reactive((&location,), move |(location,)| {
        // A render may lag behind the keys, so the history is asked, and not the prop.
        let new = match dioxus::history::history().current_route().parse() {
            Ok(Route::Files(folder, entry)) if !folder.0.is_empty() => GoTo { folder, entry },
            _ => location,
        };
        let old = synced.replace(Some(new.clone()));
        if old.as_ref() != Some(&new) {
            spawn(async move { mediator.publish(new) });
        }
    }));
}
