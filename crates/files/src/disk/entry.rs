//! What the file system says about one entry of a folder.

use std::{
    ffi::OsString,
    time::{SystemTime, UNIX_EPOCH},
};

use chrono::{DateTime, Local, NaiveDateTime};

/// The first time that is too late to show, in seconds since 1970. It falls in the year 6325.
const TOO_LATE: i64 = 1 << 37;

#[derive(Clone, Copy, PartialEq)]
pub enum EntryType {
    Folder,
    File,
    Link,
    /// A pipe, a socket or a device.
    Special,
}

impl EntryType {
    pub(super) fn of(is_link: bool, is_folder: bool, is_file: bool) -> Self {
        if is_link {
            Self::Link
        } else if is_folder {
            Self::Folder
        } else if is_file {
            Self::File
        } else {
            Self::Special
        }
    }
}

/// An entry as reading its folder gives it.
pub struct Entry {
    pub name: OsString,
    pub entry_type: EntryType,
    /// Whether an attribute hides the entry, whatever its name.
    pub is_hidden: bool,
}

/// The metadata of an entry itself, even if it is a link.
pub struct EntryMetadata {
    pub entry_type: EntryType,
    pub length: u64,
    pub modified: Option<SystemTime>,
}

/// A file's time on this device's clock, if it is a plausible one.
///
/// A file can claim any time, and chrono's own conversion panics on one that it cannot hold.
pub fn local_time(time: SystemTime) -> Option<NaiveDateTime> {
    let seconds = i64::try_from(time.duration_since(UNIX_EPOCH).ok()?.as_secs()).ok()?;
    if seconds >= TOO_LATE {
        return None;
    }
    Some(DateTime::from_timestamp(seconds, 0)?.with_timezone(&Local).naive_local())
}
