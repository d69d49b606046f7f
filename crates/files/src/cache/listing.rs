//! Reading one folder. Only names are read at first; an entry's size and time when they are needed.

use std::{
    ffi::OsString,
    fs,
    path::Path,
    sync::{Arc, OnceLock},
};

use chrono::NaiveDateTime;
use greenroom_model::{FileEntry, FileKind, FileName, FilePath, text};

use crate::{
    Result,
    disk::{Entry, EntryType, Folder, local_time},
    job::Job,
    names::is_reserved,
    roots::Roots,
};

/// A folder's entries, folders first and then in natural order.
pub type Listing = Arc<Vec<ListedEntry>>;

/// An entry of a folder, ready to be filtered and sorted.
pub struct ListedEntry {
    pub name: OsString,
    /// The name without case or accents, for filtering.
    pub folded_name: String,
    /// A key that sorts `take2` before `take10`.
    pub sort_key: String,
    pub kind: FileKind,
    pub is_hidden: bool,
    details: OnceLock<Details>,
}

/// An entry's size and time, which cost a system call for each entry.
#[derive(Clone, Copy, Default)]
pub struct Details {
    /// Only a file has a size.
    pub size: Option<u64>,
    pub modified: Option<NaiveDateTime>,
}

impl ListedEntry {
    /// `folder` is the real path of the folder that holds the entry.
    pub fn new(roots: &Roots, folder: &Path, entry: Entry) -> Self {
        let shown_name = entry.name.to_string_lossy();
        let (kind, details) = match entry.entry_type {
            EntryType::Folder => (FileKind::Folder, OnceLock::new()),
            EntryType::File => (FileKind::of(&shown_name), OnceLock::new()),
            EntryType::Special => (FileKind::Special, OnceLock::new()),
            EntryType::Link => {
                let (kind, details) = link_target(roots, folder, &folder.join(&entry.name));
                (kind, OnceLock::from(details))
            }
        };
        let folded_name = text::fold(&shown_name);
        let sort_key = text::natural(&folded_name);
        let is_hidden = entry.is_hidden || shown_name.starts_with('.');
        Self { name: entry.name, folded_name, sort_key, kind, is_hidden, details }
    }

    pub fn file_name(&self) -> FileName {
        FileName::from_bytes(self.name.as_encoded_bytes())
    }

    /// The entry's size and time, which are read from its folder the first time.
    pub fn details(&self, folder: &Folder) -> Details {
        *self.details.get_or_init(|| match folder.metadata(&self.name) {
            Ok(metadata) => Details {
                size: (metadata.entry_type == EntryType::File).then_some(metadata.length),
                modified: metadata.modified.and_then(local_time),
            },
            Err(_) => Details::default(),
        })
    }

    /// The entry as a page is given it.
    pub fn to_file_entry(&self, path: FilePath, folder: &Folder) -> FileEntry {
        let Details { size, modified } = self.details(folder);
        FileEntry { path, kind: self.kind, size, modified }
    }
}

/// Reads an open folder, whose real path is `real`.
pub fn read_listing(roots: &Roots, real: &Path, folder: &Folder, job: &Job) -> Result<Listing> {
    let mut entries = Vec::new();
    for entry in folder.entries()? {
        job.check()?;
        let entry = entry?;
        if !is_reserved(&entry.name) {
            entries.push(ListedEntry::new(roots, real, entry));
        }
    }
    entries.sort_unstable_by(|a, b| listing_order(a).cmp(&listing_order(b)));
    Ok(Arc::new(entries))
}

fn listing_order(entry: &ListedEntry) -> (bool, &String, &OsString) {
    (entry.kind != FileKind::Folder, &entry.sort_key, &entry.name)
}

/// The kind and the details of what a link in `folder` leads to.
fn link_target(roots: &Roots, folder: &Path, link: &Path) -> (FileKind, Details) {
    let followed = roots.follow_link(link).and_then(|target| Ok((fs::metadata(&target)?, target)));
    let Ok((metadata, target)) = followed else {
        let kind = if is_loop(link) {
            FileKind::CircularLink
        } else if roots.is_confined() {
            FileKind::UnsharedLink
        } else {
            FileKind::BrokenLink
        };
        return (kind, Details::default());
    };
    // A link to a folder above it would lead to the link again, for ever.
    if folder.starts_with(&target) {
        return (FileKind::CircularLink, Details::default());
    }
    let modified = metadata.modified().ok().and_then(local_time);
    if metadata.is_dir() {
        (FileKind::Folder, Details { size: None, modified })
    } else if metadata.is_file() {
        (FileKind::of(&link.to_string_lossy()), Details { size: Some(metadata.len()), modified })
    } else {
        (FileKind::Special, Details::default())
    }
}

/// Whether a link leads, through links alone, back to itself.
fn is_loop(link: &Path) -> bool {
    #[cfg(unix)]
    return rustix::fs::stat(link).is_err_and(|error| error == rustix::io::Errno::LOOP);
    #[cfg(not(unix))]
    return link.exists() && fs::canonicalize(link).is_err();
}
