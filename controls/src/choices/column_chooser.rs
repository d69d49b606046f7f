//! A control for choosing and ordering the columns of a list.

use dioxus::prelude::*;

use super::transfer_list::TransferList;
use crate::{Column, ColumnLayout, wording::use_wording};

/// A [`TransferList`] that shows, hides and orders the columns of a list.
///
/// A column that the list hides only for want of room counts as shown.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let layout = use_signal(ColumnLayout::default);
/// let columns = use_hook(|| vec![Column::text("Name", String::clone)]);
/// // Pass the same `columns` and `layout` to the list.
/// rsx! { ColumnChooser { columns, layout } }
/// # }
/// ```
///
/// CSS properties: those of [`TransferList`].
#[component]
pub fn ColumnChooser<T: 'static + PartialEq>(
    /// The list's columns.
    columns: Vec<Column<T>>,
    /// The list's layout (two-way).
    layout: Signal<ColumnLayout>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    let wording = use_wording();
    let looks: Vec<_> = columns.iter().map(|column| &column.look).collect();
    let visible = layout.read().visible(&looks, f64::INFINITY);
    let shown: Vec<String> = visible.into_iter().map(|index| looks[index].id.clone()).collect();
    let mut value = use_signal(|| shown.clone());
    // The value follows the layout, which always keeps one column and may be set from elsewhere.
    use_effect(use_reactive((&shown,), move |(shown,)| {
        if *value.read() != shown {
            value.set(shown);
        }
    }));
    let options: Vec<_> = looks.iter().map(|look| (look.id.clone(), look.header.clone())).collect();
    let ids: Vec<String> = looks.iter().map(|look| look.id.clone()).collect();
    let choose = move |chosen: Vec<String>| {
        let mut layout = layout.write();
        for id in ids.iter().filter(|id| chosen.contains(id) != shown.contains(id)) {
            layout.show(id, chosen.contains(id));
        }
        layout.reorder(chosen);
    };
    rsx! {
        TransferList {
            label: wording.column_menu.to_string(),
            available_label: wording.hidden_columns.to_string(),
            chosen_label: wording.shown_columns.to_string(),
            options,
            value,
            ordered: true,
            on_change: choose,
            attributes,
        }
    }
}
