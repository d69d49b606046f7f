//! What an import would come to.

use dioxus::prelude::*;

use crate::{
    model::{Field, FieldKind, ImportReport, Record},
    pages::{book::use_book, parts::sentence},
};

#[component]
pub fn Trial(#[props(!optional)] trial: Option<Result<ImportReport, String>>) -> Element {
    match trial {
        None => {
            rsx! { p { "This file is too large to try first. Each row is checked as it is imported." } }
        }
        Some(Err(reason)) => {
            rsx! { p { class: "form-failure", role: "alert", tabindex: 0, {sentence(&reason)} } }
        }
        Some(Ok(report)) => rsx! {
            div { role: "status",
                strong { "{report.headline()}" }
                for remark in report.remarks() { p { class: "hint", "{remark}" } }
            }
            Sample { records: report.sample }
        },
    }
}

/// The first rows as they were understood, so that a swapped day or a misread amount shows.
#[component]
fn Sample(records: Vec<Record>) -> Element {
    let (formats, Some(list)) = (use_book().formats.cloned(), records.first().map(Record::list))
    else {
        return rsx! {};
    };
    let blank = Record::from_values(list, []);
    let is_given = |field: &Field| {
        !field.spec().is_internal
            && records.iter().any(|record| record.get(*field) != blank.get(*field))
    };
    let fields: Vec<Field> = list.exported().into_iter().filter(is_given).collect();
    let shown =
        |record: &Record, field| record.shown(field, formats).chars().take(60).collect::<String>();
    rsx! {
        div { class: "import-sample", role: "region", aria_label: "The first rows", tabindex: 0,
            table {
                thead { tr { for field in &fields { th { "data-money": field.kind() == FieldKind::Money, "{field.label()}" } } } }
                tbody {
                    for record in &records {
                        tr { for field in &fields { td { "data-money": field.kind() == FieldKind::Money, {shown(record, *field)} } } }
                    }
                }
            }
        }
    }
}
