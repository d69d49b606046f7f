//! Operations that move many records between a file and the book.

use std::{
    io::{self, Write},
    path::PathBuf,
};

use dioxus::html::FileData;
use tokio::{sync::mpsc, task::spawn_blocking};

use super::{Api, Error, Result};
use crate::{
    exchange::{Batch, Exporter, Import, Sample},
    model::{
        self, CustomerId, ExportFormat, ImportOptions, ImportReport, List, OnMatch, Record,
        text::{counted, quoted},
    },
    store::{Store, StoreError},
};

/// Why an export stopped.
#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error(transparent)]
    Book(#[from] StoreError),
    #[error("the export could not be written: {0}")]
    Output(#[from] io::Error),
}

impl Api {
    /// Imports a file that the user chose in a page.
    pub async fn import_chosen(
        &self,
        list: List,
        file: FileData,
        options: ImportOptions,
    ) -> Result<ImportReport> {
        self.import(list, file.path(), options).await
    }

    /// Adds all of a file's records, or none.
    pub async fn import(
        &self,
        list: List,
        path: PathBuf,
        options: ImportOptions,
    ) -> Result<ImportReport> {
        super::write(import(self.store.clone(), list, path, options)).await
    }

    /// Writes a whole list in order of creation, and returns how many records that was.
    pub async fn export(
        &self,
        list: List,
        format: ExportFormat,
        out: impl Write,
        for_spreadsheets: bool,
    ) -> std::result::Result<u64, ExportError> {
        let mut exporter = Exporter::new(list, format, out, for_spreadsheets)?;
        self.store
            .for_each(list, |record| exporter.write(&record).map_err(ExportError::Output))
            .await?;
        Ok(exporter.finish()?)
    }
}

async fn import(
    store: Store,
    list: List,
    path: PathBuf,
    options: ImportOptions,
) -> Result<ImportReport> {
    let (dry_run, on_match) = (options.dry_run, options.on_match);
    let file =
        spawn_blocking(move || Import::open(&path, list, &options, model::today())).await??;
    let ignored_columns = file.ignored_columns();
    let mut bulk = store.bulk_add().await?;
    bulk.prepare(list, file.rows()).await?;

    // The file is parsed on one thread while the book is written on another.
    let (sender, mut batches) = mpsc::channel(2);
    let reader = spawn_blocking(move || file.read(|batch| sender.blocking_send(batch).is_ok()));
    let (mut added, mut matched, mut first_match) = (0, 0, None);
    while let Some(Batch { mut records, lines }) = batches.recv().await {
        if on_match != Some(OnMatch::Add) {
            let known = bulk.already_there(&records).await?;
            first_match =
                first_match.or(known.first().map(|&at| (lines[at], quoted(records[at].name()))));
            matched += known.len() as u64;
            let mut indexes = 0..;
            records.retain(|_| {
                indexes.next().is_some_and(|index| known.binary_search(&index).is_err())
            });
        }
        added += records.len() as u64;
        if !dry_run {
            bulk.add(list, &records).await?;
        }
    }
    let notes = reader.await??;
    if let (Some((line, name)), None) = (first_match, on_match) {
        return Err(Error::Failed(format!(
            "the book already has {} of this file with the same code and name, such as {name} on line {line}; \
             leave them out with --on-match skip, or add them again with --on-match add",
            counted(matched, "row")
        )));
    }
    if !dry_run && added > 0 {
        bulk.commit().await?;
    }
    Ok(ImportReport { list, dry_run, added, skipped: matched, ignored_columns, notes })
}

pub(super) async fn add_sample(store: &Store, customers: u64) -> Result<u64> {
    const BATCH: u64 = 1_000;
    let mut bulk = store.bulk_add().await?;
    if !bulk.is_book_empty().await? {
        return Err(Error::Failed(
            "sample data goes only into an empty book, and this one has records".into(),
        ));
    }
    let mut sample = Sample::new(model::today());
    let artists: Vec<Record> = (1..=Sample::ARTISTS).map(|number| sample.artist(number)).collect();
    bulk.add(List::Artists, &artists).await?;

    bulk.prepare(List::Customers, customers).await?;
    let mut entries = Vec::new();
    for first in (1..=customers).step_by(BATCH as usize) {
        let numbers = first..=customers.min(first + BATCH - 1);
        let records: Vec<Record> = numbers.clone().map(|number| sample.customer(number)).collect();
        for (number, id) in numbers.zip(bulk.add(List::Customers, &records).await?) {
            if number <= Sample::WITH_HISTORY {
                entries.extend(sample.history(CustomerId(id)));
            }
        }
    }
    for entry in &entries {
        bulk.post(entry).await?;
    }
    bulk.commit().await?;
    Ok(Sample::ARTISTS)
}
