//! Moving an entry, within a disk or as the end of a move to another.

use std::path::{Path, PathBuf};

use greenroom_model::FilePath;

use super::transfer::Transfer;
use crate::{FileError, Result, files::Files, names::unique_name};

impl Files {
    /// Carries out a move, or fails with [`FileError::OtherDisk`] and changes nothing.
    pub fn move_within_disk(&self, transfer: &Transfer) -> Result<()> {
        if !transfer.replaces {
            return self.move_entry(&transfer.from, &transfer.to);
        }
        // The entry first moves to a temporary name in the target folder. What it replaces is
        // deleted only once that has worked.
        let waiting = transfer.to.with_file_name(format!("moving-{}", unique_name()));
        self.move_entry(&transfer.from, &waiting)?;
        let replaced =
            self.delete(&transfer.path).and_then(|()| self.move_entry(&waiting, &transfer.to));
        if replaced.is_err() {
            self.move_entry(&waiting, &transfer.from)?;
        }
        replaced
    }

    /// Takes back [`Self::move_within_disk`]. What that replaced stays in the bin.
    pub fn move_back(&self, transfer: &Transfer) -> Result<()> {
        self.move_entry(&transfer.to, &transfer.from)
    }

    /// Ends a move to another disk, once its copy is made.
    pub fn remove_original(&self, transfer: &Transfer) -> Result<()> {
        let (folder, name) = self.roots.open_parent(&transfer.from)?;
        self.cache.release_under(&transfer.from);
        folder
            .remove(name)
            .map_err(|error| FileError::OriginalNotRemoved { reason: error.to_string() })
    }

    /// The path on the disk of an entry, unless it is or holds the book or a root.
    pub(super) fn movable_path(&self, path: &FilePath) -> Result<PathBuf> {
        let entry = self.roots.entry_path(path)?;
        self.guard(&entry)?;
        if self.roots.holds_root(&entry) {
            return Err(FileError::CannotMoveRoot);
        }
        Ok(entry)
    }

    /// Moves an entry in one step, which takes no time but works only within a disk.
    pub(super) fn move_entry(&self, from: &Path, to: &Path) -> Result<()> {
        if from == to {
            return Ok(());
        }
        let (source, old) = self.roots.open_parent(from)?;
        let (target, new) = self.roots.open_parent(to)?;
        self.cache.release_under(from);
        source.move_entry(old, &target, new)?;
        self.cache.mark_parent_changed(from);
        self.cache.mark_parent_changed(to);
        Ok(())
    }
}
