//! The bars above the panes: the buttons, the breadcrumb, the filter and the switches.

use dioxus::prelude::*;

use super::breadcrumb::Breadcrumb;
use crate::{
    controls::{Command, CommandButton, Icon, Mediator, TextBox, use_mediator, use_subscription},
    model::{Bin, FileName, FilePath},
    pages::{
        book::{Book, use_book},
        files::{
            commands::dialog_command,
            messages::{
                AllWatched, Clipboard, Find, GoTo, OpenDialog, Paste, Refresh, ToggleTree,
                ViewOptions,
            },
        },
        glyphs,
        parts::{AddFiles, Destination, Segments, TransferItem, use_transfers},
    },
};

/// The toolbar also keeps the clipboard, and starts the transfer when a pane says to paste.
#[component]
pub fn Toolbar() -> Element {
    let book = use_book();
    let mediator = use_mediator();
    let transfers = use_transfers();
    let mut folder = use_signal(FilePath::default);
    let mut clipboard = use_signal(Clipboard::default);
    use_subscription(move |new: Clipboard| clipboard.set(new));
    use_subscription(move |Paste(into)| {
        // What was cut can be pasted only once.
        let Clipboard { paths, is_cut } =
            if clipboard.read().is_cut { clipboard.take() } else { clipboard() };
        let transfer = if is_cut { TransferItem::Move } else { TransferItem::Copy };
        transfers.add(paths.into_iter().map(transfer).collect(), Destination::Folder(into));
    });
    let mut filter = use_signal(String::new);
    let mut shows_hidden = use_signal(|| false);
    let mut as_tiles = use_signal(|| false);
    let mut is_all_watched = use_signal(|| true);
    let publish_options = move || {
        mediator.publish(ViewOptions {
            filter: filter().trim().to_owned(),
            shows_hidden: shows_hidden(),
            as_tiles: as_tiles(),
        });
    };
    use_subscription(move |go: GoTo| {
        // Clear the filter, and show hidden entries if need be, so that the target can be seen.
        let is_hidden = go.folder.0.iter().skip(1).chain(&go.entry).any(FileName::is_hidden);
        if (is_hidden && !shows_hidden()) || !filter.read().is_empty() {
            shows_hidden.set(shows_hidden() || is_hidden);
            filter.set(String::new());
            publish_options();
        }
        folder.set(go.folder);
    });
    use_subscription(move |AllWatched(all)| is_all_watched.set(all));

    let find = move || {
        let text = filter().trim().to_owned();
        mediator.publish(Find { folder: folder(), text, includes_hidden: shows_hidden() });
    };
    let paste = move || mediator.publish(Paste(folder()));
    let to_paste = clipboard.read().paths.len();
    rsx! {
        {page_head(book, mediator, folder)}
        div { class: "filters",
            Breadcrumb { folder: folder() }
            div { class: "search",
                Icon { glyph: glyphs::SEARCH }
                TextBox {
                    value: filter,
                    r#type: "search",
                    role: "searchbox",
                    aria_label: "Filter by name",
                    prompt: "Filter",
                    on_input: move |_| publish_options(),
                    on_key: move |event: KeyboardEvent| {
                        if event.key() == Key::Enter {
                            find();
                        }
                    },
                }
            }
            if !filter.read().trim().is_empty() {
                CommandButton { command: Command::new("Find below", find) }
            }
            if to_paste > 0 {
                CommandButton {
                    command: Command::new(format!("Paste {to_paste}"), paste).icon(glyphs::PASTE),
                }
            }
            label { class: "check",
                input {
                    r#type: "checkbox",
                    checked: shows_hidden(),
                    onchange: move |event| {
                        shows_hidden.set(event.checked());
                        publish_options();
                    },
                }
                "Hidden"
            }
            Segments {
                label: "View",
                options: vec![(false, "Details".into()), (true, "Tiles".into())],
                value: as_tiles(),
                on_change: move |chosen| {
                    as_tiles.set(chosen);
                    publish_options();
                },
            }
            if !is_all_watched() {
                p {
                    class: "warning",
                    role: "status",
                    "data-colour": "amber",
                    "Not every open folder can be watched for changes. Use Refresh to see them."
                }
            }
        }
    }
}

/// The page's heading, and the buttons beside it.
fn page_head(book: Book, mediator: Mediator, folder: Signal<FilePath>) -> Element {
    let toggle_tree = move || mediator.publish(ToggleTree);
    let refresh = move || mediator.publish(Refresh);
    let open_bin = dialog_command("Deleted files", glyphs::UNDO, OpenDialog::Bin, mediator);
    let new_folder = move || mediator.publish(OpenDialog::NewFolder(folder()));
    rsx! {
        header { class: "page-head",
            h1 { "Files" }
            div { class: "actions",
                CommandButton {
                    command: Command::new("Folders", toggle_tree).icon(glyphs::DRIVE),
                    class: "narrow-only shrinks",
                }
                CommandButton {
                    command: Command::new("Refresh", refresh).icon(glyphs::REFRESH),
                    icon_only: true,
                }
                if book.overview.read().bin == Some(Bin::Own) {
                    CommandButton { command: open_bin, class: "shrinks" }
                }
                AddFiles { destination: Destination::Folder(folder()), class: "shrinks" }
                CommandButton {
                    command: Command::new("New folder", new_folder).icon(glyphs::ADD),
                    class: "shrinks",
                    "data-variant": "primary",
                }
            }
        }
    }
}
