//! Deleting, in a way that can be taken back.
//!
//! A root's own bin has a folder, called a slot, for each deleted entry. The slot holds the entry
//! as `item`, and its old path below the root in the file `origin`.

use std::{
    ffi::OsStr,
    io::{ErrorKind, Read, Write},
    path::{Path, PathBuf},
    time::{Duration, UNIX_EPOCH},
};

use greenroom_model::{Bin, FileName, FilePath, TrashEntry};

use crate::{
    FileError, Result,
    disk::{EntryType, local_time},
    files::Files,
    names::{BIN_FOLDER, COPY_NUMBERS, checked_name, unique_name, unique_name_time},
};

const ITEM: &str = "item";
const ORIGIN: &str = "origin";
const MAX_ORIGIN_BYTES: u64 = 100_000;

impl Files {
    /// Moves an entry to the bin.
    pub fn delete(&self, path: &FilePath) -> Result<()> {
        let bin = self.bin.ok_or(FileError::ReadOnly)?;
        let entry = self.movable_path(path)?;
        let (folder, name) = self.roots.open_parent(&entry)?;
        // An entry that is missing fails here, in the same way for either bin.
        folder.metadata(name)?;
        drop(folder);
        match bin {
            Bin::System => self.move_to_system_trash(&entry),
            Bin::Own => self.move_to_own_bin(path, &entry),
        }
    }

    /// Up to `limit` of the entries in the roots' own bins, the latest first.
    pub fn deleted(&self, limit: usize) -> Vec<TrashEntry> {
        let mut slots = Vec::new();
        for root in self.roots.names() {
            if let Ok(bin) = self.own_bin(&root).and_then(|bin| self.roots.open(&bin)) {
                slots.extend(bin.readable_entries().map(|slot| (slot.name, root.clone())));
            }
        }
        // A slot's name starts with its time.
        slots.sort_by(|(a, _), (b, _)| b.cmp(a));
        let readable = slots.into_iter().filter_map(|(id, root)| {
            self.read_slot(&root, FileName::from_bytes(id.as_encoded_bytes())).ok()
        });
        readable.map(|(deleted, _)| deleted).take(limit).collect()
    }

    /// Puts a deleted entry back, beside anything that has taken its name, and gives its path.
    pub fn put_back(&self, root: &FileName, id: FileName) -> Result<FilePath> {
        self.bin.ok_or(FileError::ReadOnly)?;
        let (TrashEntry { path, .. }, slot) = self.read_slot(root, id)?;
        let (folder, name) = path.parent().zip(path.0.last()).ok_or(FileError::Outside)?;
        self.create_folders(&folder)?;
        let numbered = COPY_NUMBERS.map(|number| name.numbered(number));
        for name in std::iter::once(name.clone()).chain(numbered) {
            let path = folder.join(name);
            let target = self.roots.entry_path(&path)?;
            self.guard(&target)?;
            match self.move_entry(&slot.join(ITEM), &target) {
                Err(FileError::Taken) => continue,
                moved => moved?,
            }
            if let Ok((bin, slot_name)) = self.roots.open_parent(&slot) {
                let _ = bin.remove(slot_name);
            }
            return Ok(path);
        }
        Err(FileError::Taken)
    }

    #[cfg(not(any(target_os = "android", target_os = "ios")))]
    fn move_to_system_trash(&self, entry: &Path) -> Result<()> {
        self.cache.release_under(entry);
        trash::delete(greenroom_system::paths::plain(entry))
            .map_err(|error| FileError::TrashFailed { reason: error.to_string() })?;
        self.cache.mark_parent_changed(entry);
        Ok(())
    }

    #[cfg(any(target_os = "android", target_os = "ios"))]
    fn move_to_system_trash(&self, _entry: &Path) -> Result<()> {
        Err(FileError::NoTrash)
    }

    /// Moves the entry that pages know as `path` into a new slot in its root's bin.
    fn move_to_own_bin(&self, path: &FilePath, entry: &Path) -> Result<()> {
        let (root, below_root) = path.0.split_first().ok_or(FileError::Outside)?;
        self.create_own_bin(root)?;
        let bin_path = self.own_bin(root)?;
        let id = unique_name();
        let slot = OsStr::new(&id);
        let bin = self.roots.open(&bin_path)?;
        bin.create_folder(slot)?;
        let fill_slot = || {
            let mut origin = bin.open_folder(slot)?.create_file(ORIGIN.as_ref())?;
            origin.write_all(FilePath(below_root.to_vec()).escaped().as_bytes())?;
            origin.sync_all()?;
            self.move_entry(entry, &bin_path.join(slot).join(ITEM))
        };
        let filled = fill_slot();
        if filled.is_err() {
            let _ = bin.remove(slot);
        }
        filled
    }

    /// Makes a root's own bin, unless something has its name.
    fn create_own_bin(&self, root: &FileName) -> Result<()> {
        let real = self.roots.resolve(&FilePath(vec![root.clone()]))?;
        match self.roots.open(&real)?.create_folder(BIN_FOLDER.as_ref()) {
            Err(error) if error.kind() != ErrorKind::AlreadyExists => Err(error.into()),
            _ => Ok(()),
        }
    }

    /// The real path of a root's own bin, which must be a folder and not a link to one.
    fn own_bin(&self, root: &FileName) -> Result<PathBuf> {
        let real = self.roots.resolve(&FilePath(vec![root.clone()]))?;
        let metadata = self.roots.open(&real)?.metadata(BIN_FOLDER.as_ref())?;
        if metadata.entry_type != EntryType::Folder {
            return Err(FileError::Outside);
        }
        Ok(real.join(BIN_FOLDER))
    }

    /// What a slot of a root's bin holds, and the slot's real path.
    fn read_slot(&self, root: &FileName, id: FileName) -> Result<(TrashEntry, PathBuf)> {
        let slot = self.own_bin(root)?.join(checked_name(&id)?);
        let folder = self.roots.open(&slot)?;
        // A slot without its item fails here.
        folder.metadata(ITEM.as_ref())?;
        let mut origin = String::new();
        folder.open_file(ORIGIN.as_ref())?.take(MAX_ORIGIN_BYTES).read_to_string(&mut origin)?;
        let mut path = FilePath::from_escaped(&origin);
        path.0.insert(0, root.clone());
        let when = unique_name_time(id.escaped())
            .and_then(|seconds| UNIX_EPOCH.checked_add(Duration::from_secs(seconds)))
            .and_then(local_time);
        Ok((TrashEntry { id, path, when }, slot))
    }
}
