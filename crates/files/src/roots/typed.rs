//! Reading a path that the user has typed or pasted.

use std::{
    fs,
    path::{self, Component, PathBuf},
};

use greenroom_model::{FileName, FilePath};

use super::set::Roots;
use crate::{FileError, Result};

impl Roots {
    /// Reads a path typed in the breadcrumb: an absolute one, or one from a root's name.
    pub fn parse_typed(&self, text: &str) -> Result<FilePath> {
        let mut text = text.trim();
        if cfg!(windows) {
            // Explorer's "Copy as path" puts a path in quotes.
            text = text.trim_matches('"');
        }
        let mut tidy = PathBuf::new();
        for part in self.expand_home(text).components() {
            match part {
                Component::CurDir => {}
                Component::ParentDir => {
                    if !tidy.pop() {
                        return Err(FileError::Outside);
                    }
                }
                _ => tidy.push(part),
            }
        }
        // The breadcrumb writes a drive's top as `C:`.
        if let Some(Component::Prefix(_)) = tidy.components().next_back() {
            tidy.push(path::MAIN_SEPARATOR_STR);
        }
        if tidy.has_root() {
            let path = self.path_of(&tidy).ok_or(FileError::Outside)?;
            return Ok(self.in_true_case(&path).unwrap_or(path));
        }
        let names = tidy.iter().map(|name| FileName::from_bytes(name.as_encoded_bytes()));
        Ok(FilePath(names.collect()))
    }

    /// Replaces a leading `~` with the home folder, but only for the user of this computer.
    fn expand_home(&self, text: &str) -> PathBuf {
        if !self.is_confined()
            && let Some(rest) = text.strip_prefix('~')
            && let Some(home) = std::env::home_dir()
        {
            return home.join(rest.trim_start_matches(path::is_separator));
        }
        text.into()
    }

    /// A path in the case that its names have on the disk.
    ///
    /// Windows finds a name typed in any case, but the folder tree and records' links to files
    /// compare names exactly.
    fn in_true_case(&self, path: &FilePath) -> Option<FilePath> {
        if !cfg!(windows) {
            return None;
        }
        let real = fs::canonicalize(self.resolve(path).ok()?).ok()?;
        if !self.contains(&real) {
            return None;
        }
        let lower = |path: &FilePath| path.to_string().to_lowercase();
        self.path_of(&real).filter(|found| lower(found) == lower(path))
    }
}
