use std::collections::HashSet;

use dioxus::prelude::*;

use super::{
    Checks, Column, ColumnLayout, Edit, Group, Highlighter, ListRow, Selection, SelectionMode,
    SortKey, Source, Subrows, Tick,
};
use crate::{Command, HoverKey, MenuItem};

/// How a list shows its rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum ViewMode {
    /// In columns. Only this one has headers, groups, subrows, boxes and editors.
    #[default]
    Details,
    /// One plain line each.
    List,
    /// Side by side.
    Tiles,
}

/// The props of [`ListView`](super::ListView).
#[derive(Props, Clone, PartialEq)]
pub struct ListViewProps<T: ListRow> {
    /// The rows: a `Vec`, a signal of one, or a [`Source`].
    #[props(into)]
    pub(super) source: Source<T>,
    /// The columns, in their first order.
    pub(super) columns: Vec<Column<T>>,
    /// The list's name, for screen readers.
    #[props(into)]
    pub(super) label: String,
    /// Colours rows: a function from `&T` to `Option<Highlight>`, or a [`Highlighter`].
    #[props(default, into)]
    pub(super) highlight: Highlighter<T>,
    /// Gives a row a CSS class of your own, or none.
    pub(super) row_class: Option<Callback<T, Option<String>>>,
    /// Details, a plain list or tiles. The selection and the sort stay when it changes.
    #[props(default)]
    pub(super) view_mode: ViewMode,
    /// Draws a line of the plain list; by default the text of the primary or first column.
    pub(super) item: Option<Callback<T, Element>>,
    /// Draws a tile; by default as `item` does.
    pub(super) tile: Option<Callback<T, Element>>,
    /// The least width of a tile, in CSS pixels.
    #[props(default = 124.0)]
    pub(super) tile_width: f64,
    /// The [id](Column::id) of a column to group by. It may be hidden.
    #[props(!optional, default)]
    pub(super) group_by: Option<String>,
    /// Draws a group's header; by default its label, count and note.
    pub(super) group: Option<Callback<Group, Element>>,
    /// The keys of the groups that are collapsed, both ways.
    pub(super) collapsed: Option<Signal<HashSet<String>>>,
    /// The children that rows expand to.
    #[props(into, default)]
    pub(super) subrows: Option<Subrows<T>>,
    /// The keys of the rows that are expanded, both ways.
    pub(super) expanded: Option<Signal<HashSet<T::Key>>>,
    /// Called when the user has changed the text of an [editable](Column::editable) cell.
    pub(super) on_edit: Option<EventHandler<Edit<T>>>,
    /// Links the rows to their twins elsewhere; from [`HoverLink::by`](crate::HoverLink::by).
    #[props(into, default)]
    pub(super) hover: Option<HoverKey<T>>,
    /// The definitions behind the check columns among `columns`.
    #[props(default)]
    pub(super) checks: Checks<T>,
    /// Called when the user has changed a box.
    pub(super) on_tick: Option<EventHandler<Tick<T>>>,
    /// How many rows may be selected; one by default.
    #[props(default)]
    pub(super) selection_mode: SelectionMode,
    /// The selection, both ways. A single row that is selected from code is scrolled into view.
    pub(super) selection: Option<Signal<Selection<T::Key>>>,
    /// The sort, both ways.
    pub(super) sort: Option<Signal<Vec<SortKey>>>,
    /// The columns' order, widths and visibility, both ways.
    pub(super) layout: Option<Signal<ColumnLayout>>,
    /// Called with the row on a double click or Enter. Without it, those edit a cell, as F2 does.
    pub(super) on_activate: Option<EventHandler<T>>,
    /// Gives a row's menu, for a right click, the menu key or a long press.
    pub(super) context_menu: Option<Callback<T, Vec<MenuItem>>>,
    /// Commands whose shortcuts work while the list has the focus.
    #[props(default)]
    pub(super) commands: Vec<Command>,
    /// What to show when there are no rows.
    pub(super) empty: Option<Element>,
    /// Takes the focus when it first appears.
    #[props(default)]
    pub(super) autofocus: bool,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    pub(super) attributes: Vec<Attribute>,
}
