//! Records' links to files, which follow a file when it is renamed or moved.

use std::{
    path::{Path, PathBuf},
    sync::OnceLock,
};

use greenroom_files::{FileError, Files, os_name};
use greenroom_model::{FileName, FilePath, LinkId, LinkTarget, LinkedFile, List, RecordId};
use greenroom_system::paths;
use serde::Serialize;

use super::sharing::FileResult;
use crate::{
    Error, Result,
    local::{api::Api, tasks::BoxFuture},
};

impl Api {
    /// Makes the links into any earlier container of the app point into the present one, `home`.
    ///
    /// iOS gives the container another name, of the same length, when the app is updated.
    pub fn follow_container<'a>(&'a self, home: &'a Path) -> BoxFuture<'a, Result<()>> {
        Box::pin(async move {
            let home = paths::resolved(home).map_err(FileError::from)?;
            let new = stored_form(&home);
            let parent = stored_form(&home.with_file_name(""));
            for old in self.store.link_prefixes(&parent, new.chars().count()).await? {
                if old != new {
                    self.store.move_links(&old, &new, async { Result::Ok(()) }).await?;
                }
            }
            Ok(())
        })
    }
}

/// A page's path as the book stores it: absolute, so that programs with different roots agree.
pub async fn stored_path(api: &Api, path: FilePath) -> Result<String> {
    api.with_files(move |files, _| Ok(stored_form(&files.roots.entry_path(&path)?))).await
}

/// A path on the disk as text, with escapes for what is not Unicode.
fn stored_form(path: &Path) -> String {
    FileName::from_bytes(paths::plain(path).as_os_str().as_encoded_bytes()).escaped().to_owned()
}

/// The files that are linked to a record, each with whether it can be found.
pub async fn linked_files(api: &Api, list: List, id: RecordId) -> Result<Vec<LinkedFile>> {
    let links = api.store.linked_paths(list, id).await?;
    api.with_files(move |files, _| {
        Ok(links.into_iter().map(|(link, stored)| look_up(files, link, &stored)).collect())
    })
    .await
}

fn look_up(files: &Files, link: LinkId, stored: &str) -> LinkedFile {
    let on_disk = PathBuf::from(os_name(&FileName::from_escaped(stored)));
    let target = match files.roots.path_of(&on_disk).map(|path| files.entry(&path)) {
        Some(Ok(entry)) => LinkTarget::Found(entry),
        Some(Err(FileError::Missing)) => LinkTarget::Missing,
        _ => LinkTarget::NotShared,
    };
    let name = on_disk.file_name().unwrap_or(on_disk.as_os_str()).to_string_lossy().into_owned();
    LinkedFile { link, name, target }
}

/// Renames an entry and moves its links, or does neither.
pub async fn rename(api: &Api, path: FilePath, name: &str) -> Result<FilePath> {
    let new_name = FileName::typed(name).map_err(FileError::Name)?;
    let (Some(parent), Some(old_name)) = (path.parent(), path.0.last().cloned()) else {
        return Err(FileError::CannotRenameRoot.into());
    };
    let new_path = parent.join(new_name.clone());
    let change = {
        let path = path.clone();
        move |files: &Files| files.rename(&path, new_name)
    };
    let take_back = {
        let new_path = new_path.clone();
        move |files: &Files| files.rename(&new_path, old_name)
    };
    Ok(move_with_links(api, &path, &new_path, change, take_back).await??)
}

/// Makes a `change` on the disk and moves the links from `old` to `new` with it, or does neither.
///
/// If the book cannot be saved after the change, `take_back` undoes it. The inner result is that of
/// the change; the outer error is any other.
pub(super) async fn move_with_links<T: Serialize + Send + 'static>(
    api: &Api,
    old: &FilePath,
    new: &FilePath,
    change: impl FnOnce(&Files) -> FileResult<T> + Send + 'static,
    take_back: impl FnOnce(&Files) -> FileResult<T> + Send + 'static,
) -> Result<FileResult<T>> {
    let old = stored_path(api, old.clone()).await?;
    let new = stored_path(api, new.clone()).await?;
    // This stays empty if the store fails before it comes to the change.
    let on_disk: OnceLock<FileResult<()>> = OnceLock::new();
    let change = async {
        let outcome = api.with_files(move |files, _| Ok(change(files))).await?;
        on_disk.get_or_init(|| match &outcome {
            Ok(_) => Ok(()),
            Err(error) => Err(error.clone()),
        });
        outcome.map_err(Error::from)
    };
    let saved = api.store.move_links(&old, &new, change).await;
    match (saved, on_disk.into_inner()) {
        (Ok(answer), _) => Ok(Ok(answer)),
        (Err(error), None) => Err(error),
        (Err(_), Some(Err(file_error))) => Ok(Err(file_error)),
        (Err(error), Some(Ok(()))) => {
            api.with_files(move |files, _| take_back(files)).await?;
            Err(error)
        }
    }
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
        let list = List::FIRST;
        let id = RecordId(1);
        let path = FilePath::from_escaped("Documents/rider.txt");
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
