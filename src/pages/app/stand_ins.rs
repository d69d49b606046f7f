//! What a window shows until it has a book.

use dioxus::prelude::*;

use super::{opening::Unopened, styles::Styles};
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
pub fn Failure(
    reason: String,
    backups: Vec<Backup>,
    on_restore: Callback<String>,
    commands: Vec<Command>,
) -> Element {
    let mut chosen = use_signal(|| backups.first().map(|newest| newest.name.clone()));
    let options = backups.iter().map(|backup| {
        (Some(backup.name.clone()), format!("{} ({})", backup.name, file_size(backup.bytes)))
    });
    let restore =
        Command::new("Restore", move || chosen().map_or((), |name| on_restore.call(name)));
    rsx! {
        Styles {}
        PageTitle { page: "Not opened" }
        div { class: "app",
            Unopened { reason,
                if !backups.is_empty() {
                    section { class: "rescue",
                        p { "Put a backup in its place. The file as it is now is kept among them." }
                        Select { label: "Backup", options: options.collect::<Vec<_>>(), value: chosen(), on_change: move |name| chosen.set(name) }
                        CommandButton { command: restore, "data-variant": "primary" }
                    }
                }
                for command in commands {
                    CommandButton { command }
                }
            }
        }
    }
}

/// While a book of an older format is brought up to date.
#[component]
pub fn Upgrading(step: Upgrade) -> Element {
    let percent = if let Upgrade::Indexing(_, percent) = step { Some(percent) } else { None };
    rsx! {
        Styles {}
        PageTitle { page: "Updating" }
        div { class: "app",
            main { class: "alone",
                Blank { glyph: glyphs::REFRESH, title: "Updating your book", text: "This version adds to it, once. If you close the window now, the book stays as it was.",
                    label { class: "field upgrade", "{step}" progress { value: percent, max: 100 } }
                }
            }
        }
    }
}
