//! Uploading, copying, moving and deleting files.

mod add_files;
mod progress;
mod queue;

pub use add_files::{AddFiles, DropZone};
pub use progress::TransferQueue;
pub use queue::{Destination, TransferItem, use_transfers};
