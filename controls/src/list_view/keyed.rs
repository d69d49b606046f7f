//! A list of rows that do not implement `ListRow`.

use std::{hash::Hash, rc::Rc};

use dioxus::prelude::*;

use super::{
    Column, Filters, Highlighter, ListRow, ListView, Selection, SelectionMode, SortKey,
    column::Content, filter::FilterKind,
};

#[derive(Clone, PartialEq)]
struct Keyed<T, K>(T, K);

impl<T: Clone + PartialEq + 'static, K: Clone + Eq + Hash + 'static> ListRow for Keyed<T, K> {
    type Key = K;

    fn key(&self) -> K {
        self.1.clone()
    }
}

/// The props of [`KeyedList`].
#[derive(Props, Clone, PartialEq)]
#[allow(unpredictable_function_pointer_comparisons)] // At worst it is drawn once more.
pub struct KeyedListProps<T: Clone + PartialEq + 'static, K: Clone + Eq + Hash + 'static> {
    /// The list's name, for screen readers.
    #[props(into)]
    label: String,
    /// The rows.
    source: Vec<T>,
    /// What tells rows apart.
    row_key: fn(&T) -> K,
    /// The columns, in their first order.
    columns: Vec<Column<T>>,
    /// Colours rows.
    #[props(default, into)]
    highlight: Highlighter<T>,
    /// How many rows may be selected; one by default.
    #[props(default)]
    selection_mode: SelectionMode,
    /// The selection, both ways.
    selection: Option<Signal<Selection<K>>>,
    /// The sort, both ways.
    sort: Option<Signal<Vec<SortKey>>>,
    /// The filters on the columns, both ways.
    filters: Option<Signal<Filters>>,
    /// Called with a row that the user has selected.
    #[props(default)]
    on_select: EventHandler<T>,
    /// Called with the row on a double click or Enter.
    #[props(default)]
    on_activate: EventHandler<T>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
}

/// A [`ListView`] of a `Vec`, in which a closure stands in for [`ListRow`].
///
/// It sorts, filters, adds up and selects. For editors, checks and groups, implement the trait.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let columns = vec![Column::text("Hall", |hall: &(u32, &str)| hall.1.to_owned())];
/// rsx! { KeyedList { label: "Halls", source: vec![(1, "Quay")], row_key: |hall| hall.0, columns } }
/// # }
/// ```
#[allow(non_snake_case)]
pub fn KeyedList<T: Clone + PartialEq + 'static, K: Clone + Eq + Hash + 'static>(
    props: KeyedListProps<T, K>,
) -> Element {
    let KeyedListProps {
        label,
        row_key,
        highlight,
        selection_mode,
        selection,
        sort,
        filters,
        on_select,
        on_activate,
        attributes,
        ..
    } = props;
    let keyed = |row| {
        let key = row_key(&row);
        Keyed(row, key)
    };
    rsx! {
        ListView {
            label,
            source: props.source.into_iter().map(keyed).collect::<Vec<_>>(),
            columns: props.columns.into_iter().map(column).collect::<Vec<_>>(),
            highlight: move |row: &Keyed<T, K>| highlight.of(&row.0),
            selection_mode,
            selection,
            sort,
            filters,
            on_select: move |row: Keyed<T, K>| on_select(row.0),
            on_activate: move |row: Keyed<T, K>| on_activate(row.0),
            attributes,
        }
    }
}

type Reader<T, V> = Rc<dyn Fn(&T) -> V>;

fn through<T: 'static, K, V: 'static>(read: Reader<T, V>) -> Reader<Keyed<T, K>, V> {
    Rc::new(move |row| read(&row.0))
}

fn column<T: 'static, K: 'static>(own: Column<T>) -> Column<Keyed<T, K>> {
    let content = match &*own.content {
        Content::Text(text) => Content::Text(through(text.clone())),
        Content::Template(template) => Content::Template(through(template.clone())),
        Content::Check(id) => Content::Check(id.clone()),
    };
    let mut column = Column::new(own.look, content);
    (column.title, column.copy) = (own.title, own.copy.map(through));
    if let Some(compare) = own.compare {
        column.compare = Some(Rc::new(move |a: &Keyed<T, K>, b| compare(&a.0, &b.0)));
    }
    if let Some(start) = own.total {
        column.total = Some(Rc::new(move || {
            let mut sum = start();
            Box::new(move |row| sum(row.map(|row| &row.0)))
        }));
    }
    column.filter = own.filter.map(|kind| {
        Rc::new(match &*kind {
            FilterKind::Text => FilterKind::Text,
            FilterKind::Number(value) => FilterKind::Number(through(value.clone())),
            FilterKind::Date(value) => FilterKind::Date(through(value.clone())),
            FilterKind::Values(values) => FilterKind::Values(values.clone()),
        })
    });
    column
}
