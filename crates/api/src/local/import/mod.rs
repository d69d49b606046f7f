//! Bringing a file's records into the book: all of them, or none.

mod merge;
mod parties;
mod refusals;
mod totals;

use std::{fs::File, sync::Arc};

use greenroom_exchange::{ImportContext, IncomingRecord, OpenedFile, Progress, ScannedFile};
use greenroom_model::{
    ColumnLayout, ImportFailure, ImportNote, ImportOptions, ImportPreview, ImportReport,
    ImportStage, List, text::counted,
};
use tokio::{
    sync::mpsc,
    task::{JoinHandle, spawn_blocking},
};

use self::merge::Merge;
use super::Api;
use crate::{Error, FileToken, Result};

impl From<ImportFailure> for Error {
    fn from(failure: ImportFailure) -> Self {
        Self::Import(failure)
    }
}

/// A dry run holds the write lock, so a preview tries no file that would take long.
const MAX_TRIAL_BYTES: u64 = 10_000_000;
/// The number of batches by which reading the file may run ahead of writing the book.
const BATCHES_AHEAD: usize = 2;

/// Imports a staged file, and remembers the mapping of its columns if the user gave one.
pub async fn import(
    api: &Api,
    list: List,
    token: FileToken,
    options: ImportOptions,
) -> Result<ImportReport> {
    let progress = api.staging.restart_progress(token);
    let (name, file) = match api.open_staged(token).await {
        Ok(staged) => staged,
        Err(error) => {
            // The upload may be gone because this very request has been carried out already.
            // If so, starting a change fails with the answer that the book has kept.
            api.store.bulk_add().await?;
            return Err(error);
        }
    };
    let file = open(api, list, file, &options, &progress).await?;
    let is_new_mapping = !options.dry_run && (options.forget_map || !options.map.is_empty());
    let mapping = is_new_mapping.then(|| file.mapping());
    let mut report = run(api, list, &name, file, options, progress).await?;
    if let Some((headers, map)) = mapping
        && let Err(error) = api.store.remember_mapping(list, &headers, &map).await
    {
        report.notes.push(ImportNote::MappingNotSaved(error.into()));
    }
    Ok(report)
}

/// Finds a staged file's columns, and makes a dry run unless the file is large.
pub async fn preview(
    api: &Api,
    list: List,
    token: FileToken,
    options: ImportOptions,
) -> Result<ImportPreview> {
    struct CancelOnDrop(Progress);

    impl Drop for CancelOnDrop {
        fn drop(&mut self) {
            self.0.cancel();
        }
    }

    let (name, file) = api.open_staged(token).await?;
    let progress = CancelOnDrop(Progress::default());
    let is_small = file.metadata().is_ok_and(|metadata| metadata.len() <= MAX_TRIAL_BYTES);
    let options = ImportOptions { dry_run: true, ..options };
    let file = match open(api, list, file, &options, &progress.0).await {
        Ok(file) => file,
        Err(error) => return failed_preview(ColumnLayout::default(), error),
    };
    let layout = file.layout();
    if !is_small {
        return Ok(ImportPreview { layout, trial: None });
    }
    match run(api, list, &name, file, options, progress.0.clone()).await {
        Ok(report) => Ok(ImportPreview { layout, trial: Some(Ok(report)) }),
        Err(error) => failed_preview(layout, error),
    }
}

/// A preview that shows a failure beside the columns, so that the user can correct them.
fn failed_preview(layout: ColumnLayout, error: Error) -> Result<ImportPreview> {
    let failure = match error {
        Error::Import(failure) => failure,
        Error::Book(error) => ImportFailure::Book(error),
        other => return Err(other),
    };
    Ok(ImportPreview { layout, trial: Some(Err(failure)) })
}

/// Opens the file and finds its header.
async fn open(
    api: &Api,
    list: List,
    file: File,
    options: &ImportOptions,
    progress: &Progress,
) -> Result<OpenedFile> {
    if !list.is_imported() {
        return Err(ImportFailure::NotImportable(list, None).into());
    }
    if options.history && !list.takes_history() {
        return Err(ImportFailure::NoHistory(list).into());
    }
    let store = &api.store;
    let options = options.clone();
    let progress = progress.clone();
    let context = ImportContext {
        list,
        steps: store.steps().await?,
        currency: store.settings().await?.currency,
        mappings: store.mappings(list).await?,
        today: greenroom_model::today(),
    };
    Ok(spawn_blocking(move || OpenedFile::open(file, context, options, progress)).await??)
}

/// Reads the rows into the book in one transaction, which a dry run does not commit.
async fn run(
    api: &Api,
    list: List,
    name: &str,
    file: OpenedFile,
    options: ImportOptions,
    progress: Progress,
) -> Result<ImportReport> {
    let file = Arc::new(spawn_blocking(move || file.scan()).await??);
    let mut merge = Merge::new(list, &options, name, api.store.settings().await?.closed_until);
    let mut bulk = api.store.bulk_add().await?;
    let total = file.rows();
    let mut pairs = 0;

    if bulk.start_matching(list).await? {
        let (mut batches, reader) = spawn_reader(&file);
        let mut done = 0;
        while let Some(batch) = batches.recv().await {
            bulk.add_rows_to_match(list, &batch.iter().map(|row| &row.record).collect::<Vec<_>>())
                .await?;
            done += batch.len() as u64;
            progress.report(ImportStage::Matching, done, Some(total))?;
        }
        reader.await??;
        pairs = bulk.match_rows(list).await?;
    }
    if merge.writes_rows() {
        bulk.prepare(list, total.saturating_sub(pairs)).await?;
    }
    let (mut batches, reader) = spawn_reader(&file);
    while let Some(batch) = batches.recv().await {
        let done = merge.add_batch(&mut bulk, batch).await?;
        progress.report(ImportStage::Saving, done, Some(total))?;
    }
    let file_notes = reader.await??;
    let has_changes = merge.check()?;
    if has_changes && merge.writes_rows() {
        progress.report(ImportStage::Indexing, total, None)?;
        merge.add_posted(bulk.finish_list().await?);
    }
    let report = merge.finish(&mut bulk, file_notes, file.has_money()).await?;
    if !has_changes {
        return Ok(report);
    }
    if options.dry_run {
        bulk.check().await?;
        return Ok(report);
    }
    progress.check()?;
    let label = format!("Import {}", counted(report.added + report.updated, list.noun()));
    Ok(bulk.commit(label, report).await?)
}

/// The thread that reads a file. It ends with the notes on that file.
type ReaderThread = JoinHandle<std::result::Result<Vec<ImportNote>, ImportFailure>>;

/// Parses the file on a thread of its own, while the book is written on another.
fn spawn_reader(file: &Arc<ScannedFile>) -> (mpsc::Receiver<Vec<IncomingRecord>>, ReaderThread) {
    let file = file.clone();
    let (sender, batches) = mpsc::channel(BATCHES_AHEAD);
    let reader = spawn_blocking(move || file.read(|batch| sender.blocking_send(batch).is_ok()));
    (batches, reader)
}
