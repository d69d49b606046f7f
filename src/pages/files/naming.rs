//! The explorer's dialogs, and opening what is asked to be opened.

use dioxus::prelude::*;

use super::{
    links::LinkDialog,
    messages::{Ask, Changed, Go, Open, Renamed},
};
use crate::{
    api::Api,
    controls::{use_mediator, use_subscription},
    model::{FileKind, FileName, FilePath},
    pages::{
        book::use_book,
        parts::{FormDialog, TextField, submission, use_toaster},
        records::ImportDialog,
    },
};

#[component]
pub fn Dialogs() -> Element {
    let (book, mediator, toaster) = (use_book(), use_mediator(), use_toaster());
    let mut asked = use_signal(|| None);
    use_subscription(move |ask: Ask| asked.set(Some(ask)));
    use_subscription(move |Open(entry)| match entry.kind {
        FileKind::Folder => mediator.publish(Go::folder(entry.path)),
        kind if kind.is_file() => drop(spawn(async move {
            book.device().open_file(entry.path).await.unwrap_or_else(|error| toaster.fail(&error))
        })),
        kind => toaster.fail(&format!("a {} cannot be opened", kind.label().to_lowercase())),
    });
    let on_close = move |()| asked.set(None);
    match asked() {
        None => rsx! {},
        Some(Ask::Bin) => rsx! { super::bin::BinDialog { on_close } },
        Some(Ask::NewName(path)) => rsx! { NameDialog { path, is_new: false, on_close } },
        Some(Ask::NewFolder(path)) => rsx! { NameDialog { path, is_new: true, on_close } },
        Some(Ask::Link(path)) => rsx! { LinkDialog { path, on_close } },
        Some(Ask::Import(path)) => rsx! { ImportDialog { shared: path, on_close } },
    }
}

/// Renames `path`, or makes a new folder in it.
#[component]
fn NameDialog(path: ReadSignal<FilePath>, is_new: bool, on_close: EventHandler) -> Element {
    let mediator = use_mediator();
    let name = use_signal(|| if is_new { String::new() } else { path().name() });
    let save = move |api: Api| {
        submission(async move {
            if is_new {
                let made =
                    api.create_folder(path(), name()).await.map_err(|error| error.to_string())?;
                mediator.publish(Changed(path()));
                mediator.publish(Go::beside(&made));
            } else if name() != path().name() {
                let new =
                    api.rename_file(path(), name()).await.map_err(|error| error.to_string())?;
                mediator.publish(Renamed { old: path(), new });
            }
            on_close(());
            Ok(())
        })
    };
    rsx! {
        FormDialog {
            title: if is_new { format!("New folder in {}", path().name()) } else { format!("Rename {}", path().name()) },
            action: if is_new { "Create" } else { "Rename" },
            on_submit: save,
            on_close,
            TextField { label: "Name", value: name, autofocus: true, problem: FileName::typed(&name.read()).err().filter(|_| !name.read().is_empty()) }
        }
    }
}
