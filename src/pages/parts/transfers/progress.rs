//! Shows the progress of transfers, and asks what to do about a name that is taken.

use dioxus::prelude::*;

use super::queue::{ActiveTransfer, Transfers, use_transfers};
use crate::{
    api::pause,
    controls::{Command, CommandButton, Dialog},
    model::{OnNameConflict, file_size},
    pages::{
        book::use_book,
        parts::{forms::use_unsaved_while, use_toaster},
    },
};

/// How often the book is asked how far the active transfer has got.
const PROGRESS_POLL_MS: u32 = 200;

/// Provides [`Transfers`] to its children. It stands above the pages, so that a transfer goes on
/// when the user leaves the page that started it.
#[component]
pub fn TransferQueue(children: Element) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let transfers = use_context_provider(|| Transfers::new(book, toaster));
    rsx! {
        {children}
        if transfers.is_running.cloned() {
            TransferProgress {}
        }
    }
}

#[component]
fn TransferProgress() -> Element {
    let transfers = use_transfers();
    use_unsaved_while(true);
    use_future(move || poll_progress(transfers));
    let Some(ActiveTransfer { name, bytes_done, bytes_total, is_asking, .. }) =
        transfers.active.cloned()
    else {
        return rsx! {};
    };
    let waiting = transfers.waiting.read().len();
    rsx! {
        section {
            class: "transfers",
            aria_label: "Files on their way",
            label {
                strong { "{name}" }
                span {
                    if bytes_total > 0 {
                        "{file_size(bytes_done)} of {file_size(bytes_total)}"
                    }
                    if waiting > 0 {
                        " · {waiting} more"
                    }
                }
                progress {
                    value: (bytes_total > 0).then_some(bytes_done),
                    max: bytes_total.max(1),
                }
            }
            CommandButton { command: Command::new("Cancel", move || transfers.stop()) }
        }
        if is_asking {
            {name_taken_dialog(transfers, &name, waiting > 0)}
        }
    }
}

/// Keeps the active transfer's byte counts up to date. Each request also tells the book whether
/// the user has cancelled.
async fn poll_progress(transfers: Transfers) {
    loop {
        pause(PROGRESS_POLL_MS).await;
        let Some(job) = transfers.active.peek().as_ref().map(|active| active.job) else {
            continue;
        };
        let progress = transfers.book.api().follow_job(job, transfers.is_stopping.cloned()).await;
        transfers.update_active(|active| {
            if let Ok(Some((done, planned))) = progress
                && active.job == job
            {
                active.bytes_done = done;
                active.bytes_total = planned.max(active.bytes_total);
            }
        });
    }
}

fn name_taken_dialog(mut transfers: Transfers, name: &str, are_more_waiting: bool) -> Element {
    let answer = |label, answer| Command::new(label, move || transfers.answer.set(Some(answer)));
    let set_for_all = move |event: FormEvent| transfers.answer_is_for_all.set(event.checked());
    rsx! {
        Dialog {
            title: "{name} is already there",
            on_close: move |()| transfers.stop(),
            div { class: "form",
                div { class: "form-body",
                    p { "If you replace it, the old one can be put back from the trash." }
                    if are_more_waiting {
                        label { class: "check",
                            input {
                                r#type: "checkbox",
                                onchange: set_for_all,
                            }
                            "Do the same for the others"
                        }
                    }
                }
                div { class: "form-foot",
                    CommandButton { command: answer("Skip", OnNameConflict::Ask) }
                    CommandButton { command: answer("Replace", OnNameConflict::Replace) }
                    CommandButton {
                        command: answer("Keep both", OnNameConflict::KeepBoth),
                        "data-variant": "primary",
                        "data-autofocus": "",
                    }
                }
            }
        }
    }
}
