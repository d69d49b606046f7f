//! By exact paths. cap-std would drop their prefix, and with it shares and a name's last dot.

use std::{
    ffi::OsStr,
    fs::{
        File, FileType, {self},
    },
    io,
    os::windows::{
        ffi::OsStrExt,
        fs::{MetadataExt, OpenOptionsExt},
    },
    path::{Path, PathBuf},
    time::Duration,
};

use windows_sys::Win32::Storage::FileSystem::{
    FILE_ATTRIBUTE_HIDDEN, FILE_FLAG_BACKUP_SEMANTICS, FILE_SHARE_READ, FILE_SHARE_WRITE,
    GetLogicalDrives, MoveFileExW,
};

use super::{About, Entry, Nature};

pub struct Folder {
    path: PathBuf,
    /// While this is open, neither the folder nor any above it can be swapped for a link.
    _hold: Option<File>,
}

/// The letters that are in use now. No drive is touched, so none can keep us waiting.
pub fn drives() -> impl Iterator<Item = char> {
    // SAFETY: it takes nothing, and returns a number.
    #[allow(unsafe_code)]
    let present = unsafe { GetLogicalDrives() };
    ('A'..='Z')
        .zip(0..)
        .filter_map(move |(letter, bit)| (present >> bit & 1 == 1).then_some(letter))
}

fn nature(kind: FileType) -> Nature {
    Nature::of(kind.is_symlink(), kind.is_dir(), kind.is_file())
}

impl Folder {
    pub fn open(real: &Path) -> io::Result<Self> {
        match fs::metadata(real)?.is_dir() {
            true => Ok(Self { path: real.to_owned(), _hold: None }),
            false => Err(io::ErrorKind::NotADirectory.into()),
        }
    }

    /// Fails if a link on the way leads out of `root`.
    pub fn within(root: &Path, below: &Path) -> io::Result<Self> {
        let path: PathBuf = root.components().chain(below.components()).collect();
        let hold = File::options()
            .read(true)
            .share_mode(FILE_SHARE_READ | FILE_SHARE_WRITE)
            .custom_flags(FILE_FLAG_BACKUP_SEMANTICS)
            .open(&path)?;
        match fs::canonicalize(&path)?.starts_with(root) {
            true => Ok(Self { _hold: Some(hold), ..Self::open(&path)? }),
            false => Err(io::ErrorKind::PermissionDenied.into()),
        }
    }

    pub fn entries(&self) -> io::Result<impl Iterator<Item = io::Result<Entry>>> {
        Ok(fs::read_dir(&self.path)?.map(|entry| {
            // The attributes come with the name, at no cost.
            let (name, metadata) =
                entry.and_then(|entry| Ok((entry.file_name(), entry.metadata()?)))?;
            let is_hidden = metadata.file_attributes() & FILE_ATTRIBUTE_HIDDEN != 0;
            Ok(Entry { name, nature: nature(metadata.file_type()), is_hidden })
        }))
    }

    pub fn about(&self, name: &OsStr) -> io::Result<About> {
        let metadata = fs::symlink_metadata(self.path.join(name))?;
        let (length, modified) = (metadata.len(), metadata.modified().ok());
        Ok(About { nature: nature(metadata.file_type()), length, modified })
    }

    pub fn modified(&self) -> io::Result<Option<std::time::SystemTime>> {
        Ok(fs::metadata(&self.path)?.modified().ok())
    }

    pub fn read(&self, name: &OsStr) -> io::Result<File> {
        File::open(self.path.join(name))
    }

    pub fn create_folder(&self, name: &OsStr) -> io::Result<()> {
        fs::create_dir(self.path.join(name))
    }

    pub fn create_file(&self, name: &OsStr) -> io::Result<File> {
        File::create_new(self.path.join(name))
    }

    pub fn child(&self, name: &OsStr) -> io::Result<Self> {
        Self::within(&fs::canonicalize(&self.path)?, Path::new(name))
    }

    /// Making a link takes a privilege that few have.
    pub fn copy_link(&self, name: &OsStr, _to: &Self, _new: &OsStr) -> io::Result<()> {
        Err(io::Error::other(format!("{} is a link, which cannot be copied", name.display())))
    }

    /// With all that is in it. A link is not followed.
    pub fn remove(&self, name: &OsStr) -> io::Result<()> {
        match self.about(name)?.nature {
            Nature::Folder => fs::remove_dir_all(self.path.join(name)),
            _ => fs::remove_file(self.path.join(name)),
        }
    }

    /// Never replaces anything, and can change the case alone.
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

    /// Never replaces anything.
    pub fn move_entry(&self, old: &OsStr, to: &Self, new: &OsStr) -> io::Result<()> {
        let [old, new] = [self.path.join(old), to.path.join(new)]
            .map(|path| path.as_os_str().encode_wide().chain([0]).collect::<Vec<_>>());
        let mut tries = 0;
        // SAFETY: both are texts that end in a zero, and outlive the call.
        #[allow(unsafe_code)]
        while unsafe { MoveFileExW(old.as_ptr(), new.as_ptr(), 0) } == 0 {
            let error = io::Error::last_os_error();
            tries += 1;
            // A watch that was just given up, or a virus scanner, holds it for a moment.
            if tries == 10 || !matches!(error.raw_os_error(), Some(5 | 32)) {
                return Err(error);
            }
            std::thread::sleep(Duration::from_millis(50));
        }
        Ok(())
    }
}
