//! An invoice as it is printed, and the dialog that shows and saves an issued one.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton, Dialog},
    model::{Document, Export, ExportFormat, Preview, RecordId},
    pages::{
        book::use_book,
        glyphs,
        parts::{PdfPager, sentence, use_toaster},
    },
};

/// Pictures of the pages of the document's PDF, so that what is seen is what is sent.
#[component]
pub fn DocumentPages(document: ReadSignal<Document>) -> Element {
    let book = use_book();
    let mut page = use_signal(|| 0);
    let preview =
        use_resource(move || async move { book.api().document_page(document(), page()).await });
    match preview.cloned() {
        Some(Ok(Preview::Page(address, pages))) => rsx! {
            PdfPager {
                address,
                page: page(),
                pages,
                on_turn: move |to| page.set(to),
            }
        },
        Some(Err(error)) => rsx! { p { role: "alert", {sentence(&error)} } },
        _ => rsx! { p { class: "page-coming", role: "status", "Drawing the page…" } },
    }
}

#[component]
pub fn DocumentDialog(id: RecordId, on_close: EventHandler) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let mut failure = use_signal(|| None::<String>);
    let document = use_resource(move || async move { book.api().document(id).await });
    let Some(document) = document.cloned() else { return rsx! {} };

    let number = document.as_ref().map(|document| document.number.clone()).unwrap_or_default();
    let save_export = move |export: Export| async move {
        match book.device().save_export(export).await {
            Ok(delivered) => {
                if let Some(place) = delivered.and_then(|delivered| delivered.place) {
                    toaster.inform(format!("Saved as {place}."));
                }
            }
            // A toast would be behind the dialog.
            Err(error) => failure.set(Some(sentence(&error))),
        }
    };
    let save_command = |format: ExportFormat| {
        let export = Export::Document(id, number.clone(), format);
        let save = move || {
            spawn(save_export(export.clone()));
        };
        Command::new(format!("Save {}", format.label()), save).icon(glyphs::EXPORT)
    };
    let can_be_saved = document.is_ok();
    rsx! {
        Dialog {
            title: if number.is_empty() { "Invoice".to_owned() } else { number.clone() },
            class: "invoice-dialog",
            on_close,
            div { class: "form",
                div { class: "form-body", tabindex: 0,
                    match document {
                        Ok(document) => rsx! { DocumentPages { document } },
                        Err(error) => rsx! { p { role: "alert", {sentence(&error)} } },
                    }
                }
                if let Some(failure) = failure() {
                    p { class: "form-failure", role: "alert", "{failure}" }
                }
                if can_be_saved {
                    div { class: "form-foot",
                        CommandButton { command: save_command(ExportFormat::Xml) }
                        CommandButton {
                            command: save_command(ExportFormat::Pdf),
                            "data-variant": "primary",
                            "data-autofocus": "",
                        }
                    }
                }
            }
        }
    }
}
