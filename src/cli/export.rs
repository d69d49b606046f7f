//! `greenroom export`.

use std::{
    io::{self, IsTerminal},
    path::Path,
};

use super::{Outcome, arguments::Export, remark};
use crate::{
    api::{Api, ExportError},
    model::{self, ExportFormat, Query, text::counted},
};

pub async fn run(api: &Api, Export { list, format, output }: Export) -> Outcome {
    let extension =
        output.as_deref().and_then(Path::extension).map(|extension| extension.to_ascii_lowercase());
    let format = match (format, extension.as_ref().and_then(|extension| extension.to_str())) {
        (Some(format), _) => format,
        (None, Some("json")) => ExportFormat::Json,
        (None, Some("ics")) => ExportFormat::Ics,
        (None, Some("xlsx")) => ExportFormat::Xlsx,
        (None, Some("xls" | "ods")) => {
            return Err("that kind of workbook cannot be written; export as .xlsx".into());
        }
        (None, _) => ExportFormat::Csv,
    };
    let export = model::Export::Records(Query::all(list), format);
    let Some(path) = output.filter(|path| path != Path::new("-")) else {
        if format == ExportFormat::Xlsx && io::stdout().is_terminal() {
            return Err("a workbook is not text; name a file with -o".into());
        }
        return match api.export(&export, io::stdout(), false).await {
            Err(ExportError::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            other => Ok(other.map(drop)?),
        };
    };
    let count = (api.export_to_file(&export, &path).await)
        .map_err(|error| format!("{}: {error}", path.display()))?;
    remark(&format!("Exported {} to {}.", counted(count, list.noun()), path.display()));
    Ok(())
}
