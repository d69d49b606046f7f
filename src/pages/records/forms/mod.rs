//! Adding, editing and deleting records.

mod confirm_delete;
mod entries;
mod inputs;
mod party_field;
mod record_editor;

pub use confirm_delete::ConfirmDelete;
pub use entries::{Entries, use_entries};
pub use inputs::Inputs;
pub use party_field::{PartyField, stand_in};
pub use record_editor::RecordEditor;
