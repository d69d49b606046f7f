//! Adding, copying and moving files, as jobs that pages follow.

use greenroom_files::{FileError, Files, Job, Source, Transfer};
use greenroom_model::{FileName, FilePath, List, OnNameConflict, RecordId};
use greenroom_store::StoreError;

use super::links::move_with_links;
use crate::{
    RequestId, Result, TransferSource,
    local::{api::Api, state::RunningJob},
};

impl Api {
    /// Starts a job that a page can follow and stop by this id.
    pub fn start_job(&self, id: RequestId) -> RunningJob {
        self.jobs.start(id)
    }
}

/// Puts an entry into a folder. Gives its new path, or `None` if the user is to be asked.
pub async fn put(
    api: &Api,
    what: TransferSource,
    folder: FilePath,
    on_name_conflict: OnNameConflict,
    job_id: RequestId,
) -> Result<Option<FilePath>> {
    let running = api.start_job(job_id);
    // Holding a staged file keeps it on the disk after its token is forgotten.
    let staged;
    let source = match &what {
        TransferSource::Move(path) => Source::Move(path.clone()),
        TransferSource::Copy(path) => Source::Copy(path.clone()),
        TransferSource::Staged(token) => {
            staged = api.staging.find(*token)?;
            staged.to_source()?
        }
    };
    let planned =
        api.with_files(move |files, _| files.plan(source, &folder, on_name_conflict)).await?;
    let Some(transfer) = planned else { return Ok(None) };
    match what {
        TransferSource::Move(old) => move_entry(api, &old, &transfer, &running.job).await?,
        TransferSource::Copy(_) => copy(api, &transfer, &running.job).await?,
        TransferSource::Staged(token) => {
            api.staging.forget(token);
            copy(api, &transfer, &running.job).await?;
        }
    }
    Ok(Some(transfer.path))
}

async fn copy(api: &Api, transfer: &Transfer, job: &Job) -> Result<()> {
    let transfer = transfer.clone();
    let job = job.clone();
    api.with_files(move |files, _| files.copy(&transfer, &job)).await
}

/// Moves the entry at `old` with its links. To another disk, it is copied and then removed.
async fn move_entry(api: &Api, old: &FilePath, transfer: &Transfer, job: &Job) -> Result<()> {
    let change = {
        let transfer = transfer.clone();
        move |files: &Files| files.move_within_disk(&transfer)
    };
    let take_back = {
        let transfer = transfer.clone();
        move |files: &Files| files.move_back(&transfer)
    };
    match move_with_links(api, old, &transfer.path, change, take_back).await? {
        Err(FileError::OtherDisk) => {
            copy(api, transfer, job).await?;
            move_with_links(api, old, &transfer.path, |_| Ok(()), |_| Ok(())).await??;
            let transfer = transfer.clone();
            api.with_files(move |files, _| files.remove_original(&transfer)).await
        }
        moved => Ok(moved?),
    }
}

/// Makes the folder for a record's files, in the first root.
pub async fn record_folder(api: &Api, list: List, id: RecordId) -> Result<FilePath> {
    let saved = api.record(list, id).await?.ok_or(StoreError::Gone)?;
    let root = api.files.roots.names().into_iter().next().ok_or(FileError::Outside)?;
    // The id tells records of the same name apart.
    let record_name = format!("{} ({})", FileName::sanitised(&saved.record.title()), id.0);
    let mut folder = FilePath(vec![root]);
    for name in ["Greenroom", list.title(), &record_name] {
        folder = folder.join(FileName::from_bytes(name.as_bytes()));
    }
    api.with_files(move |files, _| {
        files.create_folders(&folder)?;
        Ok(folder)
    })
    .await
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::fs;

    use greenroom_model::{Bin, LinkTarget};

    use super::*;

    #[tokio::test]
    async fn links_follow_a_folder_that_is_moved_within_a_disk_and_to_another() {
        let top = tempfile::tempdir().unwrap();
        let memory = tempfile::tempdir_in("/dev/shm").unwrap();
        let roots = [top.path().join("near"), memory.path().join("far")];
        for folder in [roots[0].join("tour"), roots[0].join("old"), roots[1].clone()] {
            fs::create_dir_all(folder).unwrap();
        }
        fs::write(roots[0].join("tour/rider.txt"), "Tea").unwrap();
        let api = Api::open(&top.path().join("book.db"), None, |_| {})
            .await
            .unwrap()
            .sharing(&roots)
            .unwrap()
            .with_bin(Some(Bin::Own));
        api.add_sample(1, 0).await.unwrap();
        let list = List::FIRST;
        let id = RecordId(1);
        let path = FilePath::from_escaped;
        api.link(path("near/tour/rider.txt"), list, id).await.unwrap();

        for (from, to) in [("near/tour", "near/old"), ("near/old/tour", "far")] {
            api.put_file(
                TransferSource::Move(path(from)),
                path(to),
                OnNameConflict::Ask,
                RequestId::random(),
            )
            .await
            .unwrap();
            let target = api.linked_files(list, id).await.unwrap().remove(0).target;
            let moved = path(&format!("{to}/tour/rider.txt"));
            assert!(matches!(target, LinkTarget::Found(entry) if entry.path == moved));
            assert!(api.file_entry(path(from)).await.is_err());
        }
        assert_eq!(fs::read_to_string(roots[1].join("tour/rider.txt")).unwrap(), "Tea");
    }
}
