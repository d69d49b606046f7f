use std::collections::HashSet;

use dioxus::prelude::*;

use super::{
    Checks, Column, ColumnLayout, Edit, Filters, Group, Highlighter, ListRow, ListState, RowMove,
    Selection, SelectionMode, SortKey, Source, Subrows, Tick, Totals,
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
    /// The columns, in their first order. With none, it is a plain list.
    #[props(default)]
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
    /// Called when something from outside the page, such as files, is dropped on a row. The row
    /// under it has `data-over`.
    pub(super) on_row_drop: Option<EventHandler<(T, DragEvent)>>,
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
    /// Called with the row on a double click or Enter. Without it, or with a cell cursor, those
    /// edit a cell, as F2 does.
    pub(super) on_activate: Option<EventHandler<T>>,
    /// Gives a row's menu, for a right click, the menu key or a long press.
    pub(super) context_menu: Option<Callback<T, Vec<MenuItem>>>,
    /// Commands whose shortcuts work while the list has the focus. If the selection is waiting for rows, so do they.
    #[props(default)]
    pub(super) commands: Vec<Command>,
    /// What to show when there are no rows.
    pub(super) empty: Option<Element>,
    /// Takes the focus when it first appears.
    #[props(default)]
    pub(super) autofocus: bool,
    /// Called with a row that the user has selected.
    pub(super) on_select: Option<EventHandler<T>>,
    /// The filters on the columns, both ways.
    pub(super) filters: Option<Signal<Filters>>,
    /// The totals row, for an owner that adds up by itself. Otherwise the columns' [totals](Column::total) make it.
    #[props(!optional, default)]
    pub(super) totals: Option<Totals>,
    /// Gives the header of each group a box for its rows, in each check column. It reads those rows.
    #[props(default)]
    pub(super) group_checks: bool,
    /// Adds a cursor that moves from cell to cell. Shift or a drag extends it to a range, which Ctrl+C copies.
    #[props(default)]
    pub(super) cell_cursor: bool,
    /// Called with all the cells that a paste or Ctrl+D changes, once each has passed its editor's checks.
    pub(super) on_edit_block: Option<EventHandler<Vec<Edit<T>>>>,
    /// The most cells that a paste or Ctrl+D may cover.
    #[props(default = 10_000)]
    pub(super) block_limit: usize,
    /// Lets the user drag a row to another place, or move it with Alt and an arrow.
    pub(super) on_move: Option<EventHandler<RowMove<T>>>,
    /// Makes each row as tall as its content. A column that [wraps](Column::wrap) does so too.
    #[props(default)]
    pub(super) auto_height: bool,
    /// While the list is narrower than this, each row's cells take several lines, and nothing scrolls sideways.
    #[props(default)]
    pub(super) stack_below: f64,
    /// Makes Ctrl+P print all its rows, up to 10,000, in place of the page.
    #[props(default)]
    pub(super) printable: bool,
    /// Draws the list in a wholly different way, from its state.
    pub(super) whole: Option<Callback<ListState<T>, Element>>,
    /// Hands over the list's state once it is in the page, as for a button that prints it.
    pub(super) on_ready: Option<EventHandler<ListState<T>>>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    pub(super) attributes: Vec<Attribute>,
}
