//! `greenroom export`, and the writing of files that `invoice write` and `report` share with it.

use std::{
    io::{self, IsTerminal},
    path::Path,
};

use super::{
    arguments::{Export, OutputOptions},
    messages::export_message,
    output::{CommandResult, print_message},
};
use crate::{
    api::{Api, ExportError},
    model::{self, ExportFormat, List, Query, text::counted},
};

pub async fn run(api: &Api, Export { what, output }: Export) -> CommandResult {
    let export_as = |format| match List::named(&what) {
        Some(list) => model::Export::Records(Query::all(list), format),
        None => model::Export::Ledger(format),
    };
    write(api, output, ExportFormat::Csv, export_as).await
}

/// Writes an export to the file that was named, or to standard output.
///
/// `export_as` is given the format that was asked for, or that the file's extension implies, or
/// else `default_format`.
pub async fn write(
    api: &Api,
    OutputOptions { format, output }: OutputOptions,
    default_format: ExportFormat,
    export_as: impl FnOnce(ExportFormat) -> model::Export,
) -> CommandResult {
    let format = match (format, &output) {
        (Some(format), _) => format,
        (None, Some(path)) => format_by_extension(path)?.unwrap_or(default_format),
        (None, None) => default_format,
    };
    let export = export_as(format);
    match output {
        Some(path) if path != Path::new("-") => write_file(api, &export, &path).await,
        _ => write_standard_output(api, &export, format).await,
    }
}

fn format_by_extension(path: &Path) -> Result<Option<ExportFormat>, &'static str> {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    if extension == "xls" || extension == "ods" {
        return Err("that kind of workbook cannot be written; export as .xlsx");
    }
    Ok(ExportFormat::ALL.into_iter().find(|format| extension == format.extension()))
}

async fn write_file(api: &Api, export: &model::Export, path: &Path) -> CommandResult {
    let written = api.export_to_file(export, path).await;
    let count =
        written.map_err(|error| format!("{}: {}", path.display(), export_message(&error)))?;
    print_message(&format!("Exported {} to {}.", counted(count, export.noun()), path.display()));
    Ok(())
}

async fn write_standard_output(
    api: &Api,
    export: &model::Export,
    format: ExportFormat,
) -> CommandResult {
    if matches!(format, ExportFormat::Xlsx | ExportFormat::Pdf) && io::stdout().is_terminal() {
        return Err("a workbook or a PDF is not text; name a file with -o".into());
    }
    match api.export(export, io::stdout(), false).await {
        Ok(_) => Ok(()),
        // A reader such as `head` may stop early.
        Err(ExportError::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        Err(error) => Err(export_message(&error).into()),
    }
}
