//! An open folder on Unix: a descriptor, from which cap-std finds each name.

use std::{ffi::OsStr, fs::File, io, path::Path, time::SystemTime};

use cap_std::{
    ambient_authority,
    fs::{Dir, FileType, OpenOptions, OpenOptionsExt},
};

use super::entry::{Entry, EntryMetadata, EntryType};
use crate::Result;

pub struct Folder(Dir);

fn entry_type(file_type: FileType) -> EntryType {
    EntryType::of(file_type.is_symlink(), file_type.is_dir(), file_type.is_file())
}

impl Folder {
    pub fn open(real: &Path) -> io::Result<Self> {
        Dir::open_ambient_dir(real, ambient_authority()).map(Self)
    }

    /// Opens the folder `below` a root, and fails if a link on the way leads out of the root.
    pub fn within(root: &Path, below: &Path) -> io::Result<Self> {
        Self::open(root)?.0.open_dir(Path::new(".").join(below)).map(Self)
    }

    pub fn entries(&self) -> io::Result<impl Iterator<Item = io::Result<Entry>>> {
        let convert = |entry: cap_std::fs::DirEntry| {
            let name = entry.file_name();
            // Some file systems do not give an entry's type with its name.
            let known = entry.file_type().ok().filter(|known| *known != FileType::unknown());
            let entry_type = match known {
                Some(known) => entry_type(known),
                None => self.metadata(&name).ok()?.entry_type,
            };
            Some(Entry { name, entry_type, is_hidden: false })
        };
        Ok(self.0.entries()?.filter_map(move |found| found.map(convert).transpose()))
    }

    /// The entries that can be read, which are none if the folder cannot be.
    pub fn readable_entries(&self) -> impl Iterator<Item = Entry> {
        self.entries().into_iter().flatten().flatten()
    }

    pub fn metadata(&self, name: &OsStr) -> io::Result<EntryMetadata> {
        let metadata = self.0.symlink_metadata(name)?;
        let modified = metadata.modified().ok().map(|time| time.into_std());
        Ok(EntryMetadata {
            entry_type: entry_type(metadata.file_type()),
            length: metadata.len(),
            modified,
        })
    }

    pub fn modified(&self) -> io::Result<Option<SystemTime>> {
        Ok(self.0.dir_metadata()?.modified().ok().map(|time| time.into_std()))
    }

    pub fn open_file(&self, name: &OsStr) -> io::Result<File> {
        let mut options = OpenOptions::new();
        // Opening must not block if the file has just been swapped for a pipe.
        options.read(true).custom_flags(rustix::fs::OFlags::NONBLOCK.bits().cast_signed());
        Ok(self.0.open_with(name, &options)?.into_std())
    }

    pub fn create_folder(&self, name: &OsStr) -> io::Result<()> {
        self.0.create_dir(name)
    }

    pub fn create_file(&self, name: &OsStr) -> io::Result<File> {
        Ok(self.0.open_with(name, OpenOptions::new().write(true).create_new(true))?.into_std())
    }

    pub fn open_folder(&self, name: &OsStr) -> io::Result<Self> {
        self.0.open_dir(name).map(Self)
    }

    /// Makes a link in `to` with the same target as this folder's link `name`.
    pub fn copy_link(&self, name: &OsStr, to: &Self, new: &OsStr) -> Result<()> {
        Ok(to.0.symlink_contents(self.0.read_link_contents(name)?, new)?)
    }

    /// Removes an entry with all that is in it. A link is not followed.
    pub fn remove(&self, name: &OsStr) -> io::Result<()> {
        match self.metadata(name)?.entry_type {
            EntryType::Folder => self.0.remove_dir_all(name),
            _ => self.0.remove_file(name),
        }
    }

    /// Renames an entry, even in case alone. Nothing is ever replaced.
    pub fn rename(&self, old: &OsStr, new: &OsStr) -> io::Result<()> {
        match self.move_entry(old, self, new) {
            Err(error)
                if error.kind() == io::ErrorKind::AlreadyExists
                    && self.is_respelling(old, new)? =>
            {
                self.0.rename(old, &self.0, new)
            }
            other => other,
        }
    }

    /// Moves an entry to a folder on the same disk. Nothing is ever replaced.
    pub fn move_entry(&self, old: &OsStr, to: &Self, new: &OsStr) -> io::Result<()> {
        #[cfg(any(target_os = "linux", target_os = "android", target_vendor = "apple"))]
        {
            use rustix::{fs::RenameFlags, io::Errno};

            match rustix::fs::renameat_with(&self.0, old, &to.0, new, RenameFlags::NOREPLACE) {
                // The file system cannot check and rename in one step.
                Err(Errno::INVAL | Errno::NOSYS | Errno::NOTSUP) => {}
                other => return Ok(other?),
            }
        }
        match to.metadata(new) {
            Ok(_) => Err(io::ErrorKind::AlreadyExists.into()),
            Err(error) if error.kind() != io::ErrorKind::NotFound => Err(error),
            _ => self.0.rename(old, &to.0, new),
        }
    }

    /// Whether `new` is found only because the file system takes it for `old`.
    fn is_respelling(&self, old: &OsStr, new: &OsStr) -> io::Result<bool> {
        let lower = |name: &OsStr| name.to_string_lossy().to_lowercase();
        let has_other_name = |entry: io::Result<Entry>| entry.is_ok_and(|entry| entry.name != new);
        Ok(lower(old) == lower(new) && self.entries()?.all(has_other_name))
    }
}
