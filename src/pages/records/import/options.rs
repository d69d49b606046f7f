//! What the user can correct before an import.

use dioxus::prelude::*;

use crate::{
    model::{DateOrder, DecimalMark, Field, FieldKind, ImportOptions, Layout, List, OnMatch},
    pages::{book::use_book, parts::Select},
};

/// Which column each field is read from.
#[component]
pub fn Mapping(list: List, layout: Layout, options: Signal<ImportOptions>) -> Element {
    let steps = use_book().overview.read().steps.clone();
    let headers = layout
        .headers
        .iter()
        .filter(|header| !header.is_empty())
        .map(|header| (header.clone(), header.clone()));
    let choices: Vec<_> =
        [(String::new(), "Not imported".to_owned())].into_iter().chain(headers).collect();
    let header = |field: Field| {
        let found = layout.fields.iter().find(|(other, _)| *other == field);
        found.and_then(|(_, index)| layout.headers.get(*index)).cloned().unwrap_or_default()
    };
    rsx! {
        fieldset { class: "import-choices",
            legend { "Columns" }
            for field in steps.importable(list) {
                label { class: "field", "{steps.label(field)}"
                    Select {
                        label: "Column for {steps.label(field)}",
                        options: choices.clone(),
                        value: header(field),
                        on_change: move |chosen: String| {
                            let map = &mut options.write().map;
                            map.retain(|(other, header)| *other != field && (chosen.is_empty() || *header != chosen));
                            map.push((field, chosen));
                        },
                    }
                }
            }
        }
    }
}

/// The same choices as the command's options, which its messages name.
#[component]
pub fn Options(list: List, options: Signal<ImportOptions>, is_workbook: bool) -> Element {
    let ImportOptions { decimal, date_order, on_match, encoding, .. } = options();
    let reads = |kinds: &[FieldKind]| {
        list.specs().iter().any(|spec| spec.is_imported && kinds.contains(&spec.kind))
    };
    let shown = || "As the file shows".to_owned();
    let encodings = [
        ("windows-1252", "Western"),
        ("windows-1250", "Central European"),
        ("windows-1251", "Cyrillic"),
        ("windows-1253", "Greek"),
        ("windows-1254", "Turkish"),
        ("macintosh", "Mac Roman"),
        ("shift_jis", "Japanese"),
        ("gbk", "Chinese"),
    ];
    let encodings = encodings.map(|(label, name)| (Some(label.to_owned()), name.to_owned()));
    rsx! {
        fieldset { class: "import-choices",
            legend { "Options" }
            if reads(&[FieldKind::Money]) {
                label { class: "field", "Decimal mark"
                    Select {
                        label: "Decimal mark",
                        options: vec![(None, shown()), (Some(DecimalMark::Point), "Point: 1,234.50".into()), (Some(DecimalMark::Comma), "Comma: 1.234,50".into())],
                        value: decimal,
                        on_change: move |mark| options.write().decimal = mark,
                    }
                }
            }
            if reads(&[FieldKind::Birthday, FieldKind::Moment]) {
                label { class: "field", "Date order"
                    Select {
                        label: "Date order",
                        options: vec![(None, shown()), (Some(DateOrder::DayFirst), "Day first (dmy)".into()), (Some(DateOrder::MonthFirst), "Month first (mdy)".into())],
                        value: date_order,
                        on_change: move |order| options.write().date_order = order,
                    }
                }
            }
            label { class: "field", "On a match"
                Select {
                    label: "On a match",
                    options: vec![(None, "Update; stop if in doubt".into()), (Some(OnMatch::Update), "Update, even if in doubt".into()), (Some(OnMatch::Add), "Add if in doubt".into()), (Some(OnMatch::Skip), "Skip the row".into())],
                    value: on_match,
                    on_change: move |choice| options.write().on_match = choice,
                }
            }
            if !is_workbook {
                label { class: "field", "Encoding"
                    Select {
                        label: "Encoding",
                        options: [(None, shown())].into_iter().chain(encodings).collect::<Vec<_>>(),
                        value: encoding,
                        on_change: move |label| options.write().encoding = label,
                    }
                }
            }
        }
    }
}
