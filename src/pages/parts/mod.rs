//! Small components that several pages use.

mod blank;
mod choice;
mod date_field;
mod file_choice;
mod form;
mod toast;
mod undo;

pub use blank::Blank;
pub use choice::{Segments, Select};
pub use date_field::{DateField, DateInput, DateKind};
pub use file_choice::FileChoice;
pub use form::{FormDialog, TextField, submission};
pub use toast::{Toaster, Toasts, use_toaster};
pub use undo::{UndoButtons, UndoKeys};

/// A message of the api's, which is written to follow a colon, as a sentence of its own.
pub fn sentence(message: &impl ToString) -> String {
    let message = message.to_string();
    let mut letters = message.chars();
    let end = if message.ends_with('.') { "" } else { "." };
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>() + end
}
