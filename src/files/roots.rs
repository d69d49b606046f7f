//! From a page's path to a place on the disk, and no further than the roots.

use std::{
    ffi::{OsStr, OsString},
    fs,
    path::{Component, Path, PathBuf},
};

use cap_std::{ambient_authority, fs::Dir};

use super::{FileError, Result};
use crate::model::{FileName, FilePath};

#[derive(Default)]
pub struct Roots {
    /// Each name with its real path.
    roots: Vec<(FileName, PathBuf)>,
    /// Whether links may lead anywhere, as they do for someone at their own machine.
    unconfined: bool,
}

impl Roots {
    /// These folders and nothing beyond them.
    pub fn shared(folders: &[PathBuf]) -> std::result::Result<Self, String> {
        let mut roots = Self::default();
        for folder in folders {
            let real = fs::canonicalize(folder)
                .and_then(|real| Dir::open_ambient_dir(&real, ambient_authority()).map(|_| real));
            let real = real.map_err(|error| {
                format!("the folder {} cannot be shared: {error}", folder.display())
            })?;
            roots.add(
                &real.file_name().map_or("Computer".into(), OsStr::to_string_lossy),
                real.clone(),
            );
        }
        Ok(roots)
    }

    /// Home, and the drives or `/`.
    pub fn of_this_computer() -> Self {
        let mut roots = Self { unconfined: true, ..Self::default() };
        let drives = ('A'..='Z')
            .filter(|_| cfg!(windows))
            .map(|letter| (format!("{letter}:"), format!("{letter}:\\").into()));
        let top = cfg!(unix).then(|| ("Computer".to_owned(), "/".into()));
        for (name, path) in std::env::home_dir()
            .map(|home| ("Home".to_owned(), home))
            .into_iter()
            .chain(top)
            .chain(drives)
        {
            fs::canonicalize::<PathBuf>(path).into_iter().for_each(|real| roots.add(&name, real));
        }
        roots
    }

    fn add(&mut self, name: &str, real: PathBuf) {
        let numbered = (1..).map(|number| {
            FileName::from_bytes(
                if number == 1 { name.to_owned() } else { format!("{name} {number}") }.as_bytes(),
            )
        });
        let free = numbered
            .take(self.roots.len() + 1)
            .find(|name| self.roots.iter().all(|(other, _)| other != name));
        self.roots.extend(
            free.filter(|_| self.roots.iter().all(|(_, other)| *other != real))
                .map(|name| (name, real)),
        );
    }

    pub fn names(&self) -> Vec<FileName> {
        self.roots.iter().map(|(name, _)| name.clone()).collect()
    }

    pub(super) fn is_confined(&self) -> bool {
        !self.unconfined
    }

    /// Where a path leads once its links are followed.
    ///
    /// It goes a name at a time, so that a link out of the roots tells nothing of what is out there.
    pub(super) fn real(&self, path: &FilePath) -> Result<PathBuf> {
        let (root, names) = path.0.split_first().ok_or(FileError::Outside)?;
        let mut real =
            self.roots.iter().find(|(name, _)| name == root).ok_or(FileError::Outside)?.1.clone();
        for name in names {
            real.push(one_name(name)?);
            if fs::symlink_metadata(&real)?.is_symlink() {
                real = self.follow(&real)?;
            }
        }
        Ok(real)
    }

    pub(super) fn follow(&self, link: &Path) -> Result<PathBuf> {
        match fs::canonicalize(link) {
            Ok(target) if self.unconfined || self.holder(&target).is_some() => Ok(target),
            Err(error) if self.unconfined => Err(error.into()),
            _ => Err(FileError::Outside),
        }
    }

    /// The innermost root that a real path is under.
    fn holder<'a>(&self, real: &'a Path) -> Option<(&(FileName, PathBuf), &'a Path)> {
        let holders =
            self.roots.iter().filter_map(|root| Some((root, real.strip_prefix(&root.1).ok()?)));
        holders.min_by_key(|(_, below)| below.components().count())
    }

    /// Opens a real folder from its root's handle, so that not even a link put in its way since
    /// [`Self::real`] can lead outside.
    pub(super) fn open(&self, real: &Path) -> Result<Dir> {
        match self.holder(real) {
            _ if self.unconfined => Ok(Dir::open_ambient_dir(real, ambient_authority())?),
            Some(((_, root), below)) => Ok(Dir::open_ambient_dir(root, ambient_authority())?
                .open_dir(Path::new(".").join(below))?),
            None => Err(FileError::Outside),
        }
    }

    /// The place of an entry itself, even if it is a link: what a record's link remembers.
    pub fn place(&self, path: &FilePath) -> Result<PathBuf> {
        match (path.parent(), path.0.last()) {
            (Some(parent), Some(name)) => Ok(self.real(&parent)?.join(one_name(name)?)),
            _ => self.real(path),
        }
    }

    /// A page's path for a place, if it is under a root.
    pub fn path_of(&self, place: &Path) -> Option<FilePath> {
        let ((root, _), below) = self.holder(place)?;
        Some(FilePath(
            [root.clone()]
                .into_iter()
                .chain(below.iter().map(|name| FileName::from_bytes(name.as_encoded_bytes())))
                .collect(),
        ))
    }

    /// What was typed in the breadcrumb: a root's name and on from there, or a whole path of the system.
    pub fn typed(&self, text: &str) -> Result<FilePath> {
        let text = text.trim();
        let home = text
            .strip_prefix('~')
            .zip(std::env::home_dir())
            .map(|(rest, home)| home.join(rest.trim_start_matches('/')));
        let mut tidy = PathBuf::new();
        for part in home.filter(|_| self.unconfined).unwrap_or_else(|| text.into()).components() {
            match part {
                Component::ParentDir if !tidy.pop() => return Err(FileError::Outside),
                Component::ParentDir | Component::CurDir => {}
                _ => tidy.push(part),
            }
        }
        if tidy.has_root() {
            return self.path_of(&tidy).ok_or(FileError::Outside);
        }
        Ok(FilePath(
            tidy.iter().map(|name| FileName::from_bytes(name.as_encoded_bytes())).collect(),
        ))
    }
}

/// A name as the system has it. Once decoded it must be one plain name: no separator, no `..`.
pub(super) fn one_name(name: &FileName) -> Result<OsString> {
    let name = system_text(name);
    let mut parts = Path::new(&name).components();
    let is_plain = matches!((parts.next(), parts.next()), (Some(Component::Normal(only)), None) if only == name);
    if is_plain && !name.as_encoded_bytes().contains(&0) {
        Ok(name)
    } else {
        Err(FileError::Outside)
    }
}

pub fn system_text(name: &FileName) -> OsString {
    #[cfg(unix)]
    return std::os::unix::ffi::OsStringExt::from_vec(name.bytes());
    #[cfg(not(unix))]
    return name.to_string().into();
}
