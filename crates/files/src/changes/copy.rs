//! Copies that are whole or are not there.

use std::{
    ffi::{OsStr, OsString},
    io::{Read, Write},
    path::Path,
    time::Duration,
};

use super::transfer::{Source, Transfer};
use crate::{
    FileError, Result,
    disk::{EntryType, Folder},
    files::Files,
    job::Job,
    names::{PARTIAL_PREFIX, is_reserved, unique_name, unique_name_time, unix_seconds_now},
};

/// A partial copy of this age is taken to be left by a program that was killed.
const ABANDONED_AFTER: Duration = Duration::from_secs(24 * 3_600);
const BUFFER_BYTES: usize = 256 * 1_024;

impl Files {
    /// Carries out a transfer as a copy, which gets its name only once it is whole and on the disk.
    pub fn copy(&self, transfer: &Transfer, job: &Job) -> Result<()> {
        let Transfer { source, from, to, path, replaces } = transfer;
        let (from_folder, old) = match source {
            Source::Move(_) | Source::Copy(_) => self.roots.open_parent(from)?,
            Source::Chosen(_) | Source::Upload(..) => {
                let (parent, name) =
                    from.parent().zip(from.file_name()).ok_or(FileError::NotAFile)?;
                (Folder::open(parent)?, name)
            }
        };
        let (to_folder, new) = self.roots.open_parent(to)?;
        remove_abandoned_copies(&to_folder);
        let partial = PartialCopy::in_folder(&to_folder);
        plan_bytes(&from_folder, old, job)?;
        let keeps_metadata = !matches!(source, Source::Upload(..));
        let copier = Copier { files: self, job, keeps_metadata };
        copier.copy_entry(&from_folder, from, &to_folder, &partial.name)?;
        if *replaces {
            self.delete(path)?;
        }
        to_folder.move_entry(&partial.name, &to_folder, new)?;
        self.cache.mark_parent_changed(to);
        Ok(())
    }
}

/// A hidden name for a copy that is being made. Whatever still has it is removed on drop.
struct PartialCopy<'a> {
    folder: &'a Folder,
    name: OsString,
}

impl<'a> PartialCopy<'a> {
    fn in_folder(folder: &'a Folder) -> Self {
        Self { folder, name: format!("{PARTIAL_PREFIX}{}", unique_name()).into() }
    }
}

impl Drop for PartialCopy<'_> {
    fn drop(&mut self) {
        let _ = self.folder.remove(&self.name);
    }
}

fn remove_abandoned_copies(folder: &Folder) {
    for entry in folder.readable_entries() {
        if let Some(name) = entry.name.to_str()
            && let Some(started) = name.strip_prefix(PARTIAL_PREFIX).and_then(unique_name_time)
            && unix_seconds_now().saturating_sub(started) > ABANDONED_AFTER.as_secs()
        {
            let _ = folder.remove(&entry.name);
        }
    }
}

/// Tells a job the size of an entry, with all that is in it.
fn plan_bytes(folder: &Folder, name: &OsStr, job: &Job) -> Result<()> {
    let metadata = folder.metadata(name)?;
    match metadata.entry_type {
        EntryType::File => job.plan(metadata.length),
        EntryType::Folder => {
            let inner = folder.open_folder(name)?;
            for entry in inner.entries()? {
                plan_bytes(&inner, &entry?.name, job)?;
            }
        }
        EntryType::Link | EntryType::Special => {}
    }
    job.check()
}

/// What stays the same while a tree of entries is copied.
struct Copier<'a> {
    files: &'a Files,
    job: &'a Job,
    /// Whether files keep their times and permissions. An upload has none worth keeping.
    keeps_metadata: bool,
}

impl Copier<'_> {
    /// Copies the entry at `path`, which is in `from`, to `new` in `to`. A link stays a link.
    fn copy_entry(&self, from: &Folder, path: &Path, to: &Folder, new: &OsStr) -> Result<()> {
        let name = path.file_name().ok_or(FileError::NotAFile)?;
        match from.metadata(name)?.entry_type {
            EntryType::File => {
                self.files.guard_file(path)?;
                self.copy_file(from, name, to, new)?;
            }
            EntryType::Folder => {
                to.create_folder(new)?;
                let from = from.open_folder(name)?;
                let to = to.open_folder(new)?;
                for entry in from.entries()? {
                    let inner = entry?.name;
                    if !is_reserved(&inner) {
                        self.copy_entry(&from, &path.join(&inner), &to, &inner)?;
                    }
                }
            }
            EntryType::Link => from.copy_link(name, to, new)?,
            EntryType::Special => {
                return Err(FileError::CannotCopySpecial { name: name.display().to_string() });
            }
        }
        self.job.check()
    }

    fn copy_file(&self, from: &Folder, name: &OsStr, to: &Folder, new: &OsStr) -> Result<()> {
        let mut original = from.open_file(name)?;
        let mut copy = to.create_file(new)?;
        let mut buffer = vec![0; BUFFER_BYTES];
        let metadata = original.metadata()?;
        loop {
            let length = original.read(&mut buffer)?;
            if length == 0 {
                break;
            }
            copy.write_all(&buffer[..length])?;
            self.job.advance(length as u64)?;
        }
        if self.keeps_metadata {
            // Failures are ignored, since not every file system has times and permissions.
            if let Ok(modified) = metadata.modified() {
                let _ = copy.set_modified(modified);
            }
            let _ = copy.set_permissions(metadata.permissions());
        }
        Ok(copy.sync_all()?)
    }
}
