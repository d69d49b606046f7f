//! Bringing records in from a file, and writing them out to one.

use greenroom_model::{Export, ImportOptions, ImportPreview, ImportProgress, ImportReport, List};

use super::declare::operations;
#[cfg(feature = "local")]
use crate::local::{export, import};
use crate::{Api, FileToken, Result};

operations!(
    /// Imports all of a file's records, or none.
    #[operation(Write, Hour)]
    async fn import(
        api: &Api,
        list: List,
        file: FileToken,
        options: ImportOptions,
    ) -> Result<ImportReport> {
        import::import(api, list, file, options).await
    }

    /// How a file would be read and, if it is small, what importing it would do.
    #[operation(Read, Hour)]
    async fn preview_import(
        api: &Api,
        list: List,
        file: FileToken,
        options: ImportOptions,
    ) -> Result<ImportPreview> {
        import::preview(api, list, file, options).await
    }

    /// How far the latest import from a file has come.
    #[operation(Read, Minute)]
    async fn import_progress(api: &Api, file: FileToken) -> Result<ImportProgress> {
        Ok(api.staging.find(file)?.progress().get())
    }

    /// Stops the latest import from a file.
    #[operation(Read, Minute)]
    async fn cancel_import(api: &Api, file: FileToken) -> Result<()> {
        api.staging.find(file)?.progress().cancel();
        Ok(())
    }

    /// Exports to a file that can then be downloaded. Gives the file, and how many records it has.
    #[operation(Read, Hour)]
    async fn stage_export(api: &Api, what: Export) -> Result<(FileToken, u64)> {
        export::stage_export(api, what).await
    }
);
