//! Links between records and files.

use greenroom_model::{FilePath, LinkId, LinkedFile, LinkedRecord, List, RecordId};

use super::declare::operations;
#[cfg(feature = "local")]
use crate::local::files::{links, transfers};
use crate::{Api, Result};

operations!(
    /// Links a file or a folder to a record.
    #[operation(Write, Minute)]
    async fn link(api: &Api, path: FilePath, list: List, id: RecordId) -> Result<()> {
        let stored = links::stored_path(api, path).await?;
        Ok(api.store.link(&stored, list, id).await?)
    }

    /// Removes a link, and leaves its file as it is.
    #[operation(Write, Minute)]
    async fn unlink(api: &Api, link: LinkId) -> Result<()> {
        Ok(api.store.unlink(link).await?)
    }

    /// The files that are linked to a record.
    #[operation(Read, Minute)]
    async fn linked_files(api: &Api, list: List, id: RecordId) -> Result<Vec<LinkedFile>> {
        links::linked_files(api, list, id).await
    }

    /// The records that a file is linked to.
    #[operation(Read, Minute)]
    async fn linked_records(api: &Api, path: FilePath) -> Result<Vec<LinkedRecord>> {
        let stored = links::stored_path(api, path).await?;
        Ok(api.store.linked_records(&stored).await?)
    }

    /// The folder for a record's files, which is made if it is missing.
    #[operation(Write, Minute)]
    async fn record_folder(api: &Api, list: List, id: RecordId) -> Result<FilePath> {
        transfers::record_folder(api, list, id).await
    }
);
