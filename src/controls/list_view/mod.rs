//! A virtualised list with columns, sorting, selection and highlighted rows.

mod cache;
mod check;
mod clipboard;
mod column;
mod header;
mod highlight;
mod input;
mod layout;
mod loading;
mod row;
mod selection;
mod sort;
mod source;
mod state;
#[cfg(test)]
mod tests;
mod vec_source;
mod view;

pub use check::{
    BoxState, CellEffect, Check, Checks, ChecksError, Obstacle, Tally, Tick, TickRows,
};
pub use column::Column;
pub use highlight::{Highlight, Highlighter};
pub use layout::ColumnLayout;
pub use selection::{Selection, SelectionMode};
pub(super) use sort::starts_with;
pub use sort::{Order, SortKey};
pub use source::{ListRow, ListSource, Source, SourceError};
pub use view::{ListView, ListViewProps};
