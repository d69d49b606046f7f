//! Making, renaming, moving, copying and deleting entries.

mod bin;
mod copy;
mod moving;
mod naming;
mod transfer;

pub use transfer::{Source, Transfer};
