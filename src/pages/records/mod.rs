//! The page that every list of records shares. It names none: each hands it a [`ListPage`].
//!
//! Search, list and details do not know each other: each reads and sets the signals of [`Page`].

mod cell;
mod columns;
mod commands;
mod delete;
mod details;
mod editor;
mod export;
mod filters;
mod form;
mod import;
mod links;
mod list;
mod own;
mod page;
mod party;
mod source;
mod state;
mod tabs;
mod totals;
mod views;
mod welcome;

pub use columns::{column, editable, highlighter, labelled, row_class};
pub use form::{Entries, Inputs, use_entries};
pub use import::ImportDialog;
pub use links::{Linked, LinkedFiles};
pub use own::{ListPage, Slot, use_own_provider};
pub use page::RecordsPage;
pub use party::{PartyField, stand_in};
pub use source::Records;
pub use state::{Page, Prompt, picked, use_page, use_page_provider};
pub use tabs::OpenTabs;
pub use totals::Sums;
pub use views::ColumnsDialog;
