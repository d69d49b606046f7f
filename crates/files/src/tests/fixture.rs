//! A temporary folder to browse, and short ways to name what is in it.

use std::{
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use greenroom_model::{FileKind, FileName, FilePath, FolderQuery};
use tempfile::TempDir;

use crate::{Files, Job, Result, Roots};

/// A root `shared`, and beside it a folder `private` with a file `secret`.
pub struct Disk {
    pub top: TempDir,
    pub files: Files,
}

pub fn path(text: &str) -> FilePath {
    FilePath::from_escaped(text)
}

pub fn name(text: &str) -> FileName {
    FileName::typed(text).unwrap()
}

pub fn query(folder: &str) -> FolderQuery {
    FolderQuery { folder: path(folder), filter: String::new(), hidden: false, sort: Vec::new() }
}

impl Disk {
    /// Fills `shared`. A name that ends in `/` is a folder; a file holds its own name.
    pub fn with<S: AsRef<str>>(entries: impl IntoIterator<Item = S>) -> Self {
        let top = tempfile::tempdir().unwrap();
        let shared = top.path().join("shared");
        for folder in [&shared, &top.path().join("private")] {
            fs::create_dir(folder).unwrap();
        }
        fs::write(top.path().join("private/secret"), "secret").unwrap();
        for entry in entries {
            let entry = entry.as_ref();
            if entry.ends_with('/') {
                fs::create_dir_all(shared.join(entry)).unwrap();
            } else {
                fs::write(shared.join(entry), entry).unwrap();
            }
        }
        let files = Files::new(
            Roots::shared(std::slice::from_ref(&shared)).unwrap(),
            &shared.join("books/book.db"),
        );
        Self { top, files }
    }

    /// The size of a folder's first entry.
    pub fn first_size(&self, folder: &str) -> Result<Option<u64>> {
        self.files
            .entries(&query(folder), 0..1, &Job::default())
            .map(|(_, entries)| entries[0].size)
    }

    /// The path on the disk of an entry in `shared`.
    pub fn at(&self, name: impl AsRef<Path>) -> PathBuf {
        self.top.path().join("shared").join(name)
    }

    pub fn list(&self, query: &FolderQuery) -> Result<Vec<(String, FileKind)>> {
        let (_, entries) = self.files.entries(query, 0..1_000, &Job::default())?;
        Ok(entries.into_iter().map(|entry| (entry.path.name(), entry.kind)).collect())
    }

    pub fn names(&self, query: &FolderQuery) -> Vec<String> {
        self.list(query).unwrap().into_iter().map(|(name, _)| name).collect()
    }

    /// Whether a folder's stamp changes within 30 seconds of `change`.
    pub fn stamp_changes_after(&self, folder: &str, change: impl FnOnce()) -> bool {
        let before = self.files.stamps(&[path(folder)]);
        change();
        (0..3_000).any(|_| {
            std::thread::sleep(Duration::from_millis(10));
            self.files.stamps(&[path(folder)]) != before
        })
    }
}
