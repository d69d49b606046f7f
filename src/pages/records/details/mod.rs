//! One record in full, beside the list or in a tab.

mod card;
mod facts;
mod heading;
mod linked_files;
mod pane;
mod record_tab;

pub use linked_files::{LinkRow, LinkedFiles};
pub use pane::DetailsPane;
pub use record_tab::RecordTab;
