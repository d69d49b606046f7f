//! Importing a file: choose it, see what would come of it, correct that, and import.

mod options;
mod trial;

use dioxus::{html::FileData, prelude::*};

use crate::{
    api::{Api, Error, pause},
    controls::{Command, CommandButton, Dialog},
    model::{FileKind, FilePath, ImportOptions, ImportProgress, ImportReport, List},
    pages::{
        book::use_book,
        parts::{FileChoice, FormDialog, Segments, TextField, sentence, submission, use_toaster},
    },
};

/// Imports a file of the user's choice into `list`, or a `shared` file into the list of their choice.
#[component]
pub fn ImportDialog(
    list: Option<List>,
    shared: ReadSignal<Option<FilePath>>,
    on_close: EventHandler,
) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let mut list = use_signal(|| list.unwrap_or(List::FIRST));
    let mut file = use_signal(|| None::<FileData>);
    let mut options = use_signal(ImportOptions::default);
    let mut sheet = use_signal(String::new);
    let mut refusals = use_signal(|| 0);
    let mut progress = use_signal(|| None::<ImportProgress>);
    let mut report = use_signal(|| None::<ImportReport>);
    let chosen =
        move || ImportOptions { sheet: Some(sheet()).filter(|name| !name.is_empty()), ..options() };

    let mut start_afresh = move || {
        let ImportOptions { map, set, forget_map, .. } = &mut *options.write();
        (*map, *set, *forget_map) = Default::default();
    };

    // Uploaded once, however often the options change.
    let mut received = use_resource(move || async move {
        match (shared(), file()) {
            (Some(path), _) => Some(book.api().stage_file(path).await),
            (None, Some(file)) => {
                Some(book.device().receive(file, crate::api::RequestId::random()).await)
            }
            (None, None) => None,
        }
    });
    let token = use_memo(move || received.cloned().flatten().filter(|_| !is_pending(received)));
    let preview = use_resource(move || async move {
        let (token, list, options) = (token()?, list(), chosen());
        let preview = async { book.api().preview_import(list, token?, options).await }.await;
        if preview.as_ref().ok().is_none_or(|preview| matches!(preview.trial, Some(Err(_)))) {
            refusals.with_mut(|count| *count += 1);
        }
        Some(preview)
    });

    let import = move |api: Api| {
        submission(async move {
            let Some(Ok(token)) = token() else { return Ok(()) };
            progress.set(Some(ImportProgress::default()));
            let watching = spawn(async move {
                loop {
                    pause(200).await;
                    if let Ok(now) = book.api().import_progress(token).await {
                        progress.set(Some(now));
                    }
                }
            });
            let done = api.import(list(), token, chosen()).await;
            watching.cancel();
            progress.set(None);
            report.set(Some(done.map_err(|error| match error {
                Error::Unreachable => error.to_string(),
                _ => {
                    refusals += 1;
                    format!("Nothing was imported: {error}")
                }
            })?));
            Ok(())
        })
    };
    let stop = move |()| async move {
        if let Some(Ok(token)) = token() {
            book.api().cancel_import(token).await.unwrap_or_else(|error| toaster.fail(&error));
        }
    };
    if let Some(report) = report() {
        let (has_changed, text) = (report.added + report.updated > 0, report.headline());
        let close = move || {
            if has_changed {
                toaster.changed(text.clone());
            }
            on_close(());
        };
        return rsx! {
            Dialog { title: report.headline().trim_end_matches('.'), on_close,
                div { class: "form-body", for remark in report.remarks() { p { "{remark}" } } }
                div { class: "form-foot",
                    CommandButton { command: Command::new("Done", close), "data-variant": "primary", "data-autofocus": "" }
                }
            }
        };
    }
    let name = shared().map(|path| path.name()).or(file().map(|file| file.name()));
    let is_workbook = name.as_ref().is_some_and(|name| FileKind::of(name) == FileKind::Workbook);
    let (seen, is_waiting) = (
        preview.cloned().flatten(),
        name.is_some() && (is_pending(received) || is_pending(preview)),
    );
    let is_ready = matches!(&seen, Some(Ok(preview)) if !matches!(preview.trial, Some(Err(_))));
    rsx! {
        FormDialog { title: "Import {list().name()}", action: "Import", class: "import", disabled: is_waiting || !is_ready, on_submit: import, on_stop: stop, on_close,
            if let Some(progress) = progress() {
                label { class: "field", "{progress}"
                    progress { value: progress.total.map(|_| progress.rows), max: progress.total }
                }
            }
            div { class: "import-steps", hidden: progress.read().is_some(),
                if let Some(path) = shared() {
                    p { "What does " strong { "{path.name()}" } " hold?" }
                    Segments { label: "List", options: List::imported().map(|list| (list, list.title().to_owned())).collect::<Vec<_>>(), value: list(),
                        on_change: move |chosen| {
                            start_afresh();
                            list.set(chosen);
                        },
                    }
                } else {
                    FileChoice {
                        accept: ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.json,.vcf,.ics",
                        title: name.clone().unwrap_or("Choose a file, or drop it here".to_owned()),
                        hint: if name.is_some() { "If you correct the file, choose it again." } else { "CSV, a workbook, JSON, vCard or iCalendar. You will see a preview first." },
                        attempt: refusals(),
                        on_choose: move |new: FileData| {
                            if file.peek().as_ref().is_none_or(|old| old.name() != new.name()) {
                                start_afresh();
                                sheet.set(String::new());
                            }
                            file.set(Some(new));
                        },
                    }
                }
                if is_workbook {
                    TextField { label: "Sheet", value: sheet, hint: Some("Needed only if more than one could be meant.".to_owned()) }
                }
                match seen {
                    None if is_waiting => rsx! { label { class: "field", "Reading the file" progress {} } },
                    None => rsx! {},
                    Some(Err(error)) => rsx! {
                        p { class: "form-failure", role: "alert", {sentence(&error)} }
                        CommandButton { command: Command::new("Try again", move || received.restart()) }
                    },
                    Some(Ok(preview)) => rsx! {
                        div { class: "import-steps", aria_busy: is_waiting, trial::Trial { trial: preview.trial } }
                        if !preview.layout.headers.is_empty() {
                            options::Mapping { list: list(), layout: preview.layout, options }
                        }
                        options::Options { list: list(), options, is_workbook }
                    },
                }
            }
        }
    }
}

/// Unlike `Resource::pending`, it subscribes.
fn is_pending<T>(resource: Resource<T>) -> bool {
    *resource.state().read() == UseResourceState::Pending
}
