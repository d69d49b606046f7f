//! One open folder, on each kind of system. A name given to it is never followed out of it.

mod entry;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

pub use entry::{Entry, EntryType, local_time};
#[cfg(unix)]
pub use unix::Folder;
#[cfg(windows)]
pub use windows::{Folder, drives};
