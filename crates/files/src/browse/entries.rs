//! A folder's entries, filtered and sorted as a page asks for them.

use std::{cmp::Ordering, ops::Range};

use greenroom_model::{FileEntry, FileKind, FileName, FilePath, FileSort, FolderQuery, text};

use crate::{
    Result,
    cache::{ListedEntry, read_listing},
    disk::{Entry, Folder, local_time},
    files::Files,
    job::Job,
    names::checked_name,
};

impl Files {
    /// How many entries match, and those at these positions.
    pub fn entries(
        &self,
        query: &FolderQuery,
        range: Range<usize>,
        job: &Job,
    ) -> Result<(u64, Vec<FileEntry>)> {
        self.with_matching(query, job, |entries, folder| {
            let in_range = entries.iter().take(range.end).skip(range.start);
            let shown = in_range
                .map(|entry| entry.to_file_entry(query.folder.join(entry.file_name()), folder));
            (entries.len() as u64, shown.collect())
        })
    }

    /// What a tree shows at these positions: the folders, and the circular links.
    pub fn subfolders(
        &self,
        query: &FolderQuery,
        range: Range<usize>,
        job: &Job,
    ) -> Result<Vec<(FileName, FileKind)>> {
        self.with_matching(query, job, |entries, _| {
            entries
                .iter()
                .filter(|entry| matches!(entry.kind, FileKind::Folder | FileKind::CircularLink))
                .take(range.end)
                .skip(range.start)
                .map(|entry| (entry.file_name(), entry.kind))
                .collect()
        })
    }

    /// The position of the entry with this name or, given `from`, of the next whose name starts
    /// with it. That search wraps round at the end.
    pub fn position(
        &self,
        query: &FolderQuery,
        name: &FileName,
        from: Option<usize>,
        job: &Job,
    ) -> Result<Option<u64>> {
        let exact_name = name.bytes();
        let prefix = text::fold(&name.to_string());
        let is_wanted = |entry: &ListedEntry| match from {
            Some(_) => entry.folded_name.starts_with(&prefix),
            None => entry.name.as_encoded_bytes() == exact_name,
        };
        self.with_matching(query, job, |entries, _| {
            let start = from.unwrap_or(0).min(entries.len());
            let mut positions = (start..entries.len()).chain(0..start);
            positions.find(|&at| is_wanted(entries[at])).map(|at| at as u64)
        })
    }

    /// One entry, without reading its folder.
    pub fn entry(&self, path: &FilePath) -> Result<FileEntry> {
        let (Some(parent), Some(name)) = (path.parent(), path.0.last()) else {
            return self.root_entry(path);
        };
        let real = self.roots.resolve(&parent)?;
        let name = checked_name(name)?;
        let folder = self.roots.open(&real)?;
        let entry_type = folder.metadata(&name)?.entry_type;
        let entry = Entry { name, entry_type, is_hidden: false };
        Ok(ListedEntry::new(&self.roots, &real, entry).to_file_entry(path.clone(), &folder))
    }

    fn root_entry(&self, path: &FilePath) -> Result<FileEntry> {
        let root = self.roots.open(&self.roots.resolve(path)?)?;
        let modified = root.modified()?.and_then(local_time);
        Ok(FileEntry { path: path.clone(), kind: FileKind::Folder, size: None, modified })
    }

    /// Calls `take` with the entries that match a query, in its order, and with their folder.
    fn with_matching<R>(
        &self,
        query: &FolderQuery,
        job: &Job,
        take: impl FnOnce(Vec<&ListedEntry>, &Folder) -> R,
    ) -> Result<R> {
        let real = self.roots.resolve(&query.folder)?;
        let folder = self.roots.open(&real)?;
        let read = || read_listing(&self.roots, &real, &folder, job);
        let listing = self.cache.listing(&real, &folder, read)?;

        let filter = text::fold(&query.filter);
        let mut entries: Vec<&ListedEntry> = listing
            .iter()
            .filter(|entry| query.hidden || !entry.is_hidden)
            .filter(|entry| entry.folded_name.contains(&filter))
            .collect();
        // The details are read before sorting, which could not be stopped halfway.
        if query.sort.iter().any(|(by, _)| matches!(by, FileSort::Size | FileSort::Modified)) {
            for entry in &entries {
                job.check()?;
                entry.details(&folder);
            }
        }
        entries.sort_by(|a, b| compare(a, b, &query.sort, &folder));
        Ok(take(entries, &folder))
    }
}

/// Orders two entries of a folder: folders first, and then by each key of `sort`.
fn compare(
    a: &ListedEntry,
    b: &ListedEntry,
    sort: &[(FileSort, bool)],
    folder: &Folder,
) -> Ordering {
    let mut ordering = (a.kind != FileKind::Folder).cmp(&(b.kind != FileKind::Folder));
    for (by, descending) in sort {
        let ascending = match by {
            FileSort::Name => a.sort_key.cmp(&b.sort_key),
            FileSort::Kind => a.kind.label().cmp(b.kind.label()),
            FileSort::Size => a.details(folder).size.cmp(&b.details(folder).size),
            FileSort::Modified => a.details(folder).modified.cmp(&b.details(folder).modified),
        };
        ordering = ordering.then(if *descending { ascending.reverse() } else { ascending });
    }
    ordering
}
