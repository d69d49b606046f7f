//! `greenroom export`.

use std::{fs, io, path::Path};

use super::{Outcome, arguments::Export, remark};
use crate::{
    api::{Api, ExportError},
    model::{ExportFormat, List, text::counted},
};

pub async fn run(api: &Api, book: &Path, Export { list, format, output }: Export) -> Outcome {
    let extension =
        output.as_deref().and_then(Path::extension).map(|extension| extension.to_ascii_lowercase());
    let format = match (format, extension.as_ref().and_then(|extension| extension.to_str())) {
        (Some(format), _) => format,
        (None, Some("json")) => ExportFormat::Json,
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
    // Through a link, it is the link's target that is replaced.
    let target = fs::canonicalize(&path).unwrap_or_else(|_| path.clone());
    if fs::canonicalize(book).is_ok_and(|book| book == target) {
        return Err(format!("{} is the book itself; export to another file", path.display()).into());
    }
    let count = to_file(api, list, format, &target)
        .await
        .map_err(|error| format!("{}: {error}", path.display()))?;
    remark(&format!("Exported {} to {}.", counted(count, list.noun()), path.display()));
    Ok(())
}

/// Replaces the file only once the new one is whole.
async fn to_file(
    api: &Api,
    list: List,
    format: ExportFormat,
    path: &Path,
) -> Result<u64, ExportError> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        return api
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
    let count = api.export(list, format, draft.as_file(), true).await?;
    draft.as_file().sync_all()?;
    draft.persist(path).map_err(|failure| failure.error)?;
    Ok(count)
}
