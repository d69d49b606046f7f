//! Reading one folder. Only its names are read at first; an entry's size and time when it is shown.

use std::{
    cmp::Ordering,
    ffi::OsString,
    ops::Range,
    path::Path,
    sync::{Arc, OnceLock},
    time::{Duration, Instant},
};

use chrono::{DateTime, NaiveDateTime};
use greenroom_model::{FileEntry, FileKind, FileName, FilePath, FileSort, FolderQuery, text};

use super::{
    Files, Job, Result, Roots,
    folder::{Entry, Folder, Nature},
    roots::is_ours,
};

type Facts = (Option<u64>, Option<NaiveDateTime>);

pub struct Item {
    name: OsString,
    folded: String,
    order: String,
    kind: FileKind,
    is_hidden: bool,
    facts: OnceLock<Facts>,
}

/// A folder's entries, folders first and then in natural order.
pub type Listing = Arc<Vec<Item>>;

impl Item {
    fn new(roots: &Roots, folder: &Path, Entry { name, nature, is_hidden }: Entry) -> Self {
        let (shown, facts) = (name.to_string_lossy(), OnceLock::new());
        let kind = match nature {
            Nature::Folder => FileKind::Folder,
            Nature::File => FileKind::of(&shown),
            Nature::Link => {
                let (kind, known) = behind_link(roots, folder, &folder.join(&name));
                facts.get_or_init(|| known);
                kind
            }
            Nature::Other => FileKind::Special,
        };
        let (folded, is_hidden) = (text::fold(&shown), is_hidden || shown.starts_with('.'));
        Self { order: text::natural(&folded), folded, kind, is_hidden, facts, name }
    }

    fn file_name(&self) -> FileName {
        FileName::from_bytes(self.name.as_encoded_bytes())
    }

    fn facts(&self, folder: &Folder) -> Facts {
        *self.facts.get_or_init(|| {
            let Ok(about) = folder.about(&self.name) else { return (None, None) };
            ((about.nature == Nature::File).then_some(about.length), about.modified.and_then(local))
        })
    }

    fn entry(&self, path: FilePath, folder: &Folder) -> FileEntry {
        let (size, modified) = self.facts(folder);
        FileEntry { path, kind: self.kind, size, modified }
    }
}

/// A file can claim any time, and chrono's own conversion panics on one that it cannot hold.
pub(super) fn local(time: std::time::SystemTime) -> Option<NaiveDateTime> {
    let seconds = time
        .duration_since(std::time::UNIX_EPOCH)
        .ok()?
        .as_secs()
        .try_into()
        .ok()
        .filter(|seconds| *seconds < 1 << 37)?;
    Some(DateTime::from_timestamp(seconds, 0)?.with_timezone(&chrono::Local).naive_local())
}

fn behind_link(roots: &Roots, folder: &Path, link: &Path) -> (FileKind, Facts) {
    let kind = match roots.follow(link).and_then(|target| Ok((std::fs::metadata(&target)?, target)))
    {
        // Followed, it would lead to itself again, for ever.
        Ok((_, target)) if folder.starts_with(&target) => FileKind::CircularLink,
        Ok((metadata, _)) if metadata.is_dir() || metadata.is_file() => {
            let kind = if metadata.is_dir() {
                FileKind::Folder
            } else {
                FileKind::of(&link.to_string_lossy())
            };
            return (
                kind,
                (
                    metadata.is_file().then_some(metadata.len()),
                    metadata.modified().ok().and_then(local),
                ),
            );
        }
        Ok(_) => FileKind::Special,
        Err(_) if is_loop(link) => FileKind::CircularLink,
        Err(_) if roots.is_confined() => FileKind::UnsharedLink,
        Err(_) => FileKind::BrokenLink,
    };
    (kind, (None, None))
}

fn is_loop(link: &Path) -> bool {
    #[cfg(unix)]
    return rustix::fs::stat(link).is_err_and(|error| error == rustix::io::Errno::LOOP);
    #[cfg(not(unix))]
    return link.exists() && std::fs::canonicalize(link).is_err();
}

pub(super) fn read(roots: &Roots, real: &Path, folder: &Folder, cancel: &Job) -> Result<Listing> {
    let mut items = Vec::new();
    for entry in folder.entries()? {
        cancel.check()?;
        let entry = entry?;
        items.extend((!is_ours(&entry.name)).then(|| Item::new(roots, real, entry)));
    }
    items.sort_unstable_by(|a, b| {
        (a.kind != FileKind::Folder, &a.order, &a.name).cmp(&(
            b.kind != FileKind::Folder,
            &b.order,
            &b.name,
        ))
    });
    Ok(Arc::new(items))
}

impl Files {
    /// Runs `take` on the entries that match, in order.
    fn matching<R>(
        &self,
        query: &FolderQuery,
        cancel: &Job,
        take: impl FnOnce(Vec<&Item>, &Folder) -> R,
    ) -> Result<R> {
        let real = self.roots.real(&query.folder)?;
        let folder = self.roots.open(&real)?;
        let listing =
            self.folders.listing(&real, &folder, || read(&self.roots, &real, &folder, cancel))?;
        let filter = text::fold(&query.filter);
        let is_shown =
            |item: &&Item| (query.hidden || !item.is_hidden) && item.folded.contains(&filter);
        let mut items: Vec<&Item> = listing.iter().filter(is_shown).collect();
        if query.sort.iter().any(|(by, _)| matches!(by, FileSort::Size | FileSort::Modified)) {
            for item in &items {
                cancel.check()?;
                item.facts(&folder);
            }
        }
        let by = |a: &Item, b: &Item, (sort, descending): &(FileSort, bool)| {
            let ordering = match sort {
                FileSort::Name => a.order.cmp(&b.order),
                FileSort::Kind => a.kind.label().cmp(b.kind.label()),
                FileSort::Size => a.facts(&folder).0.cmp(&b.facts(&folder).0),
                FileSort::Modified => a.facts(&folder).1.cmp(&b.facts(&folder).1),
            };
            if *descending { ordering.reverse() } else { ordering }
        };
        items.sort_by(|a, b| {
            let folders_first = (a.kind != FileKind::Folder).cmp(&(b.kind != FileKind::Folder));
            query.sort.iter().map(|sort| by(a, b, sort)).fold(folders_first, Ordering::then)
        });
        Ok(take(items, &folder))
    }

    /// How many entries match, and those at these positions.
    pub fn entries(
        &self,
        query: &FolderQuery,
        range: Range<usize>,
        cancel: &Job,
    ) -> Result<(u64, Vec<FileEntry>)> {
        self.matching(query, cancel, |items, folder| {
            let shown = items.iter().take(range.end).skip(range.start);
            (
                items.len() as u64,
                shown.map(|item| item.entry(query.folder.join(item.file_name()), folder)).collect(),
            )
        })
    }

    /// What a tree shows: the folders at these positions, and links that would be endless ones.
    pub fn subfolders(
        &self,
        query: &FolderQuery,
        range: Range<usize>,
        cancel: &Job,
    ) -> Result<Vec<(FileName, FileKind)>> {
        self.matching(query, cancel, |items, _| {
            let folders = items
                .iter()
                .filter(|item| matches!(item.kind, FileKind::Folder | FileKind::CircularLink));
            folders
                .take(range.end)
                .skip(range.start)
                .map(|item| (item.file_name(), item.kind))
                .collect()
        })
    }

    /// The position of the entry with this name or, given `from`, of the next that starts with it.
    pub fn position(
        &self,
        query: &FolderQuery,
        name: &FileName,
        from: Option<usize>,
        cancel: &Job,
    ) -> Result<Option<u64>> {
        let (bytes, prefix) = (name.bytes(), text::fold(&name.to_string()));
        self.matching(query, cancel, |items, _| {
            let start = from.unwrap_or(0).min(items.len());
            let is_it = |item: &Item| {
                if from.is_some() {
                    item.folded.starts_with(&prefix)
                } else {
                    item.name.as_encoded_bytes() == bytes
                }
            };
            (start..items.len()).chain(0..start).find(|&at| is_it(items[at])).map(|at| at as u64)
        })
    }

    /// Looks through the last of these folders for a moment. Gives what matches, and the folders that are still to do.
    ///
    /// It follows no link, so it never goes round in a circle.
    pub fn find(
        &self,
        mut pending: Vec<FilePath>,
        text: &str,
        hidden: bool,
        most: usize,
        cancel: &Job,
    ) -> Result<(Vec<FileEntry>, Vec<FilePath>)> {
        let (started, text, mut found) = (Instant::now(), text::fold(text), Vec::new());
        while let Some(path) = pending.pop() {
            let opened =
                self.roots.real(&path).and_then(|real| Ok((self.roots.open(&real)?, real)));
            // A folder that cannot be read holds nothing that could be opened.
            let Ok((folder, real)) = opened else { continue };
            for entry in folder
                .entries()
                .into_iter()
                .flatten()
                .flatten()
                .filter(|entry| !is_ours(&entry.name))
            {
                cancel.check()?;
                let (is_folder, item) =
                    (entry.nature == Nature::Folder, Item::new(&self.roots, &real, entry));
                if hidden || !item.is_hidden {
                    pending.extend(is_folder.then(|| path.join(item.file_name())));
                    found.extend(
                        (found.len() < most && item.folded.contains(&text))
                            .then(|| item.entry(path.join(item.file_name()), &folder)),
                    );
                }
            }
            if found.len() >= most || started.elapsed() > Duration::from_millis(100) {
                break;
            }
        }
        Ok((found, pending))
    }

    /// One entry, without reading its folder.
    pub fn entry(&self, path: &FilePath) -> Result<FileEntry> {
        let (Some(parent), Some(name)) = (path.parent(), path.0.last()) else {
            let modified = self.roots.open(&self.roots.real(path)?)?.modified()?.and_then(local);
            return Ok(FileEntry {
                path: path.clone(),
                kind: FileKind::Folder,
                size: None,
                modified,
            });
        };
        let (real, name) = (self.roots.real(&parent)?, super::roots::one_name(name)?);
        let folder = self.roots.open(&real)?;
        let entry = Entry { nature: folder.about(&name)?.nature, name, is_hidden: false };
        Ok(Item::new(&self.roots, &real, entry).entry(path.clone(), &folder))
    }
}
