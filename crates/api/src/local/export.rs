//! Writing records, reports, invoices and the ledger to a file.

use std::{
    fs,
    io::{self, Write},
    path::Path,
};

use greenroom_exchange::{ExportContext, Exporter, LedgerWriter, invoice_xml, write_table};
use greenroom_files::FileError;
use greenroom_model::{Export, ExportFormat, Query, RecordId, Report};
use greenroom_store::StoreError;

use super::{
    api::Api,
    invoices::{print, print_report},
    tasks::BoxFuture,
};
use crate::{Error, FileToken, OperationError, Result};

/// Why an export stopped. It keeps the `io::Error`, so that a command can ignore a closed pipe.
#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error(transparent)]
    Book(#[from] StoreError),
    #[error("the export could not be written: {0}")]
    Output(#[from] io::Error),
    /// What was asked for cannot be made in that format.
    #[error(transparent)]
    Refused(Error),
}

impl From<ExportError> for Error {
    fn from(error: ExportError) -> Self {
        match error {
            ExportError::Book(error) => {
                error.log();
                Self::Book(error.into())
            }
            ExportError::Output(error) => {
                tracing::error!("Output: {}", error.kind());
                OperationError::ExportNotWritten { reason: error.to_string() }.into()
            }
            ExportError::Refused(error) => error,
        }
    }
}

/// How many records were written, or why the export stopped.
type ExportResult = std::result::Result<u64, ExportError>;
type Output<'a> = &'a mut (dyn Write + Send);

impl Api {
    /// Exports to a file, which is replaced only once the new one is whole.
    pub fn export_to_file<'a>(
        &'a self,
        export: &'a Export,
        path: &'a Path,
    ) -> BoxFuture<'a, ExportResult> {
        Box::pin(write_to_file(self, export, path))
    }

    /// Exports to any writer, and gives the number of records.
    ///
    /// `for_spreadsheets` starts CSV with the byte-order mark that Excel needs to read UTF-8.
    pub async fn export(
        &self,
        export: &Export,
        mut out: impl Write + Send,
        for_spreadsheets: bool,
    ) -> ExportResult {
        self.export_boxed(export, &mut out, for_spreadsheets).await
    }

    /// The body of [`Self::export`]. It is not generic, so that it is compiled in this crate.
    fn export_boxed<'a>(
        &'a self,
        export: &'a Export,
        out: Output<'a>,
        for_spreadsheets: bool,
    ) -> BoxFuture<'a, ExportResult> {
        match export {
            Export::Records(query, format) => {
                Box::pin(write_records(self, query, *format, out, for_spreadsheets))
            }
            Export::Report(report, format) => {
                Box::pin(write_report(self, *report, *format, out, for_spreadsheets))
            }
            Export::Document(id, _, format) => Box::pin(write_document(self, *id, *format, out)),
            Export::Ledger(format) => Box::pin(write_ledger(self, *format, out, for_spreadsheets)),
        }
    }
}

/// Exports to a temporary file. Gives the file, and the number of records.
pub async fn stage_export(api: &Api, export: Export) -> Result<(FileToken, u64)> {
    let (file, path) = tempfile::NamedTempFile::new().map_err(ExportError::Output)?.into_parts();
    let count = api.export(&export, file, true).await?;
    let (stem, extension) = export.file_name();
    Ok((api.stage_temporary(format!("{stem}.{extension}"), path), count))
}

async fn write_to_file(api: &Api, export: &Export, path: &Path) -> ExportResult {
    // If the path is a link, its target is what is replaced.
    let path = greenroom_system::paths::resolved(path).unwrap_or_else(|_| path.to_owned());
    if api.files.is_book_file(&path) {
        return Err(io::Error::other(FileError::WouldOverwriteBook).into());
    }
    let existing = fs::metadata(&path).ok();
    // A pipe or a device cannot be replaced, so it is written to.
    if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        let device = fs::OpenOptions::new().write(true).open(path)?;
        return api.export(export, device, false).await;
    }
    let folder = match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    };
    let temporary = tempfile::Builder::new()
        .prefix(".greenroom-")
        .make_in(folder, |path| fs::File::create_new(path))?;
    if let Some(existing) = existing {
        temporary.as_file().set_permissions(existing.permissions())?;
    }
    let count = api.export(export, temporary.as_file(), true).await?;
    temporary.as_file().sync_all()?;
    temporary.persist(path).map_err(|failure| failure.error)?;
    Ok(count)
}

async fn write_records(
    api: &Api,
    query: &Query,
    format: ExportFormat,
    out: Output<'_>,
    for_spreadsheets: bool,
) -> ExportResult {
    let store = &api.store;
    let list = query.filter.list;
    let context = ExportContext {
        list,
        count: store.count(&query.filter).await?,
        steps: store.steps().await?,
        rules: store.rules(list).await?,
        book: store.uid().await?,
    };
    let mut exporter = Exporter::new(context, format, out, for_spreadsheets)?;
    store
        .for_each(query, |saved, codes| exporter.write(&saved, &codes).map_err(ExportError::Output))
        .await?;
    Ok(exporter.finish()?)
}

async fn write_report(
    api: &Api,
    report: Report,
    format: ExportFormat,
    out: Output<'_>,
    for_spreadsheets: bool,
) -> ExportResult {
    let table = api.store.report(report).await?;
    let count = table.count;
    if format == ExportFormat::Pdf {
        let (agency, _) = api.store.agency().await?;
        let formats = api.store.settings().await?.formats();
        let printed = print_report(table, agency, formats).await;
        out.write_all(&printed.map_err(ExportError::Refused)?.pdf)?;
        out.flush()?;
    } else {
        write_table(&table, report.name(), format, out, for_spreadsheets)?;
    }
    Ok(count)
}

async fn write_document(
    api: &Api,
    id: RecordId,
    format: ExportFormat,
    out: Output<'_>,
) -> ExportResult {
    let document = api.store.document(id).await?;
    let bytes = match format {
        ExportFormat::Pdf => print(api, document).await.map(|printed| printed.pdf),
        ExportFormat::Xml => {
            invoice_xml(&document).map(String::into_bytes).map_err(Error::Document)
        }
        _ => Err(OperationError::NotAnInvoiceFormat.into()),
    };
    out.write_all(&bytes.map_err(ExportError::Refused)?)?;
    out.flush()?;
    Ok(1)
}

async fn write_ledger(
    api: &Api,
    format: ExportFormat,
    out: Output<'_>,
    for_spreadsheets: bool,
) -> ExportResult {
    let currency = api.store.settings().await?.currency;
    let expected = api.store.ledger_line_count().await?;
    let mut writer = LedgerWriter::new(format, currency, expected, out, for_spreadsheets)?;
    let mut count = 0;
    let write = |line| {
        count += 1;
        writer.write(&line).map_err(ExportError::Output)
    };
    api.store.for_each_entry(write).await?;
    writer.finish()?;
    Ok(count)
}
