//! Importing a file.

use dioxus::{html::FileData, prelude::*};

use crate::{
    api::{Api, Error},
    controls::{Command, CommandButton, Dialog, Icon},
    model::{
        DateOrder, DecimalMark, FileKind, FilePath, ImportOptions, ImportReport, List, OnMatch,
    },
    pages::{
        glyphs,
        parts::{FormDialog, Segments, Select, TextField, submission},
    },
};

/// Imports a file of the user's choice into `list`, or a `shared` file into the list of their choice.
#[component]
pub fn ImportDialog(
    list: Option<List>,
    shared: ReadSignal<Option<FilePath>>,
    on_close: EventHandler,
) -> Element {
    let mut list = use_signal(|| list.unwrap_or(List::Customers));
    let mut file = use_signal(|| None::<FileData>);
    let mut received = use_signal(|| None);
    let mut refusals = use_signal(|| 0);
    let sheet = use_signal(String::new);
    let options = use_signal(ImportOptions::default);
    let mut report = use_signal(|| None::<ImportReport>);

    let import = move |api: Api| {
        submission(async move {
            // An upload is kept, so that trying again with other options does not repeat it.
            let token = match (received(), shared(), file()) {
                (Some(token), ..) => Ok(token),
                (None, Some(path), _) => api.stage_file(path).await,
                (None, None, Some(file)) => api.receive(file).await,
                (None, None, None) => return Ok(()),
            };
            let token = token.map_err(|error| error.to_string())?;
            received.set(Some(token));
            let done = api
                .import(
                    list(),
                    token,
                    ImportOptions {
                        sheet: Some(sheet()).filter(|name| !name.is_empty()),
                        ..options()
                    },
                )
                .await;
            report.set(Some(done.map_err(|error| match error {
                Error::Unreachable => error.to_string(),
                _ if shared.peek().is_some() => {
                    received.set(None);
                    format!("Nothing was imported: {error}")
                }
                _ => {
                    refusals += 1;
                    format!("Nothing was imported: {error}")
                }
            })?));
            Ok(())
        })
    };
    if let Some(report) = report() {
        return rsx! {
            Dialog { title: report.headline().trim_end_matches('.'), on_close,
                div { class: "form-body", for remark in report.remarks() { p { "{remark}" } } }
                div { class: "form-foot",
                    CommandButton { command: Command::new("Done", move || on_close(())), "data-variant": "primary", "data-autofocus": "" }
                }
            }
        };
    }
    rsx! {
        FormDialog { title: "Import {list().name()}", action: "Import", disabled: file.read().is_none() && shared.read().is_none(), on_submit: import, on_close,
            if let Some(path) = shared() {
                p { "What does " strong { "{path.name()}" } " hold?" }
                Segments { label: "List", options: [List::Customers, List::Artists].map(|list| (list, list.title().to_owned())).to_vec(), value: list(), on_change: move |chosen| list.set(chosen) }
            } else {
                label { class: "file-choice",
                    // A new input, since the old one would not report the same file being chosen again.
                    for attempt in [refusals()] {
                        input {
                            key: "{attempt}",
                            r#type: "file",
                            name: "file",
                            accept: ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods",
                            aria_label: "Choose a file",
                            "data-autofocus": "",
                            onchange: move |event| {
                                if let Some(chosen) = event.files().pop() {
                                    file.set(Some(chosen));
                                    received.set(None);
                                }
                            },
                        }
                    }
                    Icon { glyph: glyphs::IMPORT }
                    strong { {file().map_or("Choose a CSV file or a workbook".to_owned(), |file| file.name())} }
                    span { if refusals() > 0 { "If you correct the file, choose it again." } else { "Columns are matched by their headers. Either every row is imported, or none." } }
                }
            }
            if shared().map(|path| path.name()).or(file().map(|file| file.name())).is_some_and(|name| FileKind::of(&name) == FileKind::Workbook) {
                TextField { label: "Sheet", value: sheet, hint: Some("Needed only if more than one holds something.".to_owned()) }
            }
            Options { list: list(), options }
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
