//! The settings that check the book and back it up.

use dioxus::prelude::*;

use super::{restore::RestoreDialog, setting::Setting};
use crate::{
    api,
    controls::{Command, CommandButton},
    pages::{
        book::{Book, use_book},
        parts::{sentence, use_toaster},
    },
};

/// A job on the whole book. Only one runs at a time.
#[derive(Clone, Copy)]
enum Job {
    Check,
    BackUp,
    SaveCopy,
}

enum JobOutcome {
    /// The faults that the check found.
    Checked(Vec<String>),
    /// Where the copy went. `None` if the browser decides that, or if the user cancelled.
    Copied(Option<String>),
}

impl Job {
    async fn run(self, book: Book) -> api::Result<JobOutcome> {
        Ok(match self {
            Self::Check => JobOutcome::Checked(book.api().check().await?),
            Self::BackUp => JobOutcome::Copied(Some(book.api().back_up().await?)),
            Self::SaveCopy => JobOutcome::Copied(book.device().save_backup().await?),
        })
    }
}

#[component]
pub fn Backups() -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let mut listing = use_resource(move || async move {
        book.revision.read();
        book.api().backups().await
    });
    let mut faults = use_signal(|| None::<Vec<String>>);
    let mut is_restoring = use_signal(|| false);
    let mut is_busy = use_signal(|| false);
    let job_command = move |label, job: Job| {
        let start = move || {
            is_busy.set(true);
            spawn(async move {
                match job.run(book).await {
                    Ok(JobOutcome::Checked(found)) => faults.set(Some(found)),
                    Ok(JobOutcome::Copied(Some(place))) => {
                        toaster.inform(format!("Backed up to {place}."));
                    }
                    Ok(JobOutcome::Copied(None)) => {}
                    Err(error) => toaster.fail(&error),
                }
                listing.restart();
                is_busy.set(false);
            });
        };
        Command::new(label, start).enabled_when(move || !is_busy())
    };
    let (backups, failure) = match listing.cloned() {
        Some(Ok((backups, None))) => (backups, None),
        Some(Ok((backups, Some(error)))) => {
            (backups, Some(format!("today’s backup failed: {error}")))
        }
        Some(Err(error)) => (Vec::new(), Some(error.to_string())),
        None => (Vec::new(), None),
    };
    rsx! {
        Setting {
            title: "Check",
            text: "Reads the whole file, and holds each balance against its ledger.",
            CommandButton { command: job_command("Check the book", Job::Check) }
            div { class: "setting-note", role: "status",
                for fault in faults().unwrap_or_default() {
                    p { class: "problem", "{fault}" }
                }
                if faults().is_some_and(|faults| faults.is_empty()) {
                    p { "The book is sound, and every balance matches its ledger." }
                }
            }
        }
        Setting {
            title: "Backups",
            text: "One is made beside the book each day, and the last seven are kept. \
                   Save a copy on another disk too.",
            div { class: "setting-actions",
                CommandButton { command: job_command("Back up now", Job::BackUp) }
                CommandButton { command: job_command("Save a copy", Job::SaveCopy) }
                CommandButton { command: Command::new("Restore…", move || is_restoring.set(true)) }
            }
            div { class: "setting-note",
                if let Some(newest) = backups.first() {
                    p { "The newest is {newest.name}." }
                }
                if let Some(failure) = failure {
                    p { class: "problem", role: "alert", {sentence(&failure)} }
                }
            }
        }
        if is_restoring() {
            RestoreDialog { backups, on_close: move |()| is_restoring.set(false) }
        }
    }
}
