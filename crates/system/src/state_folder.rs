//! The folder for what belongs to this device and not to a book.

use std::path::PathBuf;

/// Where this device keeps what it remembers, and the log.
#[cfg(not(any(target_os = "android", target_os = "ios")))]
pub fn state_folder() -> Option<PathBuf> {
    let folders = directories::ProjectDirs::from("", "", "Greenroom")?;
    Some(folders.state_dir().unwrap_or(folders.data_local_dir()).to_owned())
}

/// A phone has no such folder outside the app's own container.
#[cfg(any(target_os = "android", target_os = "ios"))]
pub fn state_folder() -> Option<PathBuf> {
    None
}
