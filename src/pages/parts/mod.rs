//! Small components that several pages use.

mod blank;
mod error_message;
mod forms;
mod later;
mod not_found;
mod page_title;
mod pdf_pager;
mod sentence;
mod toast;
mod transfers;
mod undo;

pub use blank::Blank;
pub use error_message::ErrorMessage;
pub use forms::{
    DateField, DateInput, DateKind, FileChoice, FormDialog, Segments, Select, TextField, Unsaved,
    submission, use_unsaved,
};
pub use later::{Later, LaterPane, Loader, Pane, Part};
pub use not_found::NotFound;
pub use page_title::{BookName, PageTitle};
pub use pdf_pager::PdfPager;
pub use sentence::sentence;
pub use toast::{Direction, Toaster, Toasts, use_toaster};
pub use transfers::{AddFiles, Destination, DropZone, TransferItem, TransferQueue, use_transfers};
pub use undo::{UndoButtons, UndoKeys};
