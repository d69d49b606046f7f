//! The shared folders, and what ties their files to the book.

pub(crate) mod links;
mod sharing;
mod staged;
pub(crate) mod transfers;
