//! Small components that several pages use.

mod blank;
mod choice;
mod date_field;
mod file_choice;
mod form;
mod later;
mod not_found;
mod pager;
mod sentence;
mod title;
mod toast;
mod transfers;
mod undo;
mod unsaved;

pub use blank::Blank;
pub use choice::{Segments, Select};
pub use date_field::{DateField, DateInput, DateKind};
pub use file_choice::{AddFiles, DropZone, FileChoice};
pub use form::{FormDialog, TextField, submission};
pub use later::{Later, LaterPane, Loader, Pane, Part};
pub use not_found::NotFound;
pub use pager::Pager;
pub use sentence::sentence;
pub use title::{BookName, PageTitle};
pub use toast::{Toaster, Toasts, use_toaster};
pub use transfers::{Goal, Thing, TransferQueue, use_transfers};
pub use undo::{UndoButtons, UndoKeys};
pub use unsaved::{Unsaved, use_unsaved};
