//! From a page's path to a place on the disk, and no further than the roots.

use std::{
    ffi::{OsStr, OsString},
    fs,
    hash::{DefaultHasher, Hash, Hasher},
    path::{Component, Path, PathBuf, Prefix},
    sync::{Mutex, PoisonError},
};

use greenroom_model::{FileName, FilePath};
use greenroom_system::paths;

use super::{FileError, Result, folder::Folder};

#[derive(Clone)]
struct Root {
    name: FileName,
    real: PathBuf,
    /// As it was named, which may be through a link or a mapped drive.
    given: PathBuf,
}

#[derive(Default)]
pub struct Roots {
    /// They grow by each Windows share that a path of this computer's user names.
    roots: Mutex<Vec<Root>>,
    /// Whether links may lead anywhere, as they do for someone at their own machine.
    unconfined: bool,
}

impl Roots {
    /// These folders and nothing beyond them.
    pub fn shared(folders: &[PathBuf]) -> std::result::Result<Self, String> {
        let roots = Self::default();
        for folder in folders {
            let real = fs::canonicalize(folder).and_then(|real| Folder::open(&real).map(|_| real));
            let real = real.map_err(|error| {
                format!("the folder {} cannot be shared: {error}", folder.display())
            })?;
            let name = real.file_name().map_or("Computer".into(), OsStr::to_string_lossy);
            roots.add(&name, real.clone(), folder);
        }
        Ok(roots)
    }

    /// Home, and the drives or `/`.
    pub fn of_this_computer() -> Self {
        let roots = Self { unconfined: true, ..Self::default() };
        let home = std::env::home_dir().map(|home| ("Home", home));
        for (name, path) in home.into_iter().chain(cfg!(unix).then(|| ("Computer", "/".into()))) {
            fs::canonicalize(&path).into_iter().for_each(|real| roots.add(name, real, &path));
        }
        roots
    }

    fn add(&self, name: &str, real: PathBuf, given: &Path) {
        let mut roots = self.roots.lock().unwrap_or_else(PoisonError::into_inner);
        let numbered = (1..).map(|number| {
            FileName::from_bytes(
                if number == 1 { name.to_owned() } else { format!("{name} {number}") }.as_bytes(),
            )
        });
        let free =
            numbered.take(roots.len() + 1).find(|name| roots.iter().all(|root| root.name != *name));
        let given = paths::exact(&std::path::absolute(given).unwrap_or_else(|_| real.clone()));
        if let Some(name) = free.filter(|_| roots.iter().all(|root| root.real != real)) {
            roots.push(Root { name, real, given });
        }
    }

    fn all(&self) -> Vec<Root> {
        let roots = self.roots.lock().unwrap_or_else(PoisonError::into_inner).clone();
        #[cfg(windows)]
        let roots = {
            let drives = super::folder::drives().filter(|_| self.unconfined).map(|letter| {
                let real = PathBuf::from(format!(r"\\?\{letter}:\"));
                Root {
                    name: FileName::from_escaped(&format!("{letter}:")),
                    given: real.clone(),
                    real,
                }
            });
            roots.into_iter().chain(drives).collect()
        };
        roots
    }

    pub fn names(&self) -> Vec<FileName> {
        self.all().into_iter().map(|root| root.name).collect()
    }

    /// A number that changes with the roots.
    pub(super) fn stamp(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.names().hash(&mut hasher);
        hasher.finish() >> 32
    }

    pub(super) fn is_confined(&self) -> bool {
        !self.unconfined
    }

    /// Where a path leads once its links are followed.
    ///
    /// It goes a name at a time, so that a link out of the roots tells nothing of what is out there.
    pub(super) fn real(&self, path: &FilePath) -> Result<PathBuf> {
        let (root, names) = path.0.split_first().ok_or(FileError::Outside)?;
        let mut real = self
            .all()
            .into_iter()
            .find(|other| other.name == *root)
            .ok_or(FileError::Outside)?
            .real;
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

    /// The innermost root that a real path is under, and the way down from it.
    fn holder(&self, real: &Path) -> Option<(Root, PathBuf)> {
        innermost(self.all(), |root| below(real, &root.real))
    }

    /// Whether a real path is a root or has one under it.
    pub(super) fn holds_root(&self, real: &Path) -> bool {
        self.all().iter().any(|root| below(&root.real, real).is_some())
    }

    /// Opens a real folder from its root, so that not even a link put in its way since
    /// [`Self::real`] can lead outside.
    pub(super) fn open(&self, real: &Path) -> Result<Folder> {
        match self.holder(real) {
            _ if self.unconfined => Ok(Folder::open(real)?),
            Some((root, below)) => Ok(Folder::within(&root.real, &below)?),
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
        let place = paths::exact(place);
        let find = || {
            innermost(self.all(), |root| below(&place, &root.real).or(below(&place, &root.given)))
        };
        let (root, below) = find().or_else(|| self.add_share(&place).and_then(|()| find()))?;
        let names = below.iter().map(|name| FileName::from_bytes(name.as_encoded_bytes()));
        Some(FilePath([root.name].into_iter().chain(names).collect()))
    }

    fn add_share(&self, place: &Path) -> Option<()> {
        let Component::Prefix(prefix) = place.components().next()? else { return None };
        let Prefix::VerbatimUNC(server, share) = prefix.kind() else { return None };
        let top = place.ancestors().last().filter(|top| self.unconfined && top.is_dir())?;
        self.add(&format!("{} on {}", share.display(), server.display()), top.to_owned(), top);
        Some(())
    }

    /// What was typed in the breadcrumb: a root's name and on from there, or a whole path of the system.
    pub fn typed(&self, text: &str) -> Result<FilePath> {
        // Explorer's "Copy as path" puts it in quotes.
        let text = text.trim().trim_matches(|c| c == '"' && cfg!(windows));
        let home = text
            .strip_prefix('~')
            .zip(std::env::home_dir())
            .map(|(rest, home)| home.join(rest.trim_start_matches(std::path::is_separator)));
        let mut tidy = PathBuf::new();
        for part in home.filter(|_| self.unconfined).unwrap_or_else(|| text.into()).components() {
            match part {
                Component::ParentDir if !tidy.pop() => return Err(FileError::Outside),
                Component::ParentDir | Component::CurDir => {}
                _ => tidy.push(part),
            }
        }
        // The breadcrumb writes a drive's top as `C:`.
        if let Some(Component::Prefix(_)) = tidy.components().next_back() {
            tidy.push(std::path::MAIN_SEPARATOR_STR);
        }
        if tidy.has_root() {
            let path = self.path_of(&tidy).ok_or(FileError::Outside)?;
            return Ok(self.in_true_case(&path).unwrap_or(path));
        }
        Ok(FilePath(
            tidy.iter().map(|name| FileName::from_bytes(name.as_encoded_bytes())).collect(),
        ))
    }

    /// Windows finds a name typed in any case, but the tree and the links know only one.
    fn in_true_case(&self, path: &FilePath) -> Option<FilePath> {
        let real = cfg!(windows).then(|| fs::canonicalize(self.real(path).ok()?).ok())??;
        self.holder(&real)?;
        let lower = |path: &FilePath| path.to_string().to_lowercase();
        self.path_of(&real).filter(|found| lower(found) == lower(path))
    }
}

fn innermost(
    roots: Vec<Root>,
    below: impl Fn(&Root) -> Option<PathBuf>,
) -> Option<(Root, PathBuf)> {
    let holders = roots.into_iter().filter_map(|root| below(&root).map(|below| (root, below)));
    holders.min_by_key(|(_, below)| below.components().count())
}

/// The way from `top` down to `path`. On Windows, case does not count.
fn below(path: &Path, top: &Path) -> Option<PathBuf> {
    let lower = |part: Component| part.as_os_str().to_string_lossy().to_lowercase();
    let is_same = |a, b| a == b || cfg!(windows) && lower(a) == lower(b);
    let mut parts = path.components();
    let is_under = top.components().all(|part| parts.next().is_some_and(|own| is_same(own, part)));
    is_under.then(|| parts.collect())
}

/// A name as the system has it. Once decoded it must be one plain name: no separator, no `..`.
pub(super) fn one_name(name: &FileName) -> Result<OsString> {
    let name = system_text(name);
    let mut parts = Path::new(&name).components();
    let is_plain = matches!((parts.next(), parts.next()), (Some(Component::Normal(only)), None) if only == name);
    // On Windows, a colon names a stream within a file.
    let is_odd = |byte: &u8| *byte == 0 || cfg!(windows) && *byte == b':';
    if is_plain && !is_ours(&name) && !name.as_encoded_bytes().iter().any(is_odd) {
        Ok(name)
    } else {
        Err(FileError::Outside)
    }
}

pub(super) const BIN: &str = ".greenroom-trash";
/// What the name of a copy starts with until it is whole.
pub(super) const PART: &str = ".greenroom-part-";

/// Such an entry is never listed, and no path leads to it.
pub(super) fn is_ours(name: &OsStr) -> bool {
    let starts = |ours: &str| {
        name.as_encoded_bytes()
            .get(..ours.len())
            .is_some_and(|start| start.eq_ignore_ascii_case(ours.as_bytes()))
    };
    starts(BIN) || starts(PART)
}

pub fn system_text(name: &FileName) -> OsString {
    #[cfg(unix)]
    return std::os::unix::ffi::OsStringExt::from_vec(name.bytes());
    #[cfg(not(unix))]
    return name.to_string().into();
}
