//! Telling a book from other files by its first bytes, since even reading a file through SQLite
//! can change it. The layout is at <https://sqlite.org/fileformat2.html#the_database_header>.

use std::{
    fs,
    io::{self, Read},
    ops::Range,
    path::Path,
};

use super::upgrade::format_version;
use crate::error::{Result, StoreError};

const LENGTH: u64 = 100;
const USER_VERSION: Range<usize> = 60..64;
const APPLICATION_ID: Range<usize> = 68..72;

/// A file's header, which is empty if the file is empty or missing.
pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    let mut header = Vec::new();
    match fs::metadata(path) {
        Ok(metadata) if metadata.is_file() => {
            fs::File::open(path)?.take(LENGTH).read_to_end(&mut header)?;
        }
        Ok(_) => return Err(io::Error::other("it is not a file")),
        Err(error) if error.kind() == io::ErrorKind::NotFound => {}
        Err(error) => return Err(error),
    }
    Ok(header)
}

/// Accepts an empty header, or that of a book which this version can open.
pub fn check(path: &Path, header: &[u8]) -> Result<()> {
    if header.is_empty() {
        return Ok(());
    }
    if !header.starts_with(b"SQLite format 3\0") || header.get(APPLICATION_ID) != Some(b"GRRM") {
        return Err(StoreError::NotABook(path.to_owned()));
    }
    let version =
        header.get(USER_VERSION).and_then(|bytes| bytes.try_into().ok()).map(u32::from_be_bytes);
    if version.is_some_and(|version| i64::from(version) > format_version()) {
        return Err(StoreError::Newer(path.to_owned()));
    }
    Ok(())
}
