//! An open folder on Windows: an exact path.
//!
//! cap-std is not used, as it would drop the path's prefix, and so shares and a name's last dot.

use std::{
    ffi::OsStr,
    fs::{self, File, FileType},
    io,
    os::windows::{
        ffi::OsStrExt,
        fs::{MetadataExt, OpenOptionsExt},
    },
    path::{Path, PathBuf},
    time::{Duration, SystemTime},
};

use windows_sys::Win32::Storage::FileSystem::{
    FILE_ATTRIBUTE_HIDDEN, FILE_FLAG_BACKUP_SEMANTICS, FILE_SHARE_READ, FILE_SHARE_WRITE,
    GetLogicalDrives, MoveFileExW,
};

use super::entry::{Entry, EntryMetadata, EntryType};
use crate::{FileError, Result};

// Windows' error codes for an entry that something else holds.
const ERROR_ACCESS_DENIED: i32 = 5;
const ERROR_SHARING_VIOLATION: i32 = 32;

/// How often a move is tried while something else holds the entry.
const MOVE_TRIES: u32 = 10;
const PAUSE_BETWEEN_TRIES: Duration = Duration::from_millis(50);

pub struct Folder {
    path: PathBuf,
    /// While this handle is open, neither the folder nor any above it can be swapped for a link.
    _handle: Option<File>,
}

/// The drive letters that are in use now. No drive is touched, so none can keep us waiting.
pub fn drives() -> impl Iterator<Item = char> {
    // SAFETY: the function takes nothing, and returns a number.
    #[allow(unsafe_code)]
    let bits_in_use = unsafe { GetLogicalDrives() };
    let letters = ('A'..='Z').zip(0..);
    letters.filter(move |&(_, bit)| (bits_in_use >> bit) & 1 == 1).map(|(letter, _)| letter)
}

fn entry_type(file_type: FileType) -> EntryType {
    EntryType::of(file_type.is_symlink(), file_type.is_dir(), file_type.is_file())
}

/// A path as Windows' functions take it.
fn wide_with_nul(path: &Path) -> Vec<u16> {
    path.as_os_str().encode_wide().chain([0]).collect()
}

impl Folder {
    pub fn open(real: &Path) -> io::Result<Self> {
        if !fs::metadata(real)?.is_dir() {
            return Err(io::ErrorKind::NotADirectory.into());
        }
        Ok(Self { path: real.to_owned(), _handle: None })
    }

    /// Opens the folder `below` a root, and fails if a link on the way leads out of the root.
    pub fn within(root: &Path, below: &Path) -> io::Result<Self> {
        let path: PathBuf = root.components().chain(below.components()).collect();
        let handle = File::options()
            .read(true)
            .share_mode(FILE_SHARE_READ | FILE_SHARE_WRITE)
            .custom_flags(FILE_FLAG_BACKUP_SEMANTICS)
            .open(&path)?;
        if !fs::canonicalize(&path)?.starts_with(root) {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        Ok(Self { _handle: Some(handle), ..Self::open(&path)? })
    }

    pub fn entries(&self) -> io::Result<impl Iterator<Item = io::Result<Entry>>> {
        Ok(fs::read_dir(&self.path)?.map(|entry| -> io::Result<Entry> {
            let entry = entry?;
            let name = entry.file_name();
            // The attributes come with the name, at no cost.
            let metadata = entry.metadata()?;
            let is_hidden = metadata.file_attributes() & FILE_ATTRIBUTE_HIDDEN != 0;
            Ok(Entry { name, entry_type: entry_type(metadata.file_type()), is_hidden })
        }))
    }

    /// The entries that can be read, which are none if the folder cannot be.
    pub fn readable_entries(&self) -> impl Iterator<Item = Entry> {
        self.entries().into_iter().flatten().flatten()
    }

    pub fn metadata(&self, name: &OsStr) -> io::Result<EntryMetadata> {
        let metadata = fs::symlink_metadata(self.path.join(name))?;
        let length = metadata.len();
        let modified = metadata.modified().ok();
        Ok(EntryMetadata { entry_type: entry_type(metadata.file_type()), length, modified })
    }

    pub fn modified(&self) -> io::Result<Option<SystemTime>> {
        Ok(fs::metadata(&self.path)?.modified().ok())
    }

    pub fn open_file(&self, name: &OsStr) -> io::Result<File> {
        File::open(self.path.join(name))
    }

    pub fn create_folder(&self, name: &OsStr) -> io::Result<()> {
        fs::create_dir(self.path.join(name))
    }

    pub fn create_file(&self, name: &OsStr) -> io::Result<File> {
        File::create_new(self.path.join(name))
    }

    pub fn open_folder(&self, name: &OsStr) -> io::Result<Self> {
        Self::within(&fs::canonicalize(&self.path)?, Path::new(name))
    }

    /// Always fails, since making a link takes a privilege that few users have.
    pub fn copy_link(&self, name: &OsStr, _to: &Self, _new: &OsStr) -> Result<()> {
        Err(FileError::CannotCopyLink { name: name.display().to_string() })
    }

    /// Removes an entry with all that is in it. A link is not followed.
    pub fn remove(&self, name: &OsStr) -> io::Result<()> {
        match self.metadata(name)?.entry_type {
            EntryType::Folder => fs::remove_dir_all(self.path.join(name)),
            _ => fs::remove_file(self.path.join(name)),
        }
    }

    /// Renames an entry, even in case alone. Nothing is ever replaced.
    pub fn rename(&self, old: &OsStr, new: &OsStr) -> io::Result<()> {
        self.move_entry(old, self, new)?;
        // Some file systems take a change of case for no change.
        let folded = |name: &OsStr| name.to_string_lossy().to_lowercase();
        if folded(old) == folded(new) && self.entries()?.flatten().any(|entry| entry.name == old) {
            let between = [new, OsStr::new("renaming")].join(OsStr::new("."));
            self.move_entry(old, self, &between)?;
            self.move_entry(&between, self, new)?;
        }
        Ok(())
    }

    /// Moves an entry to a folder on the same disk. Nothing is ever replaced.
    pub fn move_entry(&self, old: &OsStr, to: &Self, new: &OsStr) -> io::Result<()> {
        let old = wide_with_nul(&self.path.join(old));
        let new = wide_with_nul(&to.path.join(new));
        let mut tries = 0;
        // SAFETY: both paths end in a zero, and outlive the call.
        #[allow(unsafe_code)]
        while unsafe { MoveFileExW(old.as_ptr(), new.as_ptr(), 0) } == 0 {
            let error = io::Error::last_os_error();
            tries += 1;
            // A watch that was just given up, or a virus scanner, holds an entry for a moment.
            let is_held =
                matches!(error.raw_os_error(), Some(ERROR_ACCESS_DENIED | ERROR_SHARING_VIOLATION));
            if tries == MOVE_TRIES || !is_held {
                return Err(error);
            }
            std::thread::sleep(PAUSE_BETWEEN_TRIES);
        }
        Ok(())
    }
}
