//! Writing records to a file.

use std::{
    fs,
    io::{
        Write, {self},
    },
    path::Path,
};

use greenroom_exchange::{
    ExportContext, Exporter, LedgerWriter, invoice_xml, table_pdf, write_table,
};
use greenroom_model::{Export, ExportFormat, RecordId, Report};
use greenroom_store::StoreError;

use super::{
    Api,
    invoices::{off_thread, print},
};
use crate::{Error, FileToken, Result};

/// Why an export stopped.
#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error(transparent)]
    Book(#[from] StoreError),
    #[error("the export could not be written: {0}")]
    Output(#[from] io::Error),
    #[error("{0}")]
    Refused(String),
}

type Exported<T> = std::result::Result<T, ExportError>;

impl From<ExportError> for Error {
    fn from(error: ExportError) -> Self {
        match &error {
            ExportError::Book(error) => error.log(),
            ExportError::Output(error) => tracing::error!("Output: {}", error.kind()),
            ExportError::Refused(_) => {}
        }
        Self::Failed(error.to_string())
    }
}

impl Api {
    /// Exports to a file, which is replaced only once the new one is whole.
    pub async fn export_to_file(&self, export: &Export, path: &Path) -> Exported<u64> {
        // Through a link, it is the link's target that is replaced.
        let path = greenroom_system::paths::resolved(path).unwrap_or_else(|_| path.to_owned());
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
    ) -> Exported<u64> {
        let (query, format) = match export {
            Export::Records(query, format) => (query, *format),
            Export::Report(report, format) => {
                return self.export_report(*report, *format, out, for_spreadsheets).await;
            }
            Export::Document(id, _, format) => {
                return self.export_document(*id, *format, out).await.map(|()| 1);
            }
            Export::Ledger(format) => {
                return self.export_ledger(*format, out, for_spreadsheets).await;
            }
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

    async fn export_report(
        &self,
        report: Report,
        format: ExportFormat,
        mut out: impl Write + Send,
        for_spreadsheets: bool,
    ) -> Exported<u64> {
        let table = self.store.report(report).await?;
        let count = table.count;
        if format == ExportFormat::Pdf {
            let (agency, formats) =
                (self.store.agency().await?.0, self.store.settings().await?.formats());
            out.write_all(
                &off_thread(move || table_pdf(&table, &agency, formats))
                    .await
                    .map_err(ExportError::Refused)?
                    .pdf,
            )?;
            out.flush()?;
        } else {
            write_table(&table, report.name(), format, out, for_spreadsheets)?;
        }
        Ok(count)
    }

    async fn export_document(
        &self,
        id: RecordId,
        format: ExportFormat,
        mut out: impl Write,
    ) -> Exported<()> {
        let document = self.store.document(id).await?;
        let bytes = match format {
            ExportFormat::Pdf => print(self, document)
                .await
                .map(|printed| printed.pdf)
                .map_err(|error| error.to_string()),
            ExportFormat::Xml => invoice_xml(&document).map(String::into_bytes),
            _ => Err("an invoice is written as pdf or xml".into()),
        };
        out.write_all(&bytes.map_err(ExportError::Refused)?)?;
        Ok(out.flush()?)
    }

    async fn export_ledger(
        &self,
        format: ExportFormat,
        out: impl Write + Send,
        for_spreadsheets: bool,
    ) -> Exported<u64> {
        let (currency, expected) =
            (self.store.settings().await?.currency, self.store.entries().await?);
        let (mut writer, mut count) =
            (LedgerWriter::new(format, currency, expected, out, for_spreadsheets)?, 0);
        let write = |line| {
            count += 1;
            writer.write(&line).map_err(ExportError::Output)
        };
        self.store.for_each_entry(write).await?;
        writer.finish()?;
        Ok(count)
    }
}

pub async fn stage_export(api: &Api, export: Export) -> Result<(FileToken, u64)> {
    let (file, path) = tempfile::NamedTempFile::new().map_err(ExportError::Output)?.into_parts();
    let count = api.export(&export, file, true).await?;
    let (stem, extension) = export.file_name();
    Ok((api.stage_temporary(format!("{stem}.{extension}"), path), count))
}
