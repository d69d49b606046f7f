//! `greenroom export`.

use std::{
    io::{
        IsTerminal, {self},
    },
    path::Path,
};

use super::{Outcome, arguments::Export, money_arguments::Target, remark};
use crate::{
    api::{Api, ExportError},
    model::{
        ExportFormat, List, Query,
        text::counted,
        {self},
    },
};

pub async fn run(api: &Api, Export { what, target }: Export) -> Outcome {
    let export = |format| match List::named(&what) {
        Some(list) => model::Export::Records(Query::all(list), format),
        None => model::Export::Ledger(format),
    };
    write(api, target, ExportFormat::Csv, export).await
}

/// Writes to the file that was named, or to standard output.
pub async fn write(
    api: &Api,
    Target { format, output }: Target,
    usual: ExportFormat,
    export: impl FnOnce(ExportFormat) -> model::Export,
) -> Outcome {
    let extension =
        output.as_deref().and_then(Path::extension).map(|extension| extension.to_ascii_lowercase());
    let format = match (format, extension.as_ref().and_then(|extension| extension.to_str())) {
        (Some(format), _) => format,
        (None, Some("xls" | "ods")) => {
            return Err("that kind of workbook cannot be written; export as .xlsx".into());
        }
        (None, extension) => ExportFormat::ALL
            .into_iter()
            .find(|format| Some(format.extension()) == extension)
            .unwrap_or(usual),
    };
    let export = export(format);
    let Some(path) = output.filter(|path| path != Path::new("-")) else {
        if matches!(format, ExportFormat::Xlsx | ExportFormat::Pdf) && io::stdout().is_terminal() {
            return Err("a workbook or a PDF is not text; name a file with -o".into());
        }
        return match api.export(&export, io::stdout(), false).await {
            Err(ExportError::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            other => Ok(other.map(drop)?),
        };
    };
    let count = (api.export_to_file(&export, &path).await)
        .map_err(|error| format!("{}: {error}", path.display()))?;
    remark(&format!("Exported {} to {}.", counted(count, export.noun()), path.display()));
    Ok(())
}
