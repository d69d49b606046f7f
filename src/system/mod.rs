//! What differs between operating systems, for the layers that touch the disk.

#[cfg(feature = "cli")]
pub mod log;
pub mod paths;
pub mod volume;

use std::path::PathBuf;

/// Where this device keeps what it remembers, and the log.
pub fn state_folder() -> Option<PathBuf> {
    #[cfg(feature = "cli")]
    return directories::ProjectDirs::from("", "", "Greenroom")
        .map(|own| own.state_dir().unwrap_or(own.data_local_dir()).to_owned());
    #[cfg(not(feature = "cli"))]
    None
}
