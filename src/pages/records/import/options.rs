//! The menus of options that a user can change before an import.

use dioxus::prelude::*;

use super::labels;
use crate::{
    model::{
        Currency, DateOrder, DecimalMark, Field, FieldKind, ImportOptions, List, OnMatch, Quotes,
        Repeats, Unused,
    },
    pages::parts::Select,
};

/// The choice that leaves an option to be worked out from the file.
const AUTOMATIC: &str = "As the file shows";

/// Each encoding's label, with the name that its menu shows.
const ENCODINGS: [(&str, &str); 8] = [
    ("windows-1252", "Western"),
    ("windows-1250", "Central European"),
    ("windows-1251", "Cyrillic"),
    ("windows-1253", "Greek"),
    ("windows-1254", "Turkish"),
    ("macintosh", "Mac Roman"),
    ("shift_jis", "Japanese"),
    ("gbk", "Chinese"),
];

/// The options of `greenroom import` that apply to this list and this kind of file.
#[component]
pub fn Options(list: List, options: Signal<ImportOptions>, is_workbook: bool) -> Element {
    let chosen = options();
    let imports = |kinds: &[FieldKind]| {
        list.specs().iter().any(|spec| spec.is_imported && kinds.contains(&spec.kind))
    };
    let unused =
        [Unused::Ignore, Unused::Notes].map(|choice| (choice, labels::unused(choice).to_owned()));
    let history = [false, true].map(|choice| (choice, labels::history(choice).to_owned()));
    let marks = choices(AUTOMATIC, &[DecimalMark::Point, DecimalMark::Comma], labels::decimal);
    let repeats = choices("Stop", &[Repeats::Sum, Repeats::Keep], labels::repeats);
    let orders =
        choices(AUTOMATIC, &[DateOrder::DayFirst, DateOrder::MonthFirst], labels::date_order);
    let on_match = [OnMatch::Update, OnMatch::Add, OnMatch::Skip];
    let on_match = choices("Update; stop if in doubt", &on_match, labels::on_match);
    let quotes = choices(AUTOMATIC, &[Quotes::Marks, Quotes::Text], labels::quotes);
    rsx! {
        fieldset { class: "import-choices",
            legend { "Options" }
            if list.takes_history() {
                label { class: "field", {labels::HISTORY}
                    Select {
                        label: labels::HISTORY,
                        options: history.to_vec(),
                        value: chosen.history,
                        on_change: move |choice| options.write().history = choice,
                    }
                }
            }
            if list.has(Field::NOTES) {
                label { class: "field", {labels::UNUSED}
                    Select {
                        label: labels::UNUSED,
                        options: unused.to_vec(),
                        value: chosen.unused,
                        on_change: move |choice| options.write().unused = choice,
                    }
                }
            }
            if imports(&[FieldKind::Money]) {
                label { class: "field", {labels::DECIMAL}
                    Select {
                        label: labels::DECIMAL,
                        options: marks,
                        value: chosen.decimal,
                        on_change: move |mark| options.write().decimal = mark,
                    }
                }
                label { class: "field", {labels::CURRENCY}
                    Select {
                        label: labels::CURRENCY,
                        options: currencies(),
                        value: chosen.currency,
                        on_change: move |code| options.write().currency = code,
                    }
                }
            }
            if list.has_accounts() {
                label { class: "field", {labels::REPEATS}
                    Select {
                        label: labels::REPEATS,
                        options: repeats,
                        value: chosen.repeats,
                        on_change: move |choice| options.write().repeats = choice,
                    }
                }
            }
            if imports(&[FieldKind::Birthday, FieldKind::Moment]) {
                label { class: "field", {labels::DATE_ORDER}
                    Select {
                        label: labels::DATE_ORDER,
                        options: orders,
                        value: chosen.date_order,
                        on_change: move |order| options.write().date_order = order,
                    }
                }
            }
            if !list.is_of_documents() {
                label { class: "field", {labels::ON_MATCH}
                    Select {
                        label: labels::ON_MATCH,
                        options: on_match,
                        value: chosen.on_match,
                        on_change: move |choice| options.write().on_match = choice,
                    }
                }
            }
            if !is_workbook {
                label { class: "field", {labels::QUOTES}
                    Select {
                        label: labels::QUOTES,
                        options: quotes,
                        value: chosen.quotes,
                        on_change: move |role| options.write().quotes = role,
                    }
                }
                label { class: "field", {labels::ENCODING}
                    Select {
                        label: labels::ENCODING,
                        options: encodings(),
                        value: chosen.encoding,
                        on_change: move |label| options.write().encoding = label,
                    }
                }
            }
        }
    }
}

/// A menu's choices: first none, which is labelled `unset`, and then each of `values`.
fn choices<T: Copy>(
    unset: &str,
    values: &[T],
    label: fn(T) -> &'static str,
) -> Vec<(Option<T>, String)> {
    let mut choices = vec![(None, unset.to_owned())];
    choices.extend(values.iter().map(|&value| (Some(value), label(value).to_owned())));
    choices
}

fn currencies() -> Vec<(Option<String>, String)> {
    let mut choices = vec![(None, AUTOMATIC.to_owned())];
    for code in Currency::ALL.iter().map(|currency| currency.code()).chain(["JPY"]) {
        choices.push((Some(code.to_owned()), format!("Only {code}")));
    }
    choices
}

fn encodings() -> Vec<(Option<String>, String)> {
    let mut choices = vec![(None, AUTOMATIC.to_owned())];
    for (label, name) in ENCODINGS {
        choices.push((Some(label.to_owned()), name.to_owned()));
    }
    choices
}
