//! The explorer's dialogs, and the component that opens a dialog or an entry when a pane asks.

mod bin;
mod link;
mod name;

use bin::BinDialog;
use dioxus::prelude::*;
use link::LinkDialog;
use name::NameDialog;

use super::messages::{GoTo, OpenDialog, OpenEntry};
use crate::{
    controls::{use_mediator, use_subscription},
    model::FileKind,
    pages::{book::use_book, parts::use_toaster, records::ImportDialog},
};

#[component]
pub fn Dialogs() -> Element {
    let book = use_book();
    let mediator = use_mediator();
    let toaster = use_toaster();
    let mut dialog = use_signal(|| None);
    use_subscription(move |wanted: OpenDialog| dialog.set(Some(wanted)));
    use_subscription(move |OpenEntry(entry)| match entry.kind {
        FileKind::Folder => mediator.publish(GoTo::folder(entry.path)),
        kind if kind.is_file() => {
            spawn(async move {
                if let Err(error) = book.device().open_file(entry.path).await {
                    toaster.fail(&error);
                }
            });
        }
        kind => toaster.fail(&format!("a {} cannot be opened", kind.label().to_lowercase())),
    });
    let on_close = move |()| dialog.set(None);
    match dialog() {
        None => rsx! {},
        Some(OpenDialog::Bin) => rsx! { BinDialog { on_close } },
        Some(OpenDialog::Rename(path)) => rsx! { NameDialog { path, is_new: false, on_close } },
        Some(OpenDialog::NewFolder(path)) => rsx! { NameDialog { path, is_new: true, on_close } },
        Some(OpenDialog::Link(path)) => rsx! { LinkDialog { path, on_close } },
        Some(OpenDialog::Import(path)) => rsx! { ImportDialog { shared: path, on_close } },
    }
}
