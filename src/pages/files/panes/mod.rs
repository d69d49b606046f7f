//! The parts of the explorer that are always on the page.

mod breadcrumb;
mod details;
mod entry_list;
mod linked_records;
mod name_cell;
mod preview;
mod search;
mod toolbar;
mod tree;

pub use details::FileDetails;
pub use entry_list::EntryList;
pub use search::SearchResultsOr;
pub use toolbar::Toolbar;
pub use tree::FolderTree;
