//! The page that every list of records shares. It names no list: each hands it a [`ListPage`].
//!
//! The toolbar, the list and the details do not know each other. Each reads and sets the signals
//! of [`PageState`].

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

pub use details::{LinkRow, LinkedFiles};
pub use forms::{PartyField, RecordFormState, RecordInputs, party_row, use_record_form};
pub use import::ImportDialog;
pub use list::{Records, Sums, column, editable, highlighter, labelled, row_class};
pub use page::RecordsPage;
pub use state::{
    ListPage, OpenTabs, PageSlot, PageState, Prompt, picked, use_list_page_provider,
    use_page_state, use_page_state_provider,
};
pub use toolbar::ColumnsDialog;
