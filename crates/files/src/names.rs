//! The names of entries: as the operating system has them, and those that Greenroom reserves.

use std::{
    ffi::{OsStr, OsString},
    path::{Component, Path},
    time::UNIX_EPOCH,
};

use greenroom_model::FileName;

use crate::{FileError, Result};

/// The name of a root's own bin.
pub const BIN_FOLDER: &str = ".greenroom-trash";
/// What the name of a copy starts with until the copy is whole.
pub const PARTIAL_PREFIX: &str = ".greenroom-part-";
/// The numbers to try after a name that is taken, as in `rider (2).pdf`.
pub const COPY_NUMBERS: std::ops::Range<u32> = 2..10_000;

/// A name as the operating system has it, unchecked.
pub fn os_name(name: &FileName) -> OsString {
    #[cfg(unix)]
    return std::os::unix::ffi::OsStringExt::from_vec(name.bytes());
    #[cfg(not(unix))]
    return name.to_string().into();
}

/// A name as the operating system has it, if it is one plain name: no separator, no `..`, and
/// not a reserved one.
pub fn checked_name(name: &FileName) -> Result<OsString> {
    let name = os_name(name);
    let mut parts = Path::new(&name).components();
    let starts_plain = parts.next() == Some(Component::Normal(&name));
    let is_one_part = starts_plain && parts.next().is_none();
    // On Windows, a colon names a stream within a file.
    let is_forbidden = |byte: &u8| *byte == 0 || (cfg!(windows) && *byte == b':');
    if is_one_part && !is_reserved(&name) && !name.as_encoded_bytes().iter().any(is_forbidden) {
        Ok(name)
    } else {
        Err(FileError::Outside)
    }
}

/// Whether a name is that of a bin or of a partial copy. Such an entry is never listed, and no
/// path leads to it.
pub fn is_reserved(name: &OsStr) -> bool {
    let starts_with = |prefix: &str| {
        let start = name.as_encoded_bytes().get(..prefix.len());
        start.is_some_and(|start| start.eq_ignore_ascii_case(prefix.as_bytes()))
    };
    starts_with(BIN_FOLDER) || starts_with(PARTIAL_PREFIX)
}

/// A name that no other entry has. It starts with the time, which [`unique_name_time`] reads back.
pub fn unique_name() -> String {
    format!("{}-{}", unix_seconds_now(), uuid::Uuid::new_v4().simple())
}

/// When [`unique_name`] made a name, in seconds since 1970.
pub fn unique_name_time(name: &str) -> Option<u64> {
    name.split('-').next()?.parse().ok()
}

pub fn unix_seconds_now() -> u64 {
    UNIX_EPOCH.elapsed().unwrap_or_default().as_secs()
}
