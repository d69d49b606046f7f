//! What differs between operating systems, for the layers that touch the disk.
#![allow(missing_docs, reason = "the crate is not published")]

pub mod log;
pub mod paths;
pub mod volume;

use std::path::PathBuf;

/// Where this device keeps what it remembers, and the log.
pub fn state_folder() -> Option<PathBuf> {
    #[cfg(not(any(target_os = "android", target_os = "ios")))]
    return directories::ProjectDirs::from("", "", "Greenroom")
        .map(|own| own.state_dir().unwrap_or(own.data_local_dir()).to_owned());
    #[cfg(any(target_os = "android", target_os = "ios"))]
    None
}
