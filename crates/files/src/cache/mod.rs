//! What has been read of the folders that pages have open, kept until they change.

mod listing;
mod open_folders;

pub use listing::{ListedEntry, read_listing};
pub use open_folders::FolderCache;
#[cfg(test)]
pub use open_folders::MAX_WATCHED;
