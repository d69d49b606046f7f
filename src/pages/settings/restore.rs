//! The dialog that replaces the book with one of its backups, or with a file of the user's.

use dioxus::{html::FileData, prelude::*};

use crate::{
    api::{Api, RequestId},
    model::{Backup, file_size},
    pages::{
        book::use_book,
        parts::{FileChoice, FormDialog, Select, submission, use_toaster},
    },
};

#[component]
pub fn RestoreDialog(backups: Vec<Backup>, on_close: EventHandler) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    // The name of the chosen backup. `None` stands for "Another file…".
    let mut name = use_signal(|| backups.first().map(|backup| backup.name.clone()));
    let mut file = use_signal(|| None::<FileData>);
    let restore = move |api: Api| {
        submission(async move {
            let kept_as = match (name(), file()) {
                (Some(name), _) => api.restore_backup(name).await?,
                (None, Some(file)) => {
                    let token = book.device().stage_chosen_file(file, RequestId::random()).await?;
                    api.restore(token).await?
                }
                (None, None) => return Ok(()),
            };

            toaster.inform(format!("Restored. What it replaced is kept as {kept_as}."));
            on_close(());
            Ok(())
        })
    };
    let mut options = Vec::new();
    for Backup { name, bytes, .. } in &backups {
        options.push((Some(name.clone()), format!("{name} ({})", file_size(*bytes))));
    }
    options.push((None, "Another file…".to_owned()));
    rsx! {
        FormDialog {
            title: "Restore a backup?",
            action: "Restore",
            dangerous: true,
            disabled: name.read().is_none() && file.read().is_none(),
            on_submit: restore,
            on_close,
            p {
                "The backup is checked, and then replaces everything in the book, for everyone. \
                 The book as it is now is kept among the backups."
            }
            Select {
                label: "Backup",
                options,
                value: name(),
                on_change: move |chosen| name.set(chosen),
            }
            if name.read().is_none() {
                FileChoice {
                    accept: ".db,.sqlite,.sqlite3,.bak",
                    title: match file() {
                        Some(file) => file.name(),
                        None => "Choose a backup, or drop it here".to_owned(),
                    },
                    hint: "Any Greenroom book will do.",
                    on_choose: move |chosen| file.set(Some(chosen)),
                }
            }
        }
    }
}
