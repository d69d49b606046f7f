//! `greenroom export`.

use std::{io, path::Path};

use super::{Outcome, arguments::Export, remark};
use crate::{
    api::{Api, ExportError},
    model::{ExportFormat, text::counted},
};

pub async fn run(api: &Api, Export { list, format, output }: Export) -> Outcome {
    let extension =
        output.as_deref().and_then(Path::extension).map(|extension| extension.to_ascii_lowercase());
    let format = match (format, extension.as_ref().and_then(|extension| extension.to_str())) {
        (Some(format), _) => format,
        (None, Some("json")) => ExportFormat::Json,
        (None, Some("ics")) => ExportFormat::Ics,
        (None, Some("xlsx" | "xls" | "ods")) => {
            return Err("a workbook cannot be written; export as .csv".into());
        }
        (None, _) => ExportFormat::Csv,
    };
    let Some(path) = output.filter(|path| path != Path::new("-")) else {
        return match api.export(list, format, io::stdout(), false).await {
            Err(ExportError::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            other => Ok(other.map(drop)?),
        };
    };
    let count = (api.export_to_file(list, format, &path).await)
        .map_err(|error| format!("{}: {error}", path.display()))?;
    remark(&format!("Exported {} to {}.", counted(count, list.noun()), path.display()));
    Ok(())
}
