//! Operations on files, and on their links to records.

use std::{
    path::{Path, PathBuf},
    sync::OnceLock,
};

use greenroom_files::{FileError, Files, Job, Roots, os_name};
use greenroom_model::{Bin, FileName, FilePath, LinkTarget, LinkedFile, List, RecordId};
use greenroom_system::paths;
use serde::Serialize;
use tokio::task::spawn_blocking;

use super::Api;
use crate::{Error, Result};

type OnDisk<T> = std::result::Result<T, FileError>;

impl Api {
    /// Lets pages browse these folders, and nothing beyond them.
    pub fn sharing(self, folders: &[PathBuf]) -> Result<Self> {
        let roots = Roots::shared(folders).map_err(Error::from)?;
        Ok(Self { files: Files::new(roots, self.store.path()), ..self })
    }

    /// Fails as [`Self::sharing`] would.
    pub fn check_sharing(folders: &[PathBuf]) -> Result<()> {
        Roots::shared(folders).map(drop).map_err(Error::from)
    }

    /// Lets pages browse all that the user of this computer can.
    pub fn sharing_this_computer(self) -> Self {
        Self { files: Files::new(Roots::of_this_computer(), self.store.path()), ..self }
    }

    /// Lets pages add, move and delete in what they browse.
    pub fn with_bin(mut self, bin: Option<Bin>) -> Self {
        self.files.bin = bin;
        self
    }

    /// Points the links into an earlier container of the app's at this one, `home`.
    ///
    /// iOS gives the container another name, of the same length, when the app is updated.
    pub async fn follow_container(&self, home: &Path) -> Result<()> {
        let home = paths::resolved(home).map_err(FileError::from)?;
        let (new, above) = (stored(&home), stored(&home.with_file_name("")));
        for old in self.store.link_starts(&above, new.chars().count()).await? {
            if old != new {
                self.store.move_links(&old, &new, async { Result::Ok(()) }).await?;
            }
        }
        Ok(())
    }

    /// Works on a thread of its own, so that a slow folder holds up no other, and stops if dropped.
    pub(crate) async fn browse<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Files, &Job) -> OnDisk<T> + Send + 'static,
    ) -> Result<T> {
        struct CancelOnDrop(Job);

        impl Drop for CancelOnDrop {
            fn drop(&mut self) {
                self.0.cancel();
            }
        }

        let (files, guard) = (self.files.clone(), CancelOnDrop(Job::default()));
        let cancel = guard.0.clone();
        Ok(spawn_blocking(move || work(&files, &cancel)).await??)
    }

    /// The path by which another program can open a file.
    pub async fn system_path(&self, path: FilePath) -> Result<PathBuf> {
        let real = self.browse(move |files, _| files.ordinary_file(&path)).await?;
        Ok(paths::plain(&real))
    }

    /// How the book knows a path: whole, so that programs with different roots agree.
    pub(crate) async fn stored_path(&self, path: FilePath) -> Result<String> {
        self.browse(move |files, _| files.roots.entry_path(&path).map(|place| stored(&place))).await
    }
}

fn stored(place: &Path) -> String {
    FileName::from_bytes(paths::plain(place).as_os_str().as_encoded_bytes()).escaped().to_owned()
}

/// Renames a file and moves its links, or does neither.
pub async fn rename(api: &Api, path: FilePath, name: &str) -> Result<FilePath> {
    let name = FileName::typed(name).map_err(Error::Failed)?;
    let (Some(parent), Some(old_name)) = (path.parent(), path.0.last().cloned()) else {
        return Err(Error::Failed("a root cannot be renamed".into()));
    };
    let renamed = parent.join(name.clone());
    let (old, new) = (path.clone(), renamed.clone());
    with_links(
        api,
        (&path, &renamed),
        move |files| files.rename(&old, name),
        move |files| files.rename(&new, old_name),
    )
    .await?
    .map_err(Error::from)
}

/// Makes a change on the disk and moves the links with it, or does neither. The inner error is the change's.
pub(super) async fn with_links<T: Serialize + Send + 'static>(
    api: &Api,
    (old, new): (&FilePath, &FilePath),
    change: impl FnOnce(&Files) -> OnDisk<T> + Send + 'static,
    take_back: impl FnOnce(&Files) -> OnDisk<T> + Send + 'static,
) -> Result<OnDisk<T>> {
    let (old, new) = (api.stored_path(old.clone()).await?, api.stored_path(new.clone()).await?);
    let on_disk = OnceLock::new();
    let change = async {
        let outcome = api.browse(move |files, _| Ok(change(files))).await?;
        on_disk.get_or_init(|| outcome.as_ref().err().cloned());
        outcome.map_err(Error::from)
    };
    match (api.store.move_links(&old, &new, change).await, on_disk.into_inner()) {
        (Err(_), Some(Some(error))) => Ok(Err(error)),
        (Err(error), Some(None)) => {
            api.browse(move |files, _| take_back(files)).await.and(Err(error))
        }
        (outcome, _) => outcome.map(Ok),
    }
}

pub async fn linked_files(api: &Api, list: List, id: RecordId) -> Result<Vec<LinkedFile>> {
    let links = api.store.linked_paths(list, id).await?;
    let look_up = |files: &Files, (link, stored): (_, String)| {
        let place = PathBuf::from(os_name(&FileName::from_escaped(&stored)));
        let target = match files.roots.path_of(&place).map(|path| files.entry(&path)) {
            Some(Ok(entry)) => LinkTarget::Found(entry),
            Some(Err(FileError::Missing)) => LinkTarget::Missing,
            _ => LinkTarget::NotShared,
        };
        LinkedFile {
            link,
            name: place.file_name().unwrap_or(place.as_os_str()).to_string_lossy().into_owned(),
            target,
        }
    };
    api.browse(move |files, _| Ok(links.into_iter().map(|link| look_up(files, link)).collect()))
        .await
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    #[tokio::test]
    async fn links_follow_a_container_that_is_renamed_and_are_kept_as_people_write_them() {
        let top = tempfile::tempdir().unwrap();
        let [old, new] = ["4F2A-1", "9C0B-2"].map(|name| top.path().join("Application").join(name));
        fs::create_dir_all(old.join("Documents")).unwrap();
        fs::write(old.join("Documents/rider.txt"), "").unwrap();
        let api = Api::open(&top.path().join("book.db"), None, |_| {}).await.unwrap();
        api.add_sample(1, 0).await.unwrap();
        let (list, id, path) =
            (List::FIRST, RecordId(1), FilePath::from_escaped("Documents/rider.txt"));
        let api = api.sharing(&[old.join("Documents")]).unwrap();
        api.link(path.clone(), list, id).await.unwrap();

        fs::rename(&old, &new).unwrap();
        let api = api.sharing(&[new.join("Documents")]).unwrap();
        let target = async || api.linked_files(list, id).await.unwrap().remove(0).target;
        assert_eq!(target().await, LinkTarget::NotShared);
        api.follow_container(&new).await.unwrap();
        assert!(matches!(target().await, LinkTarget::Found(entry) if entry.path == path));
        assert!(!api.store.linked_paths(list, id).await.unwrap()[0].1.contains('?'));
    }
}
