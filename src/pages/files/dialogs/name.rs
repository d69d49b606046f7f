//! The dialog that asks for the name of a file or folder.

use dioxus::prelude::*;

use crate::{
    api::Api,
    controls::use_mediator,
    model::{FileName, FilePath},
    pages::{
        files::messages::{FolderChanged, GoTo, Renamed},
        parts::{FormDialog, TextField, submission},
    },
};

/// Renames `path`, or with `is_new` makes a new folder in it.
#[component]
pub fn NameDialog(path: ReadSignal<FilePath>, is_new: bool, on_close: EventHandler) -> Element {
    let mediator = use_mediator();
    let name = use_signal(|| if is_new { String::new() } else { path().name() });
    let save = move |api: Api| {
        submission(async move {
            if is_new {
                let created = api.create_folder(path(), name()).await?;
                mediator.publish(FolderChanged(path()));
                mediator.publish(GoTo::reveal(&created));
            } else if name() != path().name() {
                let new = api.rename_file(path(), name()).await?;
                mediator.publish(Renamed { old: path(), new });
            }
            on_close(());
            Ok(())
        })
    };
    let title = if is_new {
        format!("New folder in {}", path().name())
    } else {
        format!("Rename {}", path().name())
    };
    let problem = match FileName::typed(&name.read()) {
        Err(error) if !name.read().is_empty() => Some(error.to_string()),
        _ => None,
    };
    rsx! {
        FormDialog {
            title,
            action: if is_new { "Create" } else { "Rename" },
            on_submit: save,
            on_close,
            TextField {
                label: "Name",
                value: name,
                autofocus: true,
                problem,
            }
        }
    }
}
