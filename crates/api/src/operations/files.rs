//! Browsing and changing the shared folders.

use std::ops::Range;

#[cfg(feature = "local")]
use greenroom_files::FileError;
use greenroom_model::{
    FileEntry, FileKind, FileName, FilePath, FolderQuery, OnNameConflict, Preview, TrashEntry,
};

use super::declare::operations;
use crate::{Api, FileToken, RequestId, Result, TransferSource};
#[cfg(feature = "local")]
use crate::{
    limits::{MOST_IDS, MOST_ROWS, check_count, check_range},
    local::files::{links, transfers},
};

operations!(
    /// The names of the folders at the top of the tree.
    #[operation(Read, Minute)]
    async fn file_roots(api: &Api) -> Result<Vec<FileName>> {
        Ok(api.files.roots.names())
    }

    /// A folder's subfolders at these positions, for the tree.
    #[operation(Read, Minute)]
    async fn subfolders(
        api: &Api,
        query: FolderQuery,
        range: Range<u64>,
    ) -> Result<Vec<(FileName, FileKind)>> {
        check_range(&range, MOST_IDS)?;
        let range = to_index(range.start)..to_index(range.end);
        api.with_files(move |files, job| files.subfolders(&query, range, job)).await
    }

    /// How many of a folder's entries match, and those at these positions.
    #[operation(Read, Minute)]
    async fn folder_entries(
        api: &Api,
        query: FolderQuery,
        range: Range<u64>,
    ) -> Result<(u64, Vec<FileEntry>)> {
        check_range(&range, MOST_ROWS)?;
        let range = to_index(range.start)..to_index(range.end);
        api.with_files(move |files, job| files.entries(&query, range, job)).await
    }

    /// The position of the entry with this name or, given `from`, of the next that starts with it.
    #[operation(Read, Minute)]
    async fn file_position(
        api: &Api,
        query: FolderQuery,
        name: FileName,
        from: Option<u64>,
    ) -> Result<Option<u64>> {
        let from = from.map(to_index);
        api.with_files(move |files, job| files.position(&query, &name, from, job)).await
    }

    /// The kind, size and time of one entry.
    #[operation(Read, Minute)]
    async fn file_entry(api: &Api, path: FilePath) -> Result<FileEntry> {
        api.with_files(move |files, _| files.entry(&path)).await
    }

    /// The entry that a typed path leads to.
    #[operation(Read, Minute)]
    async fn locate(api: &Api, text: String) -> Result<FileEntry> {
        api.with_files(move |files, _| files.entry(&files.roots.parse_typed(&text)?)).await
    }

    /// What can be shown of a file. `page` is for a PDF, and counts from 0.
    #[operation(Read, Minute)]
    async fn preview(api: &Api, path: FilePath, page: usize) -> Result<Preview> {
        api.with_files(move |files, _| files.preview(&path, page)).await
    }

    /// Searches under these folders for a moment. Gives the entries with `text` in their name, and
    /// the folders that are still to be searched.
    #[operation(Read, Minute)]
    async fn find_files(
        api: &Api,
        folders: Vec<FilePath>,
        text: String,
        hidden: bool,
    ) -> Result<(Vec<FileEntry>, Vec<FilePath>)> {
        check_count(folders.len() as u64, MOST_ROWS)?;
        let limit = MOST_ROWS as usize;
        api.with_files(move |files, job| files.find(folders, &text, hidden, limit, job)).await
    }

    /// Keeps these folders watched. Gives for each a number that changes when the folder does, or
    /// `None` if it cannot be watched.
    #[operation(Read, Minute)]
    async fn folder_stamps(api: &Api, open: Vec<FilePath>) -> Result<Vec<Option<u64>>> {
        check_count(open.len() as u64, MOST_ROWS)?;
        api.with_files(move |files, _| Ok(files.stamps(&open))).await
    }

    /// Has these folders read again, whether or not a change was noticed.
    #[operation(Read, Minute)]
    async fn refresh_folders(api: &Api, open: Vec<FilePath>) -> Result<()> {
        check_count(open.len() as u64, MOST_ROWS)?;
        api.with_files(move |files, _| {
            files.refresh(&open);
            Ok(())
        })
        .await
    }

    /// Makes a shared file ready to be downloaded or imported, if it can be opened.
    #[operation(Read, Minute)]
    async fn stage_file(api: &Api, path: FilePath) -> Result<FileToken> {
        let path = api.with_files(move |files, _| files.open(&path).map(|_| path)).await?;
        Ok(api.stage_shared(path))
    }

    /// Makes a folder with the name that the user typed, and gives its path.
    #[operation(Write, Minute)]
    async fn create_folder(api: &Api, parent: FilePath, name: String) -> Result<FilePath> {
        let name = FileName::typed(&name).map_err(FileError::Name)?;
        api.with_files(move |files, _| files.create_folder(&parent, name)).await
    }

    /// Renames an entry, and gives its new path. Records' links follow it.
    #[operation(Write, Minute)]
    async fn rename_file(api: &Api, path: FilePath, name: String) -> Result<FilePath> {
        links::rename(api, path, &name).await
    }

    /// Adds, copies or moves an entry into a folder. Gives its new path, or `None` if its name is
    /// taken and the user is to be asked. `job` is the id by which `follow_job` finds the work.
    #[operation(Write, Day)]
    async fn put_file(
        api: &Api,
        what: TransferSource,
        folder: FilePath,
        on_name_conflict: OnNameConflict,
        job: RequestId,
    ) -> Result<Option<FilePath>> {
        transfers::put(api, what, folder, on_name_conflict, job).await
    }

    /// The bytes done and planned of an upload or a copy, while it runs. `stop` also cancels it.
    #[operation(Read, Minute)]
    async fn follow_job(api: &Api, job: RequestId, stop: bool) -> Result<Option<(u64, u64)>> {
        let Some(job) = api.jobs.find(job) else { return Ok(None) };
        if stop {
            job.cancel();
        }
        Ok(Some(job.progress()))
    }

    /// Moves an entry to the bin.
    #[operation(Write, Day)]
    async fn delete_file(api: &Api, path: FilePath) -> Result<()> {
        api.with_files(move |files, _| files.delete(&path)).await
    }

    /// The latest entries in the roots' own bins.
    #[operation(Read, Minute)]
    async fn deleted_files(api: &Api) -> Result<Vec<TrashEntry>> {
        api.with_files(move |files, _| Ok(files.deleted(MOST_ROWS as usize))).await
    }

    /// Takes an entry out of a root's bin, and gives the path that it now has.
    #[operation(Write, Minute)]
    async fn put_back(api: &Api, root: FileName, id: FileName) -> Result<FilePath> {
        api.with_files(move |files, _| files.put_back(&root, id)).await
    }
);

/// A position as an index into a listing. One that does not fit is past the end.
#[cfg(feature = "local")]
fn to_index(position: u64) -> usize {
    usize::try_from(position).unwrap_or(usize::MAX)
}
