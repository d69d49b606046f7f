//! Reading, changing and checking a [`Record`](crate::Record) of any list.

mod cell;
mod cell_error;
mod field_error;
mod read;
mod saved_record;
mod validation;
mod write;

pub use cell::CellChange;
pub use cell_error::CellError;
pub use field_error::FieldError;
pub use saved_record::SavedRecord;
