//! Importing a file: choose it, see what would come of it, correct that, and import.

mod finished;
mod labels;
mod mapping;
mod messages;
mod options;
mod trial;

use dioxus::{html::FileData, prelude::*};

use crate::{
    api::{Api, Error, pause},
    controls::{Command, CommandButton},
    model::{FileKind, FilePath, ImportOptions, ImportProgress, ImportReport, List, Unused},
    pages::{
        book::use_book,
        parts::{
            ErrorMessage, FileChoice, FormDialog, Segments, TextField, sentence, submission,
            use_toaster,
        },
    },
};

const PROGRESS_INTERVAL_MS: u32 = 200;

/// Imports a chosen file into `list`, or a `shared` file into a list that the user chooses.
#[component]
pub fn ImportDialog(
    list: Option<List>,
    shared: ReadSignal<Option<FilePath>>,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let mut list = use_signal(|| list.unwrap_or(List::FIRST));
    let mut file = use_signal(|| None::<FileData>);
    let mut options = use_signal(ImportOptions::default);
    let mut sheet = use_signal(String::new);
    let mut refusals = use_signal(|| 0);
    let mut progress = use_signal(|| None::<ImportProgress>);
    let mut report = use_signal(|| None::<ImportReport>);
    let chosen_options =
        move || ImportOptions { sheet: Some(sheet()).filter(|name| !name.is_empty()), ..options() };

    let mut clear_mapping = move || {
        let ImportOptions { map, set, forget_map, .. } = &mut *options.write();
        map.clear();
        set.clear();
        *forget_map = false;
    };

    // The file is uploaded once, however often the options change.
    let mut upload = use_resource(move || async move {
        match (shared(), file()) {
            (Some(path), _) => Some(book.api().stage_file(path).await),
            (None, Some(file)) => {
                Some(book.device().stage_chosen_file(file, crate::api::RequestId::random()).await)
            }
            (None, None) => None,
        }
    });
    let token = use_memo(move || {
        let token = upload.cloned().flatten()?;
        if is_pending(upload) { None } else { Some(token) }
    });
    let preview = use_resource(move || async move {
        let token = token()?;
        let list = list();
        let options = chosen_options();
        let preview = match token {
            Ok(token) => book.api().preview_import(list, token, options).await,
            Err(error) => Err(error),
        };
        let is_refused = match &preview {
            Ok(preview) => matches!(preview.trial, Some(Err(_))),
            Err(_) => true,
        };
        if is_refused {
            refusals.with_mut(|count| *count += 1);
        }
        Some(preview)
    });

    let import = move |api: Api| {
        submission(async move {
            let Some(Ok(token)) = token() else { return Ok(()) };
            progress.set(Some(ImportProgress::default()));
            let polling = spawn(async move {
                loop {
                    pause(PROGRESS_INTERVAL_MS).await;
                    if let Ok(now) = book.api().import_progress(token).await {
                        progress.set(Some(now));
                    }
                }
            });
            let done = api.import(list(), token, chosen_options()).await;
            polling.cancel();
            progress.set(None);
            let reason = match done {
                Ok(done) => {
                    report.set(Some(done));
                    return Ok(());
                }
                Err(error @ Error::Unreachable) => return Err(error.into()),
                Err(Error::Import(failure)) => messages::failure(&failure, book),
                Err(error) => error.to_string(),
            };
            refusals += 1;
            Err(ErrorMessage::new(format!("Nothing was imported: {reason}")))
        })
    };
    let stop = move |()| async move {
        if let Some(Ok(token)) = token() {
            book.api().cancel_import(token).await.unwrap_or_else(|error| toaster.fail(&error));
        }
    };
    if let Some(report) = report() {
        let has_changed = report.added + report.updated > 0;
        let headline = report.headline();
        let close = move || {
            if has_changed {
                toaster.announce_change(headline.clone());
            }
            on_close(());
        };
        return finished::report_dialog(&report, book, close, on_close);
    }
    let name = shared().map(|path| path.name()).or(file().map(|file| file.name()));
    let is_workbook = name.as_ref().is_some_and(|name| FileKind::of(name) == FileKind::Workbook);
    let outcome = preview.cloned().flatten();
    let is_waiting = name.is_some() && (is_pending(upload) || is_pending(preview));
    let is_ready = matches!(&outcome, Some(Ok(preview)) if !matches!(preview.trial, Some(Err(_))));
    let lists: Vec<_> = List::imported().map(|list| (list, list.title().to_owned())).collect();
    let file_hint = if name.is_some() {
        "If you correct the file, choose it again."
    } else {
        "CSV, a workbook, JSON, vCard or iCalendar. You will see a preview first."
    };
    rsx! {
        FormDialog {
            title: "Import {list().name()}",
            action: "Import",
            class: "import",
            disabled: is_waiting || !is_ready,
            on_submit: import,
            on_stop: stop,
            on_close,
            if let Some(progress) = progress() {
                label { class: "field", "{progress}"
                    progress { value: progress.total.map(|_| progress.rows), max: progress.total }
                }
            }
            div { class: "import-steps", hidden: progress.read().is_some(),
                if let Some(path) = shared() {
                    p { "What does " strong { "{path.name()}" } " hold?" }
                    Segments {
                        label: "List",
                        options: lists,
                        value: list(),
                        on_change: move |chosen| {
                            clear_mapping();
                            // The new list may have no control by which to take these back.
                            options.write().history = false;
                            options.write().unused = Unused::Ignore;
                            list.set(chosen);
                        },
                    }
                } else {
                    FileChoice {
                        accept: ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.json,.vcf,.ics",
                        title: name.clone().unwrap_or("Choose a file, or drop it here".to_owned()),
                        hint: file_hint,
                        attempt: refusals(),
                        on_choose: move |new: FileData| {
                            if file.peek().as_ref().is_none_or(|old| old.name() != new.name()) {
                                clear_mapping();
                                sheet.set(String::new());
                            }
                            file.set(Some(new));
                        },
                    }
                }
                if is_workbook {
                    TextField {
                        label: labels::SHEET,
                        value: sheet,
                        hint: Some("Needed only if more than one could be meant.".to_owned()),
                    }
                }
                match outcome {
                    None if is_waiting => rsx! {
                        label { class: "field", "Reading the file" progress {} }
                    },
                    None => rsx! {},
                    Some(Err(error)) => rsx! {
                        p { class: "form-failure", role: "alert", {sentence(&error)} }
                        CommandButton {
                            command: Command::new("Try again", move || upload.restart()),
                        }
                    },
                    Some(Ok(preview)) => rsx! {
                        div { class: "import-steps", aria_busy: is_waiting,
                            trial::Trial { trial: preview.trial }
                        }
                        if !preview.layout.headers.is_empty() {
                            mapping::ColumnMapping { list: list(), layout: preview.layout, options }
                        }
                        options::Options { list: list(), options, is_workbook }
                    },
                }
            }
        }
    }
}

/// Whether a resource is loading. Unlike `Resource::pending`, this subscribes to its state.
fn is_pending<T>(resource: Resource<T>) -> bool {
    *resource.state().read() == UseResourceState::Pending
}
