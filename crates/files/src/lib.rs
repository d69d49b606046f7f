//! Browsing and changing the file system, within a set of roots.
//!
//! Everything here blocks, so call it off the UI thread. A page names an entry by a `FilePath`,
//! which starts with a root's name. A *real* path is where that leads on the disk, with no links
//! left in it.
#![allow(missing_docs, reason = "the crate is not published")]

mod browse;
mod cache;
mod changes;
mod disk;
mod files;
mod guard;
mod job;
mod names;
mod roots;
#[cfg(test)]
mod tests;

pub use browse::pdf_page;
pub use changes::{Source, Transfer};
pub use files::Files;
pub use greenroom_model::errors::FileError;
pub use job::Job;
pub use names::os_name;
pub use roots::Roots;

type Result<T> = std::result::Result<T, FileError>;
