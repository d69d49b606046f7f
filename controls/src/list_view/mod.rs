//! A virtualised list with columns, sorting, selection and highlighted rows.

mod acting;
mod block;
mod body;
mod cache;
mod cell_editor;
mod cells;
mod check;
mod clipboard;
mod column;
mod copying;
mod edit;
mod erased;
mod filter;
mod filter_fields;
mod folding;
mod foresight;
mod header;
mod headless;
mod highlight;
mod input;
mod keyed;
mod layout;
mod lines;
mod loading;
mod look;
mod menus;
mod moving;
mod outline;
mod picking;
mod placement;
mod print;
mod props;
mod row;
mod selection;
mod sizing;
mod sort;
mod source;
mod state;
mod subrows;
#[cfg(test)]
mod tests;
mod text;
mod totals;
mod vec_source;
mod view;

pub use cell_editor::CellEditor;
pub(super) use check::plain_box;
pub use check::{
    BoxState, CellEffect, Check, CheckBox, CheckBoxProps, Checks, ChecksError, Obstacle, Tally,
    Tick, TickRows,
};
pub use column::Column;
pub use edit::Edit;
pub use filter::{ColumnFilter, Filters};
pub use filter_fields::{FilterFields, FilterFieldsProps};
pub use folding::Group;
pub use headless::ListState;
pub use highlight::{Highlight, Highlighter};
pub use keyed::{KeyedList, KeyedListProps};
pub use layout::ColumnLayout;
pub use look::Pinned;
pub use moving::RowMove;
pub use props::{ListViewProps, ViewMode};
pub use selection::{Selection, SelectionMode};
pub use sort::{Order, SortKey};
pub use source::{ListRow, ListSource, Source, SourceError};
pub use subrows::Subrows;
pub(super) use text::{contains, folded, starts_with};
pub use totals::Totals;
pub use view::ListView;
