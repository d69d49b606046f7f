//! Deleting, in a way that can be taken back.
//!
//! A root's own bin has a folder for each thing, which holds it as `item` and the way to it as `origin`.

use std::{
    ffi::OsStr,
    io::{ErrorKind, Read, Write},
    path::PathBuf,
    time::{Duration, UNIX_EPOCH},
};

use greenroom_model::{Bin, Deleted, FileName, FilePath};

use super::{
    FileError, Files, Result,
    copy::stamped,
    folder::Nature,
    listing::local,
    roots::{BIN, one_name},
};

const ITEM: &str = "item";
const ORIGIN: &str = "origin";

impl Files {
    pub fn delete(&self, path: &FilePath) -> Result<()> {
        let (bin, place) = (self.bin.ok_or(FileError::ReadOnly)?, self.movable(path)?);
        let (folder, name) = self.holding(&place)?;
        folder.about(name)?;
        drop(folder);
        match bin {
            #[cfg(any(target_os = "android", target_os = "ios"))]
            Bin::System => Err(FileError::Other("this system has no trash".into())),
            #[cfg(not(any(target_os = "android", target_os = "ios")))]
            Bin::System => {
                self.folders.let_go_under(&place);
                trash::delete(greenroom_system::paths::plain(&place)).map_err(|error| {
                    FileError::Other(format!("the trash did not take it: {error}"))
                })?;
                place.parent().into_iter().for_each(|folder| self.folders.touch(folder));
                Ok(())
            }
            Bin::Own => {
                let (root, below) = path.0.split_first().ok_or(FileError::Outside)?;
                let (bin, id) = (self.own_bin(root, true)?, stamped());
                let (opened, slot) = (self.roots.open(&bin)?, OsStr::new(&id));
                opened.create_folder(slot)?;
                let keep = || {
                    let mut origin = opened.child(slot)?.create_file(ORIGIN.as_ref())?;
                    origin
                        .write_all(FilePath(below.to_vec()).escaped().as_bytes())
                        .and_then(|()| origin.sync_all())?;
                    self.shift(&place, &bin.join(slot).join(ITEM))
                };
                keep().inspect_err(|_| drop(opened.remove(slot)))
            }
        }
    }

    fn own_bin(&self, root: &FileName, is_made: bool) -> Result<PathBuf> {
        let real = self.roots.real(&FilePath(vec![root.clone()]))?;
        let folder = self.roots.open(&real)?;
        if is_made
            && let Err(error) = folder.create_folder(BIN.as_ref())
            && error.kind() != ErrorKind::AlreadyExists
        {
            return Err(error.into());
        }
        if folder.about(BIN.as_ref())?.nature == Nature::Folder {
            Ok(real.join(BIN))
        } else {
            Err(FileError::Outside)
        }
    }

    fn deleted_one(&self, root: &FileName, id: FileName) -> Result<(Deleted, PathBuf)> {
        let slot = self.own_bin(root, false)?.join(one_name(&id)?);
        let (folder, mut below) = (self.roots.open(&slot)?, String::new());
        folder.about(ITEM.as_ref())?;
        folder.read(ORIGIN.as_ref())?.take(100_000).read_to_string(&mut below)?;
        let seconds = id.escaped().split('-').next().and_then(|seconds| seconds.parse().ok());
        let when = seconds
            .and_then(|seconds| local(UNIX_EPOCH.checked_add(Duration::from_secs(seconds))?));
        Ok((
            Deleted {
                id,
                path: FilePath([vec![root.clone()], FilePath::from_escaped(&below).0].concat()),
                when,
            },
            slot,
        ))
    }

    /// The latest of what the roots' own bins hold.
    pub fn deleted(&self, most: usize) -> Vec<Deleted> {
        let of_root = |root: FileName| {
            let bin = self.roots.open(&self.own_bin(&root, false).ok()?).ok()?;
            let slots = bin.entries().ok()?.flatten().map(|slot| (slot.name, root.clone()));
            Some(slots.collect::<Vec<_>>())
        };
        let mut slots: Vec<_> =
            self.roots.names().into_iter().filter_map(of_root).flatten().collect();
        slots.sort_by(|a, b| b.0.cmp(&a.0));
        let found = slots.into_iter().filter_map(|(id, root)| {
            self.deleted_one(&root, FileName::from_bytes(id.as_encoded_bytes())).ok()
        });
        found.map(|(deleted, _)| deleted).take(most).collect()
    }

    /// Puts it where it was, beside anything that has taken its name, and says where that is.
    pub fn put_back(&self, root: &FileName, id: FileName) -> Result<FilePath> {
        self.bin.ok_or(FileError::ReadOnly)?;
        let (Deleted { path, .. }, slot) = self.deleted_one(root, id)?;
        let (folder, name) = path.parent().zip(path.0.last()).ok_or(FileError::Outside)?;
        self.create_folders(&folder)?;
        for name in
            [name.clone()].into_iter().chain((2..10_000).map(|number| name.numbered(number)))
        {
            let place = self.roots.place(&folder.join(name.clone()))?;
            match self.guard(&place).and_then(|()| self.shift(&slot.join(ITEM), &place)) {
                Err(FileError::Taken) => {}
                outcome => {
                    outcome?;
                    let _ = self.holding(&slot).map(|(bin, slot)| bin.remove(slot));
                    return Ok(folder.join(name));
                }
            }
        }
        Err(FileError::Taken)
    }
}
