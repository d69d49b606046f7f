//! A list's state, for drawing it in another way.

use std::{ops::Range, rc::Rc};

use dioxus::prelude::*;

use super::{
    Column, Filters, Highlight, ListRow, Selection, SortKey, SourceError, Totals, input::Pick,
    sort::after_click, state::ListCore,
};
use crate::platform::intended_key;

/// All that a [`ListView`](super::ListView) knows and does, without its look. Its `whole` template is given this.
///
/// A component that reads it is drawn again when it changes.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let buttons = |list: ListState<&'static str>| rsx! {
///     for (index, name) in list.rows(0..10) {
///         button {
///             aria_pressed: list.is_selected(&name),
///             onclick: move |event| list.choose(index, event.modifiers()),
///             "{name}"
///         }
///     }
/// };
/// rsx! { ListView { label: "Halls", source: vec!["Quay", "Mill"], whole: buttons } }
/// # }
/// ```
#[derive(Clone, PartialEq)]
pub struct ListState<T: ListRow>(pub(super) ListCore<T>);

impl<T: ListRow> Copy for ListState<T> {}

impl<T: ListRow> ListState<T> {
    /// How many rows match, as far as that is known.
    pub fn count(self) -> usize {
        self.0.watch(|model| model.rows)
    }

    /// Makes these the rows in view, and gives those that have arrived, with their indexes. The rest are fetched.
    pub fn rows(self, range: Range<usize>) -> Vec<(usize, T)> {
        if self.0.quietly(|model| {
            model.viewport.show_only(&range);
            model.error.is_none()
        }) {
            self.0.fetch_rows();
        }
        self.0.watch(|model| {
            let row = |index| {
                Some((index, Rc::unwrap_or_clone(model.ticking.shown(model.cache.get(index)?))))
            };
            (range.start..range.end.min(model.rows)).filter_map(row).collect()
        })
    }

    /// Why the rows could not be loaded.
    pub fn error(self) -> Option<SourceError> {
        self.0.watch(|model| model.error.clone())
    }

    /// Loads the rows again.
    pub fn reload(self) {
        self.0.retry();
    }

    /// The columns in the user's order, without the hidden ones.
    pub fn columns(self) -> Vec<Column<T>> {
        self.0.watch(|model| model.placement.visible.to_vec())
    }

    /// A cell's text, with what ticks do to it.
    pub fn text(self, column: &Column<T>, row: &T) -> String {
        self.0.watch(|model| model.ticking.checks.seen(column, row, &model.wording))
    }

    /// A row's highlight.
    pub fn highlight(self, row: &T) -> Option<Highlight> {
        self.0.watch(|model| {
            model.ticking.checks.highlight_of(row).or_else(|| model.highlight.of(row))
        })
    }

    /// What the columns add up to.
    pub fn totals(self) -> Totals {
        self.0.watch(|model| model.totalling.shown.clone().unwrap_or_default())
    }

    /// The index of the row that the keys act on.
    pub fn cursor(self) -> Option<usize> {
        self.0.watch(|model| model.cursor.index)
    }

    /// Whether a row is selected.
    pub fn is_selected(self, row: &T) -> bool {
        self.0.selection.read().contains(&row.key())
    }

    /// Acts as a click on a row does.
    pub fn choose(self, index: usize, modifiers: Modifiers) {
        self.0.go_to(index, Pick::of(modifiers, Pick::Toggle), None);
    }

    /// Acts as a click on a row's box does.
    pub fn toggle(self, check: &str, index: usize) {
        if let Some(row) =
            self.0.with(|model| model.cache.get(index).map(|row| model.ticking.shown(row)))
        {
            self.0.toggle(check, Rc::unwrap_or_clone(row), index, false);
        }
    }

    /// Acts on a key that moves, selects, finds or copies.
    pub fn press(self, event: &KeyboardEvent) {
        if self.0.press(&intended_key(event), event.modifiers()) {
            event.prevent_default();
        }
    }

    /// Acts as a click on a column's header does.
    pub fn sort_by(mut self, column: &str) {
        let next = after_click(&self.0.sort.peek(), column, false);
        self.0.sort.set(next);
    }

    /// The sort, both ways.
    pub fn sort(self) -> Signal<Vec<SortKey>> {
        self.0.sort
    }

    /// The filters, both ways.
    pub fn filters(self) -> Signal<Filters> {
        self.0.filters
    }

    /// The selection, both ways.
    pub fn selection(self) -> Signal<Selection<T::Key>> {
        self.0.selection
    }

    /// Prints all rows that match, up to 10,000.
    pub fn print(self) {
        self.0.print();
    }
}
