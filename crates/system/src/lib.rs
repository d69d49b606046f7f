//! What differs between operating systems, for the layers that touch the disk.
#![allow(missing_docs, reason = "the crate is not published")]

pub mod log;
pub mod paths;
mod state_folder;
pub mod volume;

pub use state_folder::state_folder;
