//! What a window shows until it has a book.

use dioxus::prelude::*;

use super::{open_book::CannotOpen, styles::Styles};
use crate::{
    controls::{Command, CommandButton},
    model::{Backup, Upgrade, file_size},
    pages::{
        glyphs,
        parts::{Blank, PageTitle, Select},
    },
};

/// Says why the book cannot be opened, and offers its backups and the `commands`.
#[component]
pub fn OpenFailed(
    reason: String,
    backups: Vec<Backup>,
    on_restore: Callback<String>,
    commands: Vec<Command>,
) -> Element {
    let mut chosen = use_signal(|| backups.first().map(|newest| newest.name.clone()));
    let option = |backup: &Backup| {
        let label = format!("{} ({})", backup.name, file_size(backup.bytes));
        (Some(backup.name.clone()), label)
    };
    let options: Vec<_> = backups.iter().map(option).collect();
    let restore = Command::new("Restore", move || {
        if let Some(name) = chosen() {
            on_restore.call(name);
        }
    });
    rsx! {
        Styles {}
        PageTitle { page: "Not opened" }
        div { class: "app",
            CannotOpen { reason,
                if !backups.is_empty() {
                    section { class: "rescue",
                        p { "Put a backup in its place. The file as it is now is kept among them." }
                        Select {
                            label: "Backup",
                            options,
                            value: chosen(),
                            on_change: move |name| chosen.set(name),
                        }
                        CommandButton {
                            command: restore,
                            "data-variant": "primary",
                        }
                    }
                }
                for command in commands {
                    CommandButton { command }
                }
            }
        }
    }
}

/// Shows the progress of upgrading a book from an older format.
#[component]
pub fn Upgrading(step: Upgrade) -> Element {
    let percent = match step {
        Upgrade::Indexing(_, percent) => Some(percent),
        _ => None,
    };
    rsx! {
        Styles {}
        PageTitle { page: "Updating" }
        div { class: "app",
            main { class: "alone",
                Blank {
                    glyph: glyphs::REFRESH,
                    title: "Updating your book",
                    text: "This version adds to it, once. \
                           If you close the window now, the book stays as it was.",
                    label { class: "field upgrade",
                        "{step}"
                        progress {
                            value: percent,
                            max: 100,
                        }
                    }
                }
            }
        }
    }
}
