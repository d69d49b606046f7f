//! What the parts of a list's page share as context.

mod address;
mod commands;
mod list_page;
mod open_tabs;
mod page_state;
mod prompt;
mod provider;
mod sort_keys;

pub use commands::{Commands, use_commands, use_commands_provider};
pub use list_page::{ListPage, ListPageHandle, PageSlot, use_list_page, use_list_page_provider};
pub use open_tabs::OpenTabs;
pub use page_state::{PageState, RowCount, picked, use_page_state};
pub use prompt::Prompt;
pub use provider::use_page_state_provider;
pub use sort_keys::to_sorts;
