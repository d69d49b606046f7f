//! The folders that are open in some page: what was read of them, and the watch on them.
//!
//! A page names its open folders again and again. One that no page has named for a while is let go.

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
    sync::{
        Arc, Mutex, MutexGuard, PoisonError, Weak,
        atomic::{AtomicU64, Ordering},
    },
    time::{Duration, Instant, SystemTime},
};

use greenroom_model::FilePath;
use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use super::{Files, Result, folder::Folder, listing::Listing};

const LEASE: Duration = Duration::from_secs(10);
/// Far fewer than the system's own limit on watches, which all of the user's programs share.
pub(super) const MOST_WATCHED: usize = 256;

/// What was read, with the folder's own time and its stamp at that moment.
type Reading = Option<(Option<SystemTime>, u64, Listing)>;

struct Open {
    /// Locked while it is read, so that the tree and the list share one reading.
    reading: Arc<Mutex<Reading>>,
    /// Zero until it changes.
    stamp: u64,
    is_watched: bool,
    named: Instant,
}

#[derive(Default)]
pub struct Folders {
    open: Mutex<HashMap<PathBuf, Open>>,
    /// Never locked together with `open`: the watcher's thread takes that while this waits on it.
    watcher: Mutex<Option<RecommendedWatcher>>,
    changes: AtomicU64,
    pub reads: AtomicU64,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Folders {
    /// The folder's entries, read again only if it has changed.
    pub fn listing(
        self: &Arc<Self>,
        real: &Path,
        folder: &Folder,
        read: impl FnOnce() -> Result<Listing>,
    ) -> Result<Listing> {
        // Watched before it is read, so that no change falls between the two.
        let (reading, ..) = self.keep(real, false);
        let mut reading = lock(&reading);
        let (modified, stamp) = (folder.modified()?, self.keep(real, false).1);
        match &*reading {
            Some((then, old, listing)) if (*then, *old) == (modified, stamp) => Ok(listing.clone()),
            _ => {
                self.reads.fetch_add(1, Ordering::Relaxed);
                Ok(reading.insert((modified, stamp, read()?)).2.clone())
            }
        }
    }

    /// Renews a folder's lease. One that `was_open` and had been let go may have changed meanwhile.
    fn keep(self: &Arc<Self>, real: &Path, was_open: bool) -> (Arc<Mutex<Reading>>, u64, bool) {
        let must_watch = {
            let mut open = lock(&self.open);
            let has_room = open.values().filter(|folder| folder.is_watched).count() < MOST_WATCHED;
            let stamp = if was_open && !open.contains_key(real) { self.next_stamp() } else { 0 };
            let new = || Open {
                reading: Arc::default(),
                stamp,
                is_watched: false,
                named: Instant::now(),
            };
            !open.entry(real.to_owned()).or_insert_with(new).is_watched && has_room
        };
        let is_watched = must_watch && self.watch(real);
        let mut open = lock(&self.open);
        let Some(folder) = open.get_mut(real) else { return Default::default() };
        (folder.named, folder.is_watched) = (Instant::now(), folder.is_watched || is_watched);
        (folder.reading.clone(), folder.stamp, folder.is_watched)
    }

    fn watch(self: &Arc<Self>, real: &Path) -> bool {
        let mut watcher = lock(&self.watcher);
        if watcher.is_none() {
            let folders = Arc::downgrade(self);
            *watcher = notify::recommended_watcher(move |event| {
                folders.upgrade().into_iter().for_each(|folders| folders.notice(&event))
            })
            .ok();
            if watcher.is_some() {
                let folders = Arc::downgrade(self);
                let _ = std::thread::Builder::new().spawn(move || let_go_in_time(&folders));
            }
        }
        watcher
            .as_mut()
            .is_some_and(|watcher| watcher.watch(real, RecursiveMode::NonRecursive).is_ok())
    }

    fn notice(&self, event: &notify::Result<notify::Event>) {
        match event {
            // Our own reading of a folder is reported too.
            Ok(event) if event.kind.is_access() => {}
            Ok(event) if !event.need_rescan() => {
                for path in &event.paths {
                    // A folder that is deleted takes its watch with it.
                    lock(&self.open)
                        .get_mut(path)
                        .filter(|_| event.kind.is_remove())
                        .into_iter()
                        .for_each(|folder| folder.is_watched = false);
                    path.ancestors().take(2).for_each(|folder| self.touch(folder));
                }
            }
            _ => lock(&self.open).values_mut().for_each(|folder| folder.stamp = self.next_stamp()),
        }
    }

    /// Notes that a folder has changed.
    pub fn touch(&self, real: &Path) {
        lock(&self.open)
            .get_mut(real)
            .into_iter()
            .for_each(|folder| folder.stamp = self.next_stamp());
    }

    fn next_stamp(&self) -> u64 {
        self.changes.fetch_add(1, Ordering::Relaxed) + 1
    }

    pub fn let_go(&self, unnamed_for: Duration) {
        self.let_go_of(|_, folder| folder.named.elapsed() >= unnamed_for);
    }

    pub fn let_go_under(&self, top: &Path) {
        self.let_go_of(|real, _| real.starts_with(top));
    }

    fn let_go_of(&self, is_done: impl FnMut(&PathBuf, &mut Open) -> bool) {
        let gone: Vec<_> = lock(&self.open).extract_if(is_done).collect();
        if let Some(watcher) = &mut *lock(&self.watcher) {
            gone.iter().for_each(|(real, _)| drop(watcher.unwatch(real)));
        }
    }

    #[cfg(test)]
    pub fn watched(&self) -> usize {
        lock(&self.open).values().filter(|folder| folder.is_watched).count()
    }
}

fn let_go_in_time(folders: &Weak<Folders>) {
    while let Some(folders) = {
        std::thread::sleep(LEASE / 2);
        folders.upgrade()
    } {
        folders.let_go(LEASE);
    }
}

impl Files {
    /// For each open folder, a number that changes when the folder does; `None` if it is not watched.
    pub fn stamps(&self, open: &[FilePath]) -> Vec<Option<u64>> {
        let stamp =
            |path: &FilePath| match self.roots.real(path).and_then(|real| {
                self.roots.open(&real)?.entries().map(|_| real).map_err(Into::into)
            }) {
                // The roots have no folder to watch, and change as drives come and go.
                _ if path.0.is_empty() => Some(self.roots.stamp()),
                Ok(real) => Some(self.folders.keep(&real, true))
                    .filter(|(.., is_watched)| *is_watched)
                    .map(|(_, stamp, _)| stamp),
                // That it has gone, or cannot be read, is a change too.
                Err(_) => Some(u64::from(u32::MAX)),
            };
        open.iter().map(stamp).collect()
    }

    /// Has these folders read again, whether or not a change was noticed.
    pub fn refresh(&self, open: &[FilePath]) {
        open.iter()
            .filter_map(|path| self.roots.real(path).ok())
            .for_each(|real| self.folders.touch(&real));
    }
}
