//! Copies that are whole or are not there.

use std::{
    ffi::{OsStr, OsString},
    io::{Read, Write},
    path::Path,
    time::Duration,
};

use super::{
    FileError, Files, Job, Result,
    folder::{Folder, Nature},
    roots::{PART, is_ours},
};

const ABANDONED_AFTER: Duration = Duration::from_secs(24 * 3_600);

/// A copy under a hidden name. Unless it has been given another, it goes when this is dropped.
pub struct Part<'a> {
    folder: &'a Folder,
    pub name: OsString,
}

impl<'a> Part<'a> {
    /// It also clears away what a program that was killed has left here.
    pub fn in_folder(folder: &'a Folder) -> Self {
        for entry in folder.entries().into_iter().flatten().flatten() {
            let started = entry
                .name
                .to_str()
                .and_then(|name| name.strip_prefix(PART)?.split('-').next()?.parse::<u64>().ok());
            if started
                .is_some_and(|started| now().saturating_sub(started) > ABANDONED_AFTER.as_secs())
            {
                let _ = folder.remove(&entry.name);
            }
        }
        Self { folder, name: format!("{PART}{}", stamped()).into() }
    }
}

impl Drop for Part<'_> {
    fn drop(&mut self) {
        let _ = self.folder.remove(&self.name);
    }
}

fn now() -> u64 {
    std::time::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs()
}

/// A name that starts with the time, and is no other's.
pub fn stamped() -> String {
    format!("{}-{}", now(), uuid::Uuid::new_v4().simple())
}

pub fn measure(folder: &Folder, name: &OsStr, job: &Job) -> Result<()> {
    let about = folder.about(name)?;
    match about.nature {
        Nature::File => job.plan(about.length),
        Nature::Folder => {
            let inner = folder.child(name)?;
            inner.entries()?.try_for_each(|entry| measure(&inner, &entry?.name, job))?;
        }
        Nature::Link | Nature::Other => {}
    }
    job.check()
}

impl Files {
    /// Copies what is at `place`, in `from`. A link is copied as a link. An upload has no times or rights worth keeping.
    pub(super) fn copy_entry(
        &self,
        (from, place): (&Folder, &Path),
        (to, new): (&Folder, &OsStr),
        is_upload: bool,
        job: &Job,
    ) -> Result<()> {
        let name = place.file_name().ok_or(FileError::NotAFile)?;
        match from.about(name)?.nature {
            Nature::File => {
                self.guard_file(place)?;
                let (mut source, mut copy, mut piece) =
                    (from.read(name)?, to.create_file(new)?, vec![0; 1 << 18]);
                let facts = source.metadata()?;
                while let length @ 1.. = source.read(&mut piece)? {
                    copy.write_all(&piece[..length])?;
                    job.advance(length as u64)?;
                }
                // Not every file system has these.
                if !is_upload {
                    let _ = (
                        facts.modified().map(|time| copy.set_modified(time)),
                        copy.set_permissions(facts.permissions()),
                    );
                }
                copy.sync_all()?;
            }
            Nature::Folder => {
                to.create_folder(new)?;
                let (from, to) = (from.child(name)?, to.child(new)?);
                for entry in from.entries()? {
                    let inner = entry?.name;
                    if !is_ours(&inner) {
                        self.copy_entry(
                            (&from, &place.join(&inner)),
                            (&to, &inner),
                            is_upload,
                            job,
                        )?;
                    }
                }
            }
            Nature::Link => from.copy_link(name, to, new)?,
            Nature::Other => {
                return Err(FileError::Other(format!("{} is a pipe or a device", name.display())));
            }
        }
        job.check()
    }
}
