//! What a window's menu bar can ask of the pages.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton, Dialog, use_subscription},
    model::{Export, ExportFormat, List, Query},
    pages::{
        book::use_book,
        parts::{Direction, Later, Part, use_toaster},
        route::go_to,
    },
};

/// It is published through the app's mediator.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Request {
    Go(&'static str),
    Import(List),
    Export(List),
    BackUp,
    Undo,
    Redo,
    /// Asks about the form that is not saved, and calls this if the user gives it up.
    Leave(Callback),
}

#[component]
pub fn Requests() -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let mut importing = use_signal(|| None);
    let mut leaving = use_signal(|| None);
    let on_close = use_callback(move |()| importing.set(None));
    let carry_out = move |request| async move {
        if let Request::Leave(leave) = request {
            return leaving.set(Some(leave));
        }
        // A menu bar is outside the page, and so is not held back by a dialog.
        let mut page =
            crate::device::start_script(include_str!("../../../assets/app/has-dialog.js"));
        if page.recv().await.unwrap_or(false) {
            return toaster.say("Close the dialog first.".to_owned());
        }
        match request {
            Request::Go(address) => go_to(address.to_owned()),
            Request::Import(list) => importing.set(Some(list)),
            Request::Export(list) => {
                toaster.deliver(Export::Records(Query::all(list), ExportFormat::Xlsx)).await
            }
            Request::BackUp => match book.device().deliver_backup().await {
                Ok(place) => place
                    .into_iter()
                    .for_each(|place| toaster.say(format!("Backed up to {place}."))),
                Err(error) => toaster.fail(&error),
            },
            Request::Undo => toaster.reverse_last(Direction::Undo),
            Request::Redo => toaster.reverse_last(Direction::Redo),
            Request::Leave(_) => {}
        }
    };
    use_subscription(move |request: Request| {
        spawn(carry_out(request));
    });
    rsx! {
        if let Some(list) = importing() {
            Later { part: Part::Import(list, on_close) }
        }
        if let Some(leave) = leaving() {
            Dialog { title: "Discard your changes?", on_close: move |()| leaving.set(None),
                div { class: "form-body", p { "The form that is open has not been saved." } }
                div { class: "form-foot",
                    CommandButton { command: Command::new("Keep editing", move || leaving.set(None)), "data-autofocus": "" }
                    CommandButton { command: Command::new("Discard", move || leave(())), "data-variant": "danger" }
                }
            }
        }
    }
}
