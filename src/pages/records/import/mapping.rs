//! The menus that say which column each field is read from.

use dioxus::prelude::*;

use super::labels;
use crate::{
    controls::{Command, CommandButton, TextBox},
    model::{ColumnLayout, Field, ImportOptions, List},
    pages::{book::use_book, parts::Select},
};

/// Where a field's values come from.
#[derive(Clone, PartialEq)]
enum FieldSource {
    None,
    Column(String),
    FixedValue,
}

/// A menu for each field. Fields with no column are folded away, unless the list needs them.
#[component]
pub fn ColumnMapping(list: List, layout: ColumnLayout, options: Signal<ImportOptions>) -> Element {
    let fields = use_book().overview.read().steps.importable(list);
    let is_shown = |field: &Field| {
        let ImportOptions { map, set, .. } = &*options.read();
        layout.fields.iter().any(|(read, _)| read == field)
            || map.iter().chain(set).any(|(chosen, _)| chosen == field)
            || list.description().needed.iter().any(|one_of| one_of.first() == Some(field))
    };
    let (shown, others): (Vec<_>, Vec<_>) = fields.into_iter().partition(is_shown);
    let menu = |field: Field| {
        rsx! {
            ColumnMenu { key: "{field.name()}", field, layout: layout.clone(), options }
        }
    };
    let forget = move || options.write().forget_map = true;
    rsx! {
        fieldset { class: "import-choices",
            legend { "Columns" }
            {shown.into_iter().map(menu)}
        }
        if layout.is_remembered {
            CommandButton { command: Command::new(labels::FORGET_MAPPING, forget) }
        }
        details { class: "import-others",
            summary { "Fields with no column" }
            div { class: "import-choices", {others.into_iter().map(menu)} }
        }
    }
}

#[component]
fn ColumnMenu(field: Field, layout: ColumnLayout, options: Signal<ImportOptions>) -> Element {
    let label = use_book().overview.read().steps.label(field).to_owned();
    let fixed = options
        .read()
        .set
        .iter()
        .find(|(other, _)| *other == field)
        .map(|(_, value)| value.clone());
    let value = use_signal(|| fixed.clone().unwrap_or_default());
    let read_headers: Vec<&str> = layout
        .fields
        .iter()
        .filter(|(other, _)| *other == field)
        .filter_map(|(_, index)| layout.headers.get(*index).map(String::as_str))
        .collect();
    let mut choices = vec![
        (FieldSource::None, labels::NOT_IMPORTED.to_owned()),
        (FieldSource::FixedValue, labels::FIXED_VALUE.to_owned()),
    ];
    for header in layout.headers.iter().filter(|header| !header.is_empty()) {
        choices.push((FieldSource::Column(header.clone()), header.clone()));
    }
    let (chosen, further_headers) = match read_headers.as_slice() {
        all if fixed.is_some() => (FieldSource::FixedValue, all),
        [first, rest @ ..] => (FieldSource::Column((*first).to_owned()), rest),
        none => (FieldSource::None, none),
    };
    let further = further_headers.join(", ");
    let mut choose = move |source: FieldSource| {
        let ImportOptions { map, set, .. } = &mut *options.write();
        map.retain(|(other, _)| *other != field);
        set.retain(|(other, _)| *other != field);
        match source {
            FieldSource::None => map.push((field, String::new())),
            FieldSource::Column(header) => map.push((field, header)),
            FieldSource::FixedValue => set.push((field, value.cloned())),
        }
    };
    rsx! {
        div { class: "field",
            span { aria_hidden: true, "{label}" }
            Select {
                label: "Column for {label}",
                options: choices,
                value: chosen,
                on_change: choose,
            }
            if fixed.is_some() {
                TextBox {
                    value,
                    aria_label: "{label} for all rows",
                    on_input: move |_| choose(FieldSource::FixedValue),
                }
            }
            if !further.is_empty() {
                p { class: "hint",
                    if fixed.is_some() { "Where {further} is blank" } else { "Or else {further}" }
                }
            }
        }
    }
}
