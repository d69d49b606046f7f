//! The folders at the top of the tree, and finding paths under them.

use std::{
    ffi::OsStr,
    fs,
    hash::{DefaultHasher, Hash, Hasher},
    path::{Component, Path, PathBuf, Prefix},
    sync::{Mutex, PoisonError},
};

use greenroom_model::{FileName, FilePath};
use greenroom_system::paths;

use crate::{FileError, Result, disk::Folder, names::checked_name};

#[derive(Clone)]
struct Root {
    /// What pages call the root: the first name of a `FilePath`.
    name: FileName,
    real: PathBuf,
    /// The path as the user gave it, which may go through a link or a mapped drive.
    given: PathBuf,
}

/// The folders that pages may browse.
#[derive(Default)]
pub struct Roots {
    /// If unconfined, the list grows by each Windows share that a path names.
    roots: Mutex<Vec<Root>>,
    /// Whether links may lead anywhere, as they do for someone at their own machine.
    unconfined: bool,
}

impl Roots {
    /// Roots that are the given folders, and reach nothing beyond them.
    pub fn shared(folders: &[PathBuf]) -> Result<Self> {
        let roots = Self::default();
        for folder in folders {
            let cannot_share = |error: std::io::Error| FileError::CannotShare {
                folder: folder.display().to_string(),
                reason: error.to_string(),
            };
            let real = fs::canonicalize(folder).map_err(cannot_share)?;
            Folder::open(&real).map_err(cannot_share)?;
            let name = real.file_name().map_or("Computer".into(), OsStr::to_string_lossy);
            roots.add(&name, real.clone(), folder);
        }
        Ok(roots)
    }

    /// The home folder, and the drives or `/`.
    pub fn of_this_computer() -> Self {
        let roots = Self { unconfined: true, ..Self::default() };
        let add_if_present = |name: &str, path: &Path| {
            if let Ok(real) = fs::canonicalize(path) {
                roots.add(name, real, path);
            }
        };
        if let Some(home) = std::env::home_dir() {
            add_if_present("Home", &home);
        }
        if cfg!(unix) {
            add_if_present("Computer", Path::new("/"));
        }
        roots
    }

    /// Adds a folder unless it is a root already. A name that another root has gets a number.
    fn add(&self, name: &str, real: PathBuf, given: &Path) {
        let mut roots = self.roots.lock().unwrap_or_else(PoisonError::into_inner);
        if roots.iter().any(|root| root.real == real) {
            return;
        }
        let mut free_name = FileName::from_bytes(name.as_bytes());
        let mut number = 1;
        while roots.iter().any(|root| root.name == free_name) {
            number += 1;
            free_name = FileName::from_bytes(format!("{name} {number}").as_bytes());
        }
        let given = paths::exact(&std::path::absolute(given).unwrap_or_else(|_| real.clone()));
        roots.push(Root { name: free_name, real, given });
    }

    /// The roots as they are now, since Windows' drives come and go.
    fn all(&self) -> Vec<Root> {
        let roots = self.roots.lock().unwrap_or_else(PoisonError::into_inner).clone();
        #[cfg(windows)]
        if self.unconfined {
            return roots.into_iter().chain(crate::disk::drives().map(drive_root)).collect();
        }
        roots
    }

    pub fn names(&self) -> Vec<FileName> {
        self.all().into_iter().map(|root| root.name).collect()
    }

    /// A number of 32 bits that changes when the roots do.
    pub(crate) fn stamp(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.names().hash(&mut hasher);
        hasher.finish() >> u32::BITS
    }

    /// Whether links that lead out of the roots are refused.
    pub(crate) fn is_confined(&self) -> bool {
        !self.unconfined
    }

    /// The real path of an entry: where its path leads once all links are followed.
    ///
    /// One name is looked up at a time, so that a link out of the roots tells nothing of what is
    /// out there.
    pub(crate) fn resolve(&self, path: &FilePath) -> Result<PathBuf> {
        let (root_name, names) = path.0.split_first().ok_or(FileError::Outside)?;
        let root = self.all().into_iter().find(|root| root.name == *root_name);
        let mut real = root.ok_or(FileError::Outside)?.real;
        for name in names {
            real.push(checked_name(name)?);
            if fs::symlink_metadata(&real)?.is_symlink() {
                real = self.follow_link(&real)?;
            }
        }
        Ok(real)
    }

    /// The path on the disk of an entry itself, even if it is a symbolic link. This is the path
    /// that the book stores when a record is linked to a file.
    pub fn entry_path(&self, path: &FilePath) -> Result<PathBuf> {
        match (path.parent(), path.0.last()) {
            (Some(parent), Some(name)) => Ok(self.resolve(&parent)?.join(checked_name(name)?)),
            _ => self.resolve(path),
        }
    }

    /// A link's real target. If confined, a broken link looks like one that leads outside.
    pub(crate) fn follow_link(&self, link: &Path) -> Result<PathBuf> {
        match fs::canonicalize(link) {
            Ok(target) if self.unconfined || self.contains(&target) => Ok(target),
            Err(error) if self.unconfined => Err(error.into()),
            _ => Err(FileError::Outside),
        }
    }

    /// Whether a real path is a root or is under one.
    pub(super) fn contains(&self, real: &Path) -> bool {
        self.root_of(real).is_some()
    }

    /// The innermost root that a real path is under, and the path relative to it.
    fn root_of(&self, real: &Path) -> Option<(Root, PathBuf)> {
        innermost(self.all(), |root| relative_to(real, &root.real))
    }

    /// Whether a real path is a root or has one under it.
    pub(crate) fn holds_root(&self, real: &Path) -> bool {
        self.all().iter().any(|root| relative_to(&root.real, real).is_some())
    }

    /// Opens a real folder from its root, so that not even a link put in its way since
    /// [`Self::resolve`] can lead outside.
    pub(crate) fn open(&self, real: &Path) -> Result<Folder> {
        if self.unconfined {
            return Ok(Folder::open(real)?);
        }
        let (root, relative) = self.root_of(real).ok_or(FileError::Outside)?;
        Ok(Folder::within(&root.real, &relative)?)
    }

    /// Opens the folder that holds an entry, and gives the entry's name there.
    pub(crate) fn open_parent<'a>(&self, entry: &'a Path) -> Result<(Folder, &'a OsStr)> {
        let (parent, name) = entry.parent().zip(entry.file_name()).ok_or(FileError::Outside)?;
        Ok((self.open(parent)?, name))
    }

    /// A page's path for a path on the disk, if that is under a root.
    pub fn path_of(&self, on_disk: &Path) -> Option<FilePath> {
        let on_disk = paths::exact(on_disk);
        let find_root = || {
            innermost(self.all(), |root| {
                relative_to(&on_disk, &root.real).or(relative_to(&on_disk, &root.given))
            })
        };
        let (root, relative) = match find_root() {
            Some(found) => found,
            None if self.add_share(&on_disk) => find_root()?,
            None => return None,
        };
        let names = relative.iter().map(|name| FileName::from_bytes(name.as_encoded_bytes()));
        Some(FilePath([root.name].into_iter().chain(names).collect()))
    }

    /// If unconfined, makes a root of the Windows share that a path is on. Says whether it did.
    fn add_share(&self, path: &Path) -> bool {
        if self.unconfined
            && let Some(Component::Prefix(prefix)) = path.components().next()
            && let Prefix::VerbatimUNC(server, share) = prefix.kind()
            && let Some(top) = path.ancestors().last()
            && top.is_dir()
        {
            self.add(&format!("{} on {}", share.display(), server.display()), top.to_owned(), top);
            return true;
        }
        false
    }
}

#[cfg(windows)]
fn drive_root(letter: char) -> Root {
    let real = PathBuf::from(format!(r"\\?\{letter}:\"));
    Root { name: FileName::from_escaped(&format!("{letter}:")), given: real.clone(), real }
}

/// The root for which `relative_path` gives the shortest path, and that path.
fn innermost(
    roots: Vec<Root>,
    relative_path: impl Fn(&Root) -> Option<PathBuf>,
) -> Option<(Root, PathBuf)> {
    let enclosing = roots.into_iter().filter_map(|root| {
        let relative = relative_path(&root)?;
        Some((root, relative))
    });
    enclosing.min_by_key(|(_, relative)| relative.components().count())
}

/// The way from `top` down to `path`, if that is under it. On Windows, case does not count.
fn relative_to(path: &Path, top: &Path) -> Option<PathBuf> {
    let lower = |part: Component| part.as_os_str().to_string_lossy().to_lowercase();
    let mut parts = path.components();
    for expected in top.components() {
        let part = parts.next()?;
        let is_same = part == expected || (cfg!(windows) && lower(part) == lower(expected));
        if !is_same {
            return None;
        }
    }
    Some(parts.collect())
}
