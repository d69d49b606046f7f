//! A virtualised list with columns, sorting, selection and highlighted rows.

mod body;
mod cache;
mod check;
mod chooser;
mod clipboard;
mod column;
mod edit;
mod folding;
mod foresight;
mod header;
mod highlight;
mod input;
mod layout;
mod lines;
mod loading;
mod outline;
mod props;
mod row;
mod selection;
mod sort;
mod source;
mod state;
mod subrows;
#[cfg(test)]
mod tests;
mod vec_source;
mod view;

pub use check::{
    BoxState, CellEffect, Check, Checks, ChecksError, Obstacle, Tally, Tick, TickRows,
};
pub use chooser::{ColumnChooser, ColumnChooserProps};
pub use column::Column;
pub use edit::Edit;
pub use folding::Group;
pub use highlight::{Highlight, Highlighter};
pub use layout::ColumnLayout;
pub use props::{ListViewProps, ViewMode};
pub use selection::{Selection, SelectionMode};
pub(super) use sort::starts_with;
pub use sort::{Order, SortKey};
pub use source::{ListRow, ListSource, Source, SourceError};
pub use subrows::Subrows;
pub use view::ListView;
