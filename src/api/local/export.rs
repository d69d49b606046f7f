//! Writing records to a file.

use std::{
    fs,
    io::{self, Write},
    path::Path,
};

use super::Api;
use crate::{
    api::{Error, FileToken, Result},
    exchange::{ExportContext, Exporter, write_statement},
    model::{CustomerId, Export, Money},
    store::StoreError,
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
        match &error {
            ExportError::Book(error) => error.log(),
            ExportError::Output(error) => tracing::error!("Output: {}", error.kind()),
        }
        Self::Failed(error.to_string())
    }
}

impl Api {
    /// Exports to a file, which is replaced only once the new one is whole.
    pub async fn export_to_file(
        &self,
        export: &Export,
        path: &Path,
    ) -> std::result::Result<u64, ExportError> {
        // Through a link, it is the link's target that is replaced.
        let path = crate::system::paths::resolved(path).unwrap_or_else(|_| path.to_owned());
        if self.files.is_of_book(&path) {
            return Err(io::Error::other("that file is the book itself, or its log").into());
        }
        let existing = fs::metadata(&path).ok();
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            return self
                .export(export, fs::OpenOptions::new().write(true).open(path)?, false)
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
        let count = self.export(export, draft.as_file(), true).await?;
        draft.as_file().sync_all()?;
        draft.persist(path).map_err(|failure| failure.error)?;
        Ok(count)
    }

    /// Writes the records that match, and returns how many records that was.
    pub async fn export(
        &self,
        export: &Export,
        out: impl Write + Send,
        for_spreadsheets: bool,
    ) -> std::result::Result<u64, ExportError> {
        let (query, format) = match export {
            Export::Records(query, format) => (query, *format),
            Export::Statement(customer) => return self.export_statement(*customer, out).await,
        };
        let (store, list) = (&self.store, query.filter.list);
        let context = ExportContext {
            list,
            count: store.count(&query.filter).await?,
            steps: store.steps().await?,
            rules: store.rules(list).await?,
            book: store.uid().await?,
        };
        let mut exporter = Exporter::new(context, format, out, for_spreadsheets)?;
        store
            .for_each(query, |saved, codes| {
                exporter.write(&saved, &codes).map_err(ExportError::Output)
            })
            .await?;
        Ok(exporter.finish()?)
    }

    async fn export_statement(
        &self,
        id: CustomerId,
        out: impl Write,
    ) -> std::result::Result<u64, ExportError> {
        let opening_balance = self.store.opening_balance(id).await?;
        let entries = self.store.history(id, 0..u64::MAX).await?;
        // From the entries where it can be, which were all read at one moment.
        let opening = entries
            .last()
            .map(|first| Money::from_minor(first.balance.minor() - first.change.minor()));
        write_statement(out, opening.unwrap_or(opening_balance), &entries)?;
        Ok(entries.len() as u64)
    }
}

pub async fn stage_export(api: &Api, export: Export) -> Result<(FileToken, u64)> {
    let (file, path) = tempfile::NamedTempFile::new().map_err(ExportError::Output)?.into_parts();
    let count = api.export(&export, file, true).await?;
    let (stem, extension) = export.file_name();
    Ok((api.stage_temporary(format!("{stem}.{extension}"), path), count))
}
