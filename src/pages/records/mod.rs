//! The page that every list of records shares. It names no list: each hands it a [`ListPage`].
//!
//! The toolbar, the list and the details do not know each other. Each reads and sets the signals
//! of [`Page`].

mod book_locale;
mod details;
mod forms;
mod import;
mod list;
mod open_prompt;
mod page;
mod panes;
mod state;
mod toolbar;
mod welcome;

pub use details::{Linked, LinkedFiles};
pub use forms::{Entries, Inputs, PartyField, stand_in, use_entries};
pub use import::ImportDialog;
pub use list::{Records, Sums, column, editable, highlighter, labelled, row_class};
pub use page::RecordsPage;
pub use state::{
    ListPage, OpenTabs, Page, Prompt, Slot, picked, use_own_provider, use_page, use_page_provider,
};
pub use toolbar::ColumnsDialog;
