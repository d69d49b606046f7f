//! The fields in which a column's filter is set.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::{
    Column, ColumnFilter, Filters,
    cell_editor::{read_number, write_number},
    filter::FilterKind,
};
use crate::{
    Command, CommandButton, DatePicker, TextBox, platform::use_styles, wording::use_wording,
};

/// The fields of one column's filter, which take effect as they are filled in.
///
/// A list shows them under a header. Use this to offer them elsewhere, as for a column that is hidden.
#[component]
pub fn FilterFields<T: 'static + PartialEq>(
    /// A column that has a filter.
    column: Column<T>,
    /// The list's filters, both ways.
    filters: Signal<Filters>,
    /// Called when the user has finished.
    #[props(default)]
    on_close: EventHandler,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let (wording, id) = (use_wording(), column.look.id.clone());
    let filter = filters.read().get(&id).cloned();
    let named = id.clone();
    let set = use_callback(move |filter: ColumnFilter| {
        let mut filters = filters.write();
        if filter.is_empty() {
            filters.remove(&named)
        } else {
            filters.insert(named.clone(), filter)
        };
    });
    let clear = move || {
        set(ColumnFilter::OneOf(Vec::new()));
        on_close(());
    };
    let fields = match (column.filter.as_deref(), filter) {
        (None, _) => rsx! {},
        (Some(FilterKind::Text), filter) => {
            let part =
                if let Some(ColumnFilter::Contains(part)) = filter { part } else { String::new() };
            rsx! { Part { key: "{id}", part, set, on_close } }
        }
        (Some(FilterKind::Number(_)), filter) => {
            let ends = if let Some(ColumnFilter::Numbers(from, to)) = filter {
                [from, to]
            } else {
                [None; 2]
            };
            rsx! { Numbers { key: "{id}", ends, set, on_close } }
        }
        (Some(FilterKind::Date(_)), filter) => {
            let ends = if let Some(ColumnFilter::Dates(from, to)) = filter {
                [from, to]
            } else {
                [None; 2]
            };
            rsx! { Dates { key: "{id}", ends, set } }
        }
        (Some(FilterKind::Values(values)), filter) => {
            let chosen =
                if let Some(ColumnFilter::OneOf(chosen)) = filter { chosen } else { Vec::new() };
            let values: Vec<_> = values
                .iter()
                .map(|value| (value.clone(), column.worded(value.clone(), &wording)))
                .collect();
            rsx! { Values { values, chosen, set } }
        }
    };
    rsx! {
        div {
            "data-gr": "filter",
            role: "group",
            aria_label: column.look.header.clone(),
            ..attributes,
            // In a list of one, so that another column's fields start afresh.
            div { class: "gr-filter-fields", "data-autofocus": "", {[fields].into_iter()} }
            div { class: "gr-filter-foot",
                CommandButton { command: Command::new(wording.filter_clear.clone(), clear) }
                CommandButton {
                    command: Command::new(wording.done.clone(), move || on_close(())),
                    "data-variant": "primary",
                }
            }
        }
    }
}

fn on_enter(close: EventHandler) -> impl FnMut(KeyboardEvent) {
    move |event| {
        if event.key() == Key::Enter {
            event.prevent_default();
            close(());
        }
    }
}

#[component]
fn Part(part: String, set: Callback<ColumnFilter>, on_close: EventHandler) -> Element {
    let (wording, value) = (use_wording(), use_signal(|| part));
    rsx! {
        label { "{wording.filter_contains}"
            TextBox { value, on_key: on_enter(on_close), on_input: move |part| set(ColumnFilter::Contains(part)) }
        }
    }
}

#[component]
fn Numbers(ends: [Option<f64>; 2], set: Callback<ColumnFilter>, on_close: EventHandler) -> Element {
    let wording = use_wording();
    let texts = use_hook(|| {
        ends.map(|end| Signal::new(end.map(|end| write_number(end, &wording)).unwrap_or_default()))
    });
    let marks = wording.clone();
    let read = use_callback(move |text: Signal<String>| read_number::<f64>(&text.read(), &marks));
    rsx! {
        for (label, value) in [&wording.filter_from, &wording.filter_to].into_iter().zip(texts) {
            label { "{label}"
                TextBox {
                    value,
                    aria_invalid: !value.read().trim().is_empty() && read(value).is_none(),
                    on_key: on_enter(on_close),
                    on_input: move |_| set(ColumnFilter::Numbers(read(texts[0]), read(texts[1]))),
                }
            }
        }
    }
}

#[component]
fn Dates(ends: [Option<NaiveDate>; 2], set: Callback<ColumnFilter>) -> Element {
    let (wording, [from, to]) = (use_wording(), use_hook(|| ends.map(Signal::new)));
    rsx! {
        for (label, value) in [(&wording.filter_from, from), (&wording.filter_to, to)] {
            div {
                span { aria_hidden: true, "{label}" }
                DatePicker { label: label.clone(), value, on_change: move |_| set(ColumnFilter::Dates(from(), to())) }
            }
        }
    }
}

#[component]
fn Values(
    values: Vec<(String, String)>,
    chosen: ReadSignal<Vec<String>>,
    set: Callback<ColumnFilter>,
) -> Element {
    let wording = use_wording();
    let choose = move |value: &String, is_on: bool| {
        let others = chosen().into_iter().filter(|other| other != value);
        set(ColumnFilter::OneOf(others.chain(is_on.then(|| value.clone())).collect()));
    };
    rsx! {
        for (value, label) in values {
            label { class: "gr-filter-value",
                input {
                    r#type: "checkbox",
                    checked: chosen.read().contains(&value),
                    onchange: move |event| choose(&value, event.checked()),
                }
                if label.is_empty() {
                    "{wording.no_value}"
                } else {
                    "{label}"
                }
            }
        }
    }
}
