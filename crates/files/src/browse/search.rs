//! Finding entries by name in a folder and all under it, a little at a time.

use std::time::{Duration, Instant};

use greenroom_model::{FileEntry, FilePath, text};

use crate::{
    Result, cache::ListedEntry, disk::EntryType, files::Files, job::Job, names::is_reserved,
};

/// After this long, a call to [`Files::find`] finishes the folder that it is in and returns.
const TIME_SLICE: Duration = Duration::from_millis(100);

impl Files {
    /// Searches the `pending` folders for a moment, taking them as a stack. Returns at most `limit`
    /// entries with `text` in their name, and the folders that are still to be searched.
    ///
    /// No link is followed, so the search never goes round in a circle.
    pub fn find(
        &self,
        mut pending: Vec<FilePath>,
        text: &str,
        with_hidden: bool,
        limit: usize,
        job: &Job,
    ) -> Result<(Vec<FileEntry>, Vec<FilePath>)> {
        let started = Instant::now();
        let text = text::fold(text);
        let mut found = Vec::new();
        while let Some(path) = pending.pop() {
            // A folder that cannot be read is skipped: it holds nothing that could be opened.
            let Ok(real) = self.roots.resolve(&path) else { continue };
            let Ok(folder) = self.roots.open(&real) else { continue };
            for entry in folder.readable_entries() {
                if is_reserved(&entry.name) {
                    continue;
                }
                job.check()?;
                let is_folder = entry.entry_type == EntryType::Folder;
                let entry = ListedEntry::new(&self.roots, &real, entry);
                if entry.is_hidden && !with_hidden {
                    continue;
                }
                if is_folder {
                    pending.push(path.join(entry.file_name()));
                }
                if found.len() < limit && entry.folded_name.contains(&text) {
                    found.push(entry.to_file_entry(path.join(entry.file_name()), &folder));
                }
            }
            if found.len() >= limit || started.elapsed() > TIME_SLICE {
                break;
            }
        }
        Ok((found, pending))
    }
}
