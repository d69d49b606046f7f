//! Taking a change back, from the rows that the [journal](crate::sql::undo_journal) holds.
//!
//! An undo is a change like any other, and a redo takes the undo back.

mod derived;
mod history;
mod money;
mod restore_rows;
