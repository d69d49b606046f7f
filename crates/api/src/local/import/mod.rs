//! Bringing a file's records into the book: all of them, or none.

mod merge;

use std::{fs::File, sync::Arc};

use greenroom_exchange::{Book, Headed, Import, ImportError, Incoming, Progress};
use greenroom_model::{
    ImportOptions, ImportPreview, ImportReport, ImportStage, Layout, List,
    text::counted,
    {self},
};
use tokio::{
    sync::mpsc,
    task::{JoinHandle, spawn_blocking},
};

use self::merge::Merge;
use super::Api;
use crate::{Error, FileToken, Result};

impl From<ImportError> for Error {
    fn from(error: ImportError) -> Self {
        Self::Import(greenroom_model::ImportFailure::Other(error.to_string()))
    }
}

/// A dry run holds the write lock, so a preview tries no file that would take long.
const LARGEST_TRIED: u64 = 10_000_000;

pub async fn import(
    api: &Api,
    list: List,
    token: FileToken,
    options: ImportOptions,
) -> Result<ImportReport> {
    let progress = api.staging.restart_progress(token);
    let (name, file) = match api.open_staged(token).await {
        Ok(staged) => staged,
        // The upload may have gone since this very request was carried out; the book knows.
        Err(error) => return api.store.bulk_add().await.map_err(Error::from).and(Err(error)),
    };
    let file = open(api, list, file, &options, &progress).await?;
    let is_new_mapping = !options.dry_run && (options.forget_map || !options.map.is_empty());
    let mapping = is_new_mapping.then(|| file.mapping());
    let mut report = run(api, list, &name, file, options, progress).await?;
    if let Some((headers, map)) = mapping
        && let Err(error) = api.store.remember_mapping(list, &headers, &map).await
    {
        report.notes.push(format!("The choice of columns could not be remembered: {error}."));
    }
    Ok(report)
}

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

    let ((name, file), progress) =
        (api.open_staged(token).await?, CancelOnDrop(Progress::default()));
    let is_small = file.metadata().is_ok_and(|metadata| metadata.len() <= LARGEST_TRIED);
    let options = ImportOptions { dry_run: true, ..options };
    let file = match open(api, list, file, &options, &progress.0).await {
        Ok(file) => file,
        Err(error) => {
            return Ok(ImportPreview {
                layout: Layout::default(),
                trial: Some(Err(error.to_string())),
            });
        }
    };
    let layout = file.layout();
    let trial = match is_small {
        true => Some(run(api, list, &name, file, options, progress.0.clone()).await),
        false => None,
    };
    Ok(ImportPreview { layout, trial: trial.map(|trial| trial.map_err(|error| error.to_string())) })
}

async fn open(
    api: &Api,
    list: List,
    file: File,
    options: &ImportOptions,
    progress: &Progress,
) -> Result<Headed> {
    if !list.is_imported() {
        return Err(Error::Failed(format!("{} cannot be imported", list.name())));
    }
    let (store, options, progress) = (&api.store, options.clone(), progress.clone());
    let book = Book {
        list,
        steps: store.steps().await?,
        currency: store.settings().await?.currency,
        mappings: store.mappings(list).await?,
        today: greenroom_model::today(),
    };
    Ok(spawn_blocking(move || Headed::open(file, book, options, progress)).await??)
}

async fn run(
    api: &Api,
    list: List,
    name: &str,
    file: Headed,
    options: ImportOptions,
    progress: Progress,
) -> Result<ImportReport> {
    let (store, dry_run, on_match) = (&api.store, options.dry_run, options.on_match);
    let file = spawn_blocking(move || file.survey());
    let file = Arc::new(file.await??);
    let (mut bulk, total, mut pairs) = (store.bulk_add().await?, file.rows(), 0);

    if bulk.start_matching(list).await? {
        let ((mut batches, reader), mut done) = (read(&file), 0);
        while let Some(batch) = batches.recv().await {
            bulk.note_rows(list, &batch.iter().map(|row| &row.record).collect::<Vec<_>>()).await?;
            done += batch.len() as u64;
            progress.reach(ImportStage::Matching, done, Some(total))?;
        }
        reader.await??;
        pairs = bulk.pair(list).await?;
    }
    if !dry_run {
        bulk.prepare(list, total.saturating_sub(pairs)).await?;
    }
    let report = ImportReport::new(list, dry_run);
    let (mut merge, (mut batches, reader)) = (Merge::new(report, on_match, name), read(&file));
    while let Some(batch) = batches.recv().await {
        let done = merge.take(&mut bulk, batch).await?;
        progress.reach(ImportStage::Saving, done, Some(total))?;
    }
    let report = merge.finish(reader.await??, file.has_money())?;
    if dry_run || report.added + report.updated == 0 {
        return Ok(report);
    }
    progress.reach(ImportStage::Indexing, total, None)?;
    bulk.catch_up().await?;
    progress.check()?;
    Ok(bulk
        .commit(format!("Import {}", counted(report.added + report.updated, list.noun())), report)
        .await?)
}

type Reader = JoinHandle<std::result::Result<Vec<String>, ImportError>>;

/// Parses the file on a thread of its own, while the book is written on another.
fn read(file: &Arc<Import>) -> (mpsc::Receiver<Vec<Incoming>>, Reader) {
    let (file, (sender, batches)) = (file.clone(), mpsc::channel(2));
    (batches, spawn_blocking(move || file.read(|batch| sender.blocking_send(batch).is_ok())))
}
