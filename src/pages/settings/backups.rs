//! Checking, backing up and restoring the book.

use dioxus::{html::FileData, prelude::*};

use super::Setting;
use crate::{
    api::{
        Api, {self},
    },
    controls::{Command, CommandButton},
    model::{Backup, file_size},
    pages::{
        book::{Book, use_book},
        parts::{FileChoice, FormDialog, Select, sentence, submission, use_toaster},
    },
};

#[component]
pub fn Backups() -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let mut listed = use_resource(move || async move {
        book.revision.read();
        book.api().backups().await
    });
    let mut faults = use_signal(|| None::<Vec<String>>);
    let mut restoring = use_signal(|| false);
    let mut busy = use_signal(|| false);
    let command = move |label, work: fn(Book) -> Work| {
        let start = move || {
            busy.set(true);
            spawn(async move {
                match work(book).await {
                    Ok(Done::Checked(found)) => faults.set(Some(found)),
                    Ok(Done::Copied(place)) => {
                        place.map_or((), |place| toaster.say(format!("Backed up to {place}.")))
                    }
                    Err(error) => toaster.fail(&error),
                }
                listed.restart();
                busy.set(false);
            });
        };
        Command::new(label, start).enabled_when(move || !busy())
    };
    let (backups, failure) = match listed.cloned() {
        Some(Err(error)) => (Vec::new(), Some(error.to_string())),
        listed => listed.and_then(Result::ok).unwrap_or_default(),
    };
    rsx! {
        Setting { title: "Check", text: "Reads the whole file, and holds each balance against its ledger.",
            CommandButton { command: command("Check the book", |book| Box::pin(async move { book.api().check().await.map(Done::Checked) })) }
            div { class: "setting-note", role: "status",
                for fault in faults().unwrap_or_default() { p { class: "problem", "{fault}" } }
                if faults().is_some_and(|faults| faults.is_empty()) { p { "The book is sound, and every balance matches its ledger." } }
            }
        }
        Setting { title: "Backups", text: "One is made beside the book each day, and the last seven are kept. Save a copy on another disk too.",
            div { class: "setting-actions",
                CommandButton { command: command("Back up now", |book| Box::pin(async move { book.api().back_up().await.map(|place| Done::Copied(Some(place))) })) }
                CommandButton { command: command("Save a copy", |book| Box::pin(async move { book.device().deliver_backup().await.map(Done::Copied) })) }
                CommandButton { command: Command::new("Restore…", move || restoring.set(true)) }
            }
            div { class: "setting-note",
                if let Some(newest) = backups.first() { p { "The newest is {newest.name}." } }
                if let Some(failure) = failure { p { class: "problem", role: "alert", {sentence(&failure)} } }
            }
        }
        if restoring() {
            Restore { backups, on_close: move |()| restoring.set(false) }
        }
    }
}

enum Done {
    Checked(Vec<String>),
    /// To this place, unless the browser decides that or the user thought better of it.
    Copied(Option<String>),
}

type Work = std::pin::Pin<Box<dyn Future<Output = api::Result<Done>>>>;

#[component]
fn Restore(backups: Vec<Backup>, on_close: EventHandler) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let mut name = use_signal(|| backups.first().map(|backup| backup.name.clone()));
    let mut file = use_signal(|| None::<FileData>);
    let restore = move |api: Api| {
        submission(async move {
            let kept = match (name(), file()) {
                (Some(name), _) => api.restore_backup(name).await,
                (None, Some(file)) => {
                    async {
                        api.restore(
                            book.device().receive(file, crate::api::RequestId::random()).await?,
                        )
                        .await
                    }
                    .await
                }
                (None, None) => return Ok(()),
            };
            toaster.say(format!(
                "Restored. What it replaced is kept as {}.",
                kept.map_err(|error| error.to_string())?
            ));
            on_close(());
            Ok(())
        })
    };
    let known = backups.iter().map(|backup| {
        (Some(backup.name.clone()), format!("{} ({})", backup.name, file_size(backup.bytes)))
    });
    rsx! {
        FormDialog { title: "Restore a backup?", action: "Restore", dangerous: true, disabled: name.read().is_none() && file.read().is_none(), on_submit: restore, on_close,
            p { "The backup is checked, and then replaces everything in the book, for everyone. The book as it is now is kept among the backups." }
            Select { label: "Backup", options: known.chain([(None, "Another file…".to_owned())]).collect::<Vec<_>>(), value: name(), on_change: move |chosen| name.set(chosen) }
            if name.read().is_none() {
                FileChoice { accept: ".db,.sqlite,.sqlite3,.bak", title: file().map_or("Choose a backup, or drop it here".to_owned(), |file| file.name()), hint: "Any Greenroom book will do.", on_choose: move |chosen| file.set(Some(chosen)) }
            }
        }
    }
}
