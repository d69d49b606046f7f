//! What a window's menu bar can ask of the pages.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton, Dialog, use_subscription},
    device::start_script,
    model::{Export, ExportFormat, List, Query},
    pages::{
        address::route::go_to,
        book::use_book,
        parts::{Direction, Later, Part, use_toaster},
    },
};

/// A request from the window to the pages. It is published through the app's mediator.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MenuRequest {
    /// Navigates to an address.
    Go(&'static str),
    Import(List),
    Export(List),
    BackUp,
    Undo,
    Redo,
    /// Asks whether to discard the unsaved form, and runs the callback if the user agrees.
    Leave(Callback),
}

/// Carries out each [`MenuRequest`], and draws the dialogs that some of them open.
#[component]
pub fn MenuRequests() -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let mut importing = use_signal(|| None);
    let mut leaving = use_signal(|| None);
    let close_import = use_callback(move |()| importing.set(None));
    let carry_out = move |request| async move {
        if let MenuRequest::Leave(leave) = request {
            leaving.set(Some(leave));
            return;
        }
        // A menu bar is outside the page, so a modal dialog does not block it.
        if is_dialog_open().await {
            toaster.inform("Close the dialog first.".to_owned());
            return;
        }
        match request {
            MenuRequest::Go(address) => go_to(address.to_owned()),
            MenuRequest::Import(list) => importing.set(Some(list)),
            MenuRequest::Export(list) => {
                toaster.save_export(Export::Records(Query::all(list), ExportFormat::Xlsx)).await;
            }
            MenuRequest::BackUp => match book.device().save_backup().await {
                Ok(Some(place)) => toaster.inform(format!("Backed up to {place}.")),
                Ok(None) => {}
                Err(error) => toaster.fail(&error),
            },
            MenuRequest::Undo => toaster.reverse_last(Direction::Undo),
            MenuRequest::Redo => toaster.reverse_last(Direction::Redo),
            MenuRequest::Leave(_) => {}
        }
    };
    use_subscription(move |request: MenuRequest| {
        spawn(carry_out(request));
    });
    rsx! {
        if let Some(list) = importing() {
            Later { part: Part::Import(list, close_import) }
        }
        if let Some(leave) = leaving() {
            Dialog {
                title: "Discard your changes?",
                on_close: move |()| leaving.set(None),
                div { class: "form-body",
                    p { "The form that is open has not been saved." }
                }
                div { class: "form-foot",
                    CommandButton {
                        command: Command::new("Keep editing", move || leaving.set(None)),
                        "data-autofocus": "",
                    }
                    CommandButton {
                        command: Command::new("Discard", move || leave(())),
                        "data-variant": "danger",
                    }
                }
            }
        }
    }
}

async fn is_dialog_open() -> bool {
    let mut script = start_script(include_str!("../../../assets/app/has-dialog.js"));
    script.recv().await.unwrap_or(false)
}
