//! Adding, copying and moving files, as jobs that pages follow.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use greenroom_files::{FileError, Job, Source};
use greenroom_model::{FileName, FilePath, List, OnTaken, RecordId};

use super::{Api, browse::with_links};
use crate::{Error, Load, RequestId, Result};

/// Those under way, by the name that their page gave them.
#[derive(Clone, Default)]
pub struct Jobs(Arc<Mutex<Vec<(RequestId, Job)>>>);

/// A job that is listed until this is dropped.
pub struct Running {
    jobs: Jobs,
    id: RequestId,
    pub job: Job,
}

impl Drop for Running {
    fn drop(&mut self) {
        self.jobs.all().retain(|(id, _)| *id != self.id);
    }
}

impl Jobs {
    fn all(&self) -> MutexGuard<'_, Vec<(RequestId, Job)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn find(&self, id: RequestId) -> Option<Job> {
        self.all().iter().find(|(other, _)| *other == id).map(|(_, job)| job.clone())
    }
}

impl Api {
    pub fn start_job(&self, id: RequestId) -> Running {
        let job = Job::default();
        self.jobs.all().push((id, job.clone()));
        Running { jobs: self.jobs.clone(), id, job }
    }
}

pub async fn put(
    api: &Api,
    load: Load,
    folder: FilePath,
    on_taken: OnTaken,
    id: RequestId,
) -> Result<Option<FilePath>> {
    let running = api.start_job(id);
    let (cargo, _kept) = match &load {
        Load::Move(path) => (Source::Move(path.clone()), None),
        Load::Copy(path) => (Source::Copy(path.clone()), None),
        Load::Staged(token) => {
            api.staging.find(*token).and_then(|staged| Ok((staged.cargo()?, Some(staged))))?
        }
    };
    let Some(transfer) = api.browse(move |files, _| files.plan(cargo, &folder, on_taken)).await?
    else {
        return Ok(None);
    };
    let (path, job, [first, second, copied]) =
        (transfer.path.clone(), running.job.clone(), [(); 3].map(|()| transfer.clone()));
    let copy = api.browse(move |files, _| files.copy(&copied, &job));
    match load {
        Load::Move(old) => match with_links(
            api,
            (&old, &path),
            move |files| files.move_within_disk(&first),
            move |files| files.move_back(&second),
        )
        .await?
        {
            Err(FileError::OtherDisk) => {
                copy.await?;
                with_links(api, (&old, &path), |_| Ok(()), |_| Ok(())).await??;
                api.browse(move |files, _| files.remove_original(&transfer)).await?;
            }
            outcome => outcome?,
        },
        Load::Copy(_) => copy.await?,
        Load::Staged(token) => {
            api.staging.forget(token);
            copy.await?;
        }
    }
    Ok(Some(path))
}

/// Makes the folder for a record's files, in the first root.
pub async fn record_folder(api: &Api, list: List, id: RecordId) -> Result<FilePath> {
    let saved = api
        .record(list, id)
        .await?
        .ok_or_else(|| Error::from(greenroom_store::StoreError::Gone))?;
    let root = api.files.roots.names().into_iter().next().ok_or(FileError::Outside)?;
    // The number tells namesakes apart.
    let own = format!("{} ({})", FileName::resembling(&saved.record.title()), id.0);
    let below = ["Greenroom", list.title(), &own].map(|name| FileName::from_bytes(name.as_bytes()));
    let folder = FilePath([root].into_iter().chain(below).collect());
    api.browse(move |files, _| files.create_folders(&folder).map(|()| folder)).await
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::fs;

    use greenroom_model::{Bin, LinkTarget};

    use super::*;

    #[tokio::test]
    async fn links_follow_a_folder_that_is_moved_within_a_disk_and_to_another() {
        let (top, memory) =
            (tempfile::tempdir().unwrap(), tempfile::tempdir_in("/dev/shm").unwrap());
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
        let (list, id, path) = (List::FIRST, RecordId(1), FilePath::from_escaped);
        api.link(path("near/tour/rider.txt"), list, id).await.unwrap();

        for (from, to) in [("near/tour", "near/old"), ("near/old/tour", "far")] {
            api.put_file(Load::Move(path(from)), path(to), OnTaken::Ask, RequestId::random())
                .await
                .unwrap();
            let target = api.linked_files(list, id).await.unwrap().remove(0).target;
            assert!(
                matches!(target, LinkTarget::Found(entry) if entry.path == path(&format!("{to}/tour/rider.txt")))
            );
            assert!(api.file_entry(path(from)).await.is_err());
        }
        assert_eq!(fs::read_to_string(roots[1].join("tour/rider.txt")).unwrap(), "Tea");
    }
}
