//! Putting a file or folder into a folder, by a move or as a copy.

use std::path::{Path, PathBuf};

use greenroom_model::{FileName, FilePath, OnTaken};

use super::{
    FileError, Files, Job, Result,
    copy::{Part, measure},
    folder::Folder,
    roots::one_name,
};

/// What is to be put somewhere.
#[derive(Clone)]
pub enum Cargo {
    Move(FilePath),
    Copy(FilePath),
    /// What the user of this device has chosen, wherever it is.
    Chosen(PathBuf),
    /// A temporary file, and the name to give it.
    Upload(PathBuf, FileName),
}

/// One that has been checked, and has its new name.
#[derive(Clone)]
pub struct Transfer {
    cargo: Cargo,
    from: PathBuf,
    to: PathBuf,
    pub path: FilePath,
    replaces: bool,
}

impl Files {
    /// Gives `None` if the name is taken and the user is to be asked.
    pub fn plan(
        &self,
        cargo: Cargo,
        folder: &FilePath,
        on_taken: OnTaken,
    ) -> Result<Option<Transfer>> {
        self.bin.ok_or(FileError::ReadOnly)?;
        let from = match &cargo {
            Cargo::Move(path) | Cargo::Copy(path) => self.movable(path)?,
            Cargo::Chosen(place) | Cargo::Upload(place, _) => place.canonicalize()?,
        };
        let name = match &cargo {
            Cargo::Upload(_, name) => name.clone(),
            _ => FileName::from_bytes(from.file_name().unwrap_or_default().as_encoded_bytes()),
        };
        let real = self.roots.real(folder)?;
        let (opened, wanted) = (self.roots.open(&real)?, real.join(one_name(&name)?));
        self.guard(&from)?;
        if real.starts_with(&from) {
            return Err(FileError::Other("a folder cannot go into itself".into()));
        }
        let is_taken =
            |name: &FileName| one_name(name).is_ok_and(|name| opened.about(&name).is_ok());
        let (is_there, is_move) = (wanted == from, matches!(cargo, Cargo::Move(_)));
        let (name, replaces) = match if is_there { OnTaken::KeepBoth } else { on_taken } {
            _ if !is_taken(&name) || is_there && is_move => (name, false),
            OnTaken::Ask => return self.guard(&wanted).map(|()| None),
            OnTaken::Replace if from.starts_with(&wanted) => {
                return Err(FileError::Other("it cannot replace the folder that it is in".into()));
            }
            OnTaken::Replace => (name, true),
            OnTaken::KeepBoth => (
                (2..10_000)
                    .map(|number| name.numbered(number))
                    .find(|name| !is_taken(name))
                    .ok_or(FileError::Taken)?,
                false,
            ),
        };
        let to = real.join(one_name(&name)?);
        self.guard(&to)?;
        Ok(Some(Transfer { cargo, from, to, path: folder.join(name), replaces }))
    }

    /// The place of an entry that may be taken away.
    pub(super) fn movable(&self, path: &FilePath) -> Result<PathBuf> {
        let place = self.roots.place(path)?;
        self.guard(&place)?;
        match self.roots.holds_root(&place) {
            true => Err(FileError::Other("a root stays where it is".into())),
            false => Ok(place),
        }
    }

    /// The folder that holds a place, and its name there.
    pub(super) fn holding<'a>(&self, place: &'a Path) -> Result<(Folder, &'a std::ffi::OsStr)> {
        let (parent, name) = place.parent().zip(place.file_name()).ok_or(FileError::Outside)?;
        Ok((self.roots.open(parent)?, name))
    }

    /// Moves an entry in one step, which takes no time but works only within a disk.
    pub(super) fn shift(&self, from: &Path, to: &Path) -> Result<()> {
        if from != to {
            let ((source, old), (target, new)) = (self.holding(from)?, self.holding(to)?);
            // Windows does not move a folder while one within it is watched.
            self.folders.let_go_under(from);
            source.move_entry(old, &target, new)?;
            [from, to]
                .iter()
                .filter_map(|place| place.parent())
                .for_each(|folder| self.folders.touch(folder));
        }
        Ok(())
    }

    /// Moves it, or fails with [`FileError::OtherDisk`] and changes nothing.
    pub fn carry(&self, transfer: &Transfer) -> Result<()> {
        if !transfer.replaces {
            return self.shift(&transfer.from, &transfer.to);
        }
        // What is replaced stays until it is sure that the move can be made.
        let waiting = transfer.to.with_file_name(format!("moving-{}", super::copy::stamped()));
        self.shift(&transfer.from, &waiting)?;
        let placed = self.delete(&transfer.path).and_then(|()| self.shift(&waiting, &transfer.to));
        placed.or_else(|error| self.shift(&waiting, &transfer.from).and(Err(error)))
    }

    pub fn carry_back(&self, transfer: &Transfer) -> Result<()> {
        self.shift(&transfer.to, &transfer.from)
    }

    /// The copy gets its name only once it is whole and on the disk.
    pub fn copy(
        &self,
        Transfer { cargo, from, to, path, replaces }: &Transfer,
        job: &Job,
    ) -> Result<()> {
        let (source, old) = match cargo {
            Cargo::Move(_) | Cargo::Copy(_) => self.holding(from)?,
            Cargo::Chosen(_) | Cargo::Upload(..) => {
                let (parent, name) =
                    from.parent().zip(from.file_name()).ok_or(FileError::NotAFile)?;
                (Folder::open(parent)?, name)
            }
        };
        let (target, new) = self.holding(to)?;
        let part = Part::in_folder(&target);
        measure(&source, old, job)?;
        self.copy_entry(
            (&source, from),
            (&target, &part.name),
            matches!(cargo, Cargo::Upload(..)),
            job,
        )?;
        if *replaces {
            self.delete(path)?;
        }
        target.move_entry(&part.name, &target, new)?;
        to.parent().into_iter().for_each(|folder| self.folders.touch(folder));
        Ok(())
    }

    /// Ends a move to another disk, once its copy is made.
    pub fn remove_original(&self, transfer: &Transfer) -> Result<()> {
        let (folder, name) = self.holding(&transfer.from)?;
        self.folders.let_go_under(&transfer.from);
        folder.remove(name).map_err(|error| {
            FileError::Other(format!(
                "it was copied, but the original could not be removed: {error}"
            ))
        })
    }
}
