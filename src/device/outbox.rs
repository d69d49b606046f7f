//! Saving files on a device that has no dialog for choosing where.

use std::{io, path::Path};

/// Where exports and backups go on a device that has no dialog for choosing.
pub trait Outbox: Send + Sync + 'static {
    /// The folder that exports and backups are written in.
    fn folder(&self) -> &Path;

    /// Takes a finished file to where the user can reach it, and says where that is.
    fn hand_over(&self, file: &Path) -> io::Result<String>;
}
