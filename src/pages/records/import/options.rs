//! What the user can correct before an import.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton, TextBox},
    model::{
        Currency, DateOrder, DecimalMark, Field, FieldKind, ImportOptions, Layout, List, OnMatch,
        Quotes, Repeats, Unused,
    },
    pages::{book::use_book, parts::Select},
};

/// Where a field's values come from.
#[derive(Clone, PartialEq)]
enum Choice {
    None,
    Column(String),
    Fixed,
}

/// Which columns each field is read from. Those with none are folded away, unless the list needs them.
#[component]
pub fn Mapping(list: List, layout: Layout, options: Signal<ImportOptions>) -> Element {
    let fields = use_book().overview.read().steps.importable(list);
    let is_shown = |field: &Field| {
        let ImportOptions { map, set, .. } = &*options.read();
        layout.fields.iter().any(|(read, _)| read == field)
            || map.iter().chain(set).any(|(chosen, _)| chosen == field)
            || list.described().needed.iter().any(|any| any.first() == Some(field))
    };
    let (shown, others): (Vec<_>, Vec<_>) = fields.into_iter().partition(is_shown);
    let source = |field: Field| rsx! { Source { key: "{field.name()}", field, layout: layout.clone(), options } };
    rsx! {
        fieldset { class: "import-choices",
            legend { "Columns" }
            {shown.into_iter().map(source)}
        }
        if layout.is_remembered {
            CommandButton { command: Command::new("Forget the earlier choices", move || options.write().forget_map = true) }
        }
        details { class: "import-others",
            summary { "Fields with no column" }
            div { class: "import-choices", {others.into_iter().map(source)} }
        }
    }
}

#[component]
fn Source(field: Field, layout: Layout, options: Signal<ImportOptions>) -> Element {
    let label = use_book().overview.read().steps.label(field).to_owned();
    let fixed = options
        .read()
        .set
        .iter()
        .find(|(other, _)| *other == field)
        .map(|(_, value)| value.clone());
    let value = use_signal(|| fixed.clone().unwrap_or_default());
    let read: Vec<&String> = layout
        .fields
        .iter()
        .filter(|(other, _)| *other == field)
        .filter_map(|(_, index)| layout.headers.get(*index))
        .collect();
    let headers = layout.headers.iter().filter(|header| !header.is_empty());
    let choices: Vec<_> = [
        (Choice::None, "Not imported".to_owned()),
        (Choice::Fixed, "One value for all rows…".to_owned()),
    ]
    .into_iter()
    .chain(headers.map(|header| (Choice::Column(header.clone()), header.clone())))
    .collect();
    let chosen = match read.first() {
        _ if fixed.is_some() => Choice::Fixed,
        Some(header) => Choice::Column((*header).clone()),
        None => Choice::None,
    };
    let mut choose = move |choice: Choice| {
        let ImportOptions { map, set, .. } = &mut *options.write();
        map.retain(|(other, _)| *other != field);
        set.retain(|(other, _)| *other != field);
        match choice {
            Choice::None => map.push((field, String::new())),
            Choice::Column(header) => map.push((field, header)),
            Choice::Fixed => set.push((field, value.cloned())),
        }
    };
    let further = read
        .iter()
        .skip(usize::from(fixed.is_none()))
        .map(|header| header.as_str())
        .collect::<Vec<_>>()
        .join(", ");
    rsx! {
        div { class: "field",
            span { aria_hidden: true, "{label}" }
            Select { label: "Column for {label}", options: choices, value: chosen, on_change: choose }
            if fixed.is_some() {
                TextBox { value, aria_label: "{label} for all rows", on_input: move |_| choose(Choice::Fixed) }
            }
            if !further.is_empty() {
                p { class: "hint", if fixed.is_some() { "Where {further} is blank" } else { "Or else {further}" } }
            }
        }
    }
}

/// The same choices as the command's options, which its messages name.
#[component]
pub fn Options(list: List, options: Signal<ImportOptions>, is_workbook: bool) -> Element {
    let ImportOptions {
        decimal,
        date_order,
        on_match,
        encoding,
        unused,
        currency,
        repeats,
        quotes,
        ..
    } = options();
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
    let currencies = Currency::ALL
        .iter()
        .map(|known| known.code())
        .chain(["JPY"])
        .map(|code| (Some(code.to_owned()), format!("Only {code}")));
    rsx! {
        fieldset { class: "import-choices",
            legend { "Options" }
            label { class: "field", "Unused values"
                Select {
                    label: "Unused values",
                    options: vec![(Unused::Ignore, "Leave out".into()), (Unused::Notes, "Keep in the notes".into())],
                    value: unused,
                    on_change: move |fate| options.write().unused = fate,
                }
            }
            if reads(&[FieldKind::Money]) {
                label { class: "field", "Decimal mark"
                    Select {
                        label: "Decimal mark",
                        options: vec![(None, shown()), (Some(DecimalMark::Point), "Point: 1,234.50".into()), (Some(DecimalMark::Comma), "Comma: 1.234,50".into())],
                        value: decimal,
                        on_change: move |mark| options.write().decimal = mark,
                    }
                }
                label { class: "field", "Currency"
                    Select {
                        label: "Currency",
                        options: [(None, shown())].into_iter().chain(currencies).collect::<Vec<_>>(),
                        value: currency,
                        on_change: move |code| options.write().currency = code,
                    }
                }
            }
            if list.has_accounts() {
                label { class: "field", "Repeats"
                    Select {
                        label: "Repeats",
                        options: vec![(None, "Stop".into()), (Some(Repeats::Sum), "Sum their balances".into()), (Some(Repeats::Keep), "Keep each".into())],
                        value: repeats,
                        on_change: move |choice| options.write().repeats = choice,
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
                label { class: "field", "Quotes"
                    Select {
                        label: "Quotes",
                        options: vec![(None, shown()), (Some(Quotes::Marks), "Marks round values".into()), (Some(Quotes::Text), "Text".into())],
                        value: quotes,
                        on_change: move |role| options.write().quotes = role,
                    }
                }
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
