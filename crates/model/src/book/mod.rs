//! What the user is told about the book as a whole: undo, backups, upgrades and notices.

mod backup;
mod notice;
mod undo;
mod upgrade;

pub use backup::Backup;
pub use notice::Notice;
pub use undo::{ChangeId, UndoState, UndoStep};
pub use upgrade::Upgrade;
