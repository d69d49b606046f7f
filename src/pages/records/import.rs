//! Importing a file into the open list.

use dioxus::{html::FileData, prelude::*};

use super::use_page;
use crate::{
    api::{Api, Error},
    controls::{Command, CommandButton, Dialog, Icon},
    model::{DateOrder, DecimalMark, ImportOptions, ImportReport, List, OnMatch},
    pages::{
        glyphs,
        parts::{FormDialog, Select, submission},
    },
};

#[component]
pub fn ImportDialog() -> Element {
    let page = use_page();
    let mut file = use_signal(|| None::<FileData>);
    let mut received = use_signal(|| None);
    let options = use_signal(ImportOptions::default);
    let mut report = use_signal(|| None::<ImportReport>);
    let on_close = move |()| page.close_prompt();
    let import = move |api: Api| {
        submission(async move {
            let Some(file) = file() else { return Ok(()) };
            // Kept, so that trying again with other options does not upload it again.
            let token = match received() {
                Some(token) => token,
                None => api.receive(file).await.map_err(|error| error.to_string())?,
            };
            received.set(Some(token));
            let done = api.import(page.list, token, options()).await;
            report.set(Some(done.map_err(|error| match error {
                Error::Unreachable => error.to_string(),
                _ => format!("Nothing was imported: {error}"),
            })?));
            Ok(())
        })
    };
    if let Some(report) = report() {
        return rsx! {
            Dialog { title: report.headline().trim_end_matches('.'), on_close,
                div { class: "form-body", for remark in report.remarks() { p { "{remark}" } } }
                div { class: "form-foot",
                    CommandButton { command: Command::new("Done", move || page.close_prompt()), "data-variant": "primary", "data-autofocus": "" }
                }
            }
        };
    }
    rsx! {
        FormDialog { title: "Import {page.list.name()}", action: "Import", disabled: file.read().is_none(), on_submit: import, on_close,
            label { class: "file-choice",
                input {
                    r#type: "file",
                    name: "file",
                    accept: ".csv,.tsv,.txt",
                    aria_label: "Choose a file",
                    "data-autofocus": "",
                    onchange: move |event| {
                        if let Some(chosen) = event.files().pop() {
                            file.set(Some(chosen));
                            received.set(None);
                        }
                    },
                }
                Icon { glyph: glyphs::IMPORT }
                strong { {file().map_or("Choose a CSV file".to_owned(), |file| file.name())} }
                span { "Columns are matched by their headers. Either every row is imported, or none." }
            }
            Options { list: page.list, options }
        }
    }
}

/// The same choices as the command's options, which its messages name.
#[component]
fn Options(list: List, options: Signal<ImportOptions>) -> Element {
    rsx! {
        if list == List::Customers {
            label { class: "field", "Decimal mark"
                Select {
                    label: "Decimal mark",
                    options: vec![(None, "As the file shows".into()), (Some(DecimalMark::Point), "Point: 1,234.50".into()), (Some(DecimalMark::Comma), "Comma: 1.234,50".into())],
                    value: options.read().decimal,
                    on_change: move |mark| options.write().decimal = mark,
                }
            }
        } else {
            label { class: "field", "Date order"
                Select {
                    label: "Date order",
                    options: vec![(None, "As the file shows".into()), (Some(DateOrder::DayFirst), "Day first (dmy)".into()), (Some(DateOrder::MonthFirst), "Month first (mdy)".into())],
                    value: options.read().date_order,
                    on_change: move |order| options.write().date_order = order,
                }
            }
        }
        label { class: "field", "On a match with a record in the book"
            Select {
                label: "On a match with a record in the book",
                options: vec![(None, "Stop and tell me".into()), (Some(OnMatch::Skip), "Skip the row".into()), (Some(OnMatch::Add), "Add it again".into())],
                value: options.read().on_match,
                on_change: move |choice| options.write().on_match = choice,
            }
        }
    }
}
