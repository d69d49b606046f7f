//! The dialog that holds a form, and the fields that go in one.

mod choice;
mod date_field;
mod file_choice;
mod form_dialog;
mod text_field;
mod unsaved;

pub use choice::{Segments, Select};
pub use date_field::{DateField, DateInput, DateKind};
pub use file_choice::FileChoice;
pub use form_dialog::{FormDialog, submission};
pub use text_field::TextField;
pub use unsaved::{Unsaved, use_unsaved, use_unsaved_while};
