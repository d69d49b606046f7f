//! An invoice as it is printed.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton, Dialog},
    model::{Document, Export, ExportFormat, Preview, RecordId},
    pages::{
        book::use_book,
        glyphs,
        parts::{Pager, sentence, use_toaster},
    },
};

/// The pages of the very PDF.
#[component]
pub fn Pages(document: ReadSignal<Document>) -> Element {
    let (book, mut page) = (use_book(), use_signal(|| 0));
    let preview =
        use_resource(move || async move { book.api().document_page(document(), page()).await });
    match preview.cloned() {
        Some(Ok(Preview::Page(address, pages))) => {
            rsx! { Pager { address, page: page(), pages, on_turn: move |to| page.set(to) } }
        }
        Some(Err(error)) => rsx! { p { role: "alert", {sentence(&error)} } },
        _ => rsx! { p { class: "page-coming", role: "status", "Drawing the page…" } },
    }
}

#[component]
pub fn DocumentDialog(id: RecordId, on_close: EventHandler) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let mut failure = use_signal(|| None::<String>);
    let document = use_resource(move || async move { book.api().document(id).await });
    let Some(document) = document.cloned() else { return rsx! {} };
    let number = document.as_ref().map(|document| document.number.clone()).unwrap_or_default();
    let save = |format: ExportFormat| {
        let export = Export::Document(id, number.clone(), format);
        let deliver = move || {
            let export = export.clone();
            spawn(async move {
                // A toast would be behind the dialog.
                match book.device().deliver(export).await {
                    Ok(done) => done
                        .and_then(|done| done.place)
                        .into_iter()
                        .for_each(|place| toaster.say(format!("Saved as {place}."))),
                    Err(error) => failure.set(Some(sentence(&error))),
                }
            });
        };
        Command::new(format!("Save {}", format.label()), deliver).icon(glyphs::EXPORT)
    };
    rsx! {
        Dialog { title: if number.is_empty() { "Invoice".to_owned() } else { number.clone() }, class: "invoice-dialog", on_close,
            div { class: "form",
                div { class: "form-body", tabindex: 0,
                    match document {
                        Ok(document) => rsx! { Pages { document } },
                        Err(error) => rsx! { p { role: "alert", {sentence(&error)} } },
                    }
                }
                if let Some(failure) = failure() {
                    p { class: "form-failure", role: "alert", "{failure}" }
                }
                div { class: "form-foot",
                    CommandButton { command: save(ExportFormat::Xml) }
                    CommandButton { command: save(ExportFormat::Pdf), "data-variant": "primary", "data-autofocus": "" }
                }
            }
        }
    }
}
