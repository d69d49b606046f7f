//! Operations that move many records between a file and the book.

use std::{
    fs,
    io::{self, Write},
    path::Path,
};
use tokio::{sync::mpsc, task::spawn_blocking};

use super::Api;
use crate::{
    api::{Error, FileToken, Result},
    exchange::{Batch, Exporter, Import, Sample},
    model::{
        self, CustomerId, ExportFormat, ImportOptions, ImportReport, List, OnMatch, Party, Record,
        RecordId,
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

impl From<ExportError> for Error {
    fn from(error: ExportError) -> Self {
        Self::Failed(error.to_string())
    }
}

impl Api {
    /// Exports to a file, which is replaced only once the new one is whole.
    pub async fn export_to_file(
        &self,
        list: List,
        format: ExportFormat,
        path: &Path,
    ) -> std::result::Result<u64, ExportError> {
        // Through a link, it is the link's target that is replaced.
        let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        if self.files.is_of_book(&path) {
            return Err(io::Error::other("that file is the book itself, or its log").into());
        }
        let existing = fs::metadata(&path).ok();
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            return self
                .export(list, format, fs::OpenOptions::new().write(true).open(path)?, false)
                .await;
        }
        let folder =
            path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let draft = tempfile::Builder::new()
            .prefix(".greenroom-")
            .make_in(folder, |path| fs::File::create_new(path))?;
        if let Some(existing) = existing {
            draft.as_file().set_permissions(existing.permissions())?;
        }
        let count = self.export(list, format, draft.as_file(), true).await?;
        draft.as_file().sync_all()?;
        draft.persist(path).map_err(|failure| failure.error)?;
        Ok(count)
    }

    /// Writes a whole list in order of creation, and returns how many records that was.
    pub async fn export(
        &self,
        list: List,
        format: ExportFormat,
        out: impl Write,
        for_spreadsheets: bool,
    ) -> std::result::Result<u64, ExportError> {
        let mut exporter = Exporter::new(
            list,
            format,
            self.store.steps().await?,
            self.store.uid().await?,
            out,
            for_spreadsheets,
        )?;
        self.store
            .for_each(list, |record| exporter.write(&record).map_err(ExportError::Output))
            .await?;
        Ok(exporter.finish()?)
    }
}

pub async fn stage_export(api: &Api, list: List, format: ExportFormat) -> Result<(FileToken, u64)> {
    let (file, path) = tempfile::NamedTempFile::new().map_err(ExportError::Output)?.into_parts();
    let count = api.export(list, format, file, true).await?;
    Ok((api.stage_temporary(format.file_name(list), path), count))
}

pub async fn import(
    api: &Api,
    list: List,
    token: FileToken,
    options: ImportOptions,
) -> Result<ImportReport> {
    let store = &api.store;
    let staged = match api.open_staged(token).await {
        Ok((_, staged)) => staged,
        // The upload may have gone since this very request was carried out; the book knows.
        Err(error) => return store.bulk_add().await.map_err(Error::from).and(Err(error)),
    };
    let (dry_run, on_match) = (options.dry_run, options.on_match);
    let file =
        spawn_blocking(move || Import::open(staged, list, &options, model::today())).await??;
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
    let report = ImportReport { list, dry_run, added, skipped: matched, ignored_columns, notes };
    Ok(if !dry_run && added > 0 { bulk.commit(report).await? } else { report })
}

pub async fn add_sample(store: &Store, customers: u64, bookings: u64) -> Result<u64> {
    const BATCH: u64 = 1_000;
    let mut bulk = store.bulk_add().await?;
    if !bulk.is_book_empty().await? {
        return Err(Error::Failed(
            "sample data goes only into an empty book, and this one has records".into(),
        ));
    }
    let mut sample = Sample::new(model::today());
    let artists: Vec<Record> = (1..=Sample::ARTISTS).map(|number| sample.artist(number)).collect();
    let artists = parties(&bulk.add(List::Artists, &artists).await?, &artists);

    bulk.prepare(List::Customers, customers).await?;
    let (mut entries, mut clients) = (Vec::new(), Vec::new());
    for first in (1..=customers).step_by(BATCH as usize) {
        let numbers = first..=customers.min(first + BATCH - 1);
        let records: Vec<Record> = numbers.clone().map(|number| sample.customer(number)).collect();
        let ids = bulk.add(List::Customers, &records).await?;
        if first <= bookings {
            clients.extend(parties(&ids, &records));
        }
        for (number, id) in numbers.zip(ids) {
            if number <= Sample::WITH_HISTORY {
                entries.extend(sample.history(CustomerId(id)));
            }
        }
    }
    for entry in &entries {
        bulk.post(entry).await?;
    }
    bulk.prepare(List::Bookings, bookings).await?;
    for first in (0..bookings).step_by(BATCH as usize) {
        let mut records: Vec<Record> = (first..bookings.min(first + BATCH))
            .filter_map(|_| sample.booking(&artists, &clients))
            .collect();
        records.sort_by_key(|record| record.booking().map(|booking| booking.start));
        bulk.add(List::Bookings, &records).await?;
    }
    Ok(bulk.commit(Sample::ARTISTS).await?)
}

fn parties(ids: &[RecordId], records: &[Record]) -> Vec<Party> {
    ids.iter()
        .zip(records)
        .map(|(id, record)| Party { id: *id, name: record.name().to_owned() })
        .collect()
}
