//! The book's file: opening and upgrading it, copying it, and noticing when it is replaced.

pub mod backups;
mod connections;
mod device_copy;
mod file_state;
mod file_watch;
pub mod header;
pub mod sidecar;
mod snapshot;
pub mod upgrade;
pub mod wal;

pub use connections::{Connections, WRITER_CACHE_SIZE};
pub use file_watch::BookFile;
pub use snapshot::Snapshot;
