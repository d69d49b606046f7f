//! One folder that is open, on each kind of system. A name given to it is never followed out of it.

#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::{ffi::OsString, time::SystemTime};

#[cfg(unix)]
pub use unix::Folder;
#[cfg(windows)]
pub use windows::Folder;
#[cfg(windows)]
pub use windows::drives;

#[derive(Clone, Copy, PartialEq)]
pub enum Nature {
    Folder,
    File,
    Link,
    Other,
}

impl Nature {
    fn of(is_link: bool, is_folder: bool, is_file: bool) -> Self {
        match (is_link, is_folder, is_file) {
            (true, ..) => Self::Link,
            (_, true, _) => Self::Folder,
            (_, _, true) => Self::File,
            _ => Self::Other,
        }
    }
}

pub struct Entry {
    pub name: OsString,
    pub nature: Nature,
    /// By an attribute, whatever its name.
    pub is_hidden: bool,
}

/// Of an entry itself, even if it is a link.
pub struct About {
    pub nature: Nature,
    pub length: u64,
    pub modified: Option<SystemTime>,
}
