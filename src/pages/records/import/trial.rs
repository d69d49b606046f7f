//! The result of an import's dry run.

use dioxus::prelude::*;

use super::messages;
use crate::{
    model::{Field, FieldKind, ImportFailure, ImportReport, Record},
    pages::{book::use_book, parts::sentence},
};

/// The most characters of a value that the sample shows.
const MAX_CELL_CHARS: usize = 60;

#[component]
pub fn Trial(#[props(!optional)] trial: Option<Result<ImportReport, ImportFailure>>) -> Element {
    let book = use_book();
    match trial {
        None => rsx! {
            p { "This file is too large to try first. Each row is checked as it is imported." }
        },
        Some(Err(failure)) => rsx! {
            p { class: "form-failure", role: "alert", tabindex: 0,
                {sentence(&messages::failure(&failure, book))}
            }
        },
        Some(Ok(report)) => rsx! {
            div { role: "status",
                strong { "{report.headline()}" }
                for remark in messages::remarks(&report, book) {
                    p { class: "hint", "{remark}" }
                }
            }
            SampleRows { records: report.sample }
        },
    }
}

/// The first rows as they were understood, so that a swapped day or a misread amount shows.
#[component]
fn SampleRows(records: Vec<Record>) -> Element {
    let formats = use_book().formats.cloned();
    let Some(list) = records.first().map(Record::list) else {
        return rsx! {};
    };
    let blank = Record::blank(list);
    let is_given = |field: &Field| {
        !field.spec().is_internal
            && records.iter().any(|record| record.get(*field) != blank.get(*field))
    };
    let fields: Vec<Field> = list.exported().into_iter().filter(is_given).collect();
    let shown = |record: &Record, field| {
        record.shown(field, formats).chars().take(MAX_CELL_CHARS).collect::<String>()
    };
    let is_money = |field: &Field| field.kind() == FieldKind::Money;
    rsx! {
        div { class: "import-sample", role: "region", aria_label: "The first rows", tabindex: 0,
            table {
                thead {
                    tr {
                        for field in &fields {
                            th { "data-money": is_money(field), "{field.label()}" }
                        }
                    }
                }
                tbody {
                    for record in &records {
                        tr {
                            for field in &fields {
                                td { "data-money": is_money(field), {shown(record, *field)} }
                            }
                        }
                    }
                }
            }
        }
    }
}
