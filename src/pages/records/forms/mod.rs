//! Adding, editing and deleting records.

mod confirm_delete;
mod form_state;
mod inputs;
mod party_field;
mod record_editor;

pub use confirm_delete::ConfirmDelete;
pub use form_state::{RecordFormState, use_record_form};
pub use inputs::RecordInputs;
pub use party_field::{PartyField, party_row};
pub use record_editor::RecordEditor;
