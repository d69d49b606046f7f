//! Telling a page when its open folders have changed.

use std::path::PathBuf;

use greenroom_model::FilePath;

use crate::{Result, files::Files};

/// The stamp of a folder that has gone or cannot be read, which counts as a change too.
const UNREADABLE: u64 = u32::MAX as u64;

impl Files {
    /// For each open folder, a number that changes with it, or `None` if it is not watched.
    pub fn stamps(&self, open: &[FilePath]) -> Vec<Option<u64>> {
        open.iter().map(|path| self.stamp(path)).collect()
    }

    /// Marks these folders as changed, so that they are read from the disk again.
    pub fn refresh(&self, open: &[FilePath]) {
        for path in open {
            if let Ok(real) = self.roots.resolve(path) {
                self.cache.mark_changed(&real);
            }
        }
    }

    fn stamp(&self, path: &FilePath) -> Option<u64> {
        // The list of roots has no folder to watch, and changes as drives come and go.
        if path.0.is_empty() {
            return Some(self.roots.stamp());
        }
        match self.resolve_readable(path) {
            Ok(real) => self.cache.watched_stamp(&real),
            Err(_) => Some(UNREADABLE),
        }
    }

    /// The real path of a folder, if its entries can be read.
    fn resolve_readable(&self, path: &FilePath) -> Result<PathBuf> {
        let real = self.roots.resolve(path)?;
        let _ = self.roots.open(&real)?.entries()?;
        Ok(real)
    }
}
