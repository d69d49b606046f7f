//! The folders that are open in some page: their listings, and the watch on them.
//!
//! A page asks about its open folders again and again, which renews their lease. A folder whose
//! lease has run out is released: its listing is dropped, and it is no longer watched.

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
    sync::{
        Arc, Mutex, MutexGuard, PoisonError, Weak,
        atomic::{AtomicU64, Ordering},
    },
    time::{Duration, Instant, SystemTime},
};

use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use super::listing::Listing;
use crate::{Result, disk::Folder};

/// How long a folder stays open after a page last asked about it.
const LEASE: Duration = Duration::from_secs(10);
/// The most folders that are watched at once. This is far below the system's own limit, which all
/// of the user's programs share.
pub const MAX_WATCHED: usize = 256;

/// The open folders, by their real paths.
#[derive(Default)]
pub struct FolderCache {
    open: Mutex<HashMap<PathBuf, OpenFolder>>,
    /// Never locked together with `open`: a call to the watcher waits for the watcher's thread,
    /// which locks `open`.
    watcher: Mutex<Option<RecommendedWatcher>>,
    last_stamp: AtomicU64,
    /// How often a folder has been read from the disk, for tests.
    pub reads: AtomicU64,
}

#[derive(Clone)]
struct OpenFolder {
    /// Locked while the folder is read, so that the tree and the list share one read.
    cached: Arc<Mutex<Option<CachedListing>>>,
    /// A number that changes when the folder does, and is zero until then.
    stamp: u64,
    is_watched: bool,
    renewed_at: Instant,
}

impl OpenFolder {
    fn new(stamp: u64) -> Self {
        Self { cached: Arc::default(), stamp, is_watched: false, renewed_at: Instant::now() }
    }
}

/// A listing, with the folder's time and stamp when it was read.
struct CachedListing {
    modified: Option<SystemTime>,
    stamp: u64,
    listing: Listing,
}

impl FolderCache {
    /// A folder's entries. `read` is called only if the folder is new here or has changed.
    pub fn listing(
        self: &Arc<Self>,
        real: &Path,
        folder: &Folder,
        read: impl FnOnce() -> Result<Listing>,
    ) -> Result<Listing> {
        // The folder is watched before it is read, so that no change falls between the two.
        let cached = self.renew(real, false).cached;
        let mut cached = lock(&cached);
        let modified = folder.modified()?;
        let stamp = self.renew(real, false).stamp;
        if let Some(cached) = &*cached
            && cached.modified == modified
            && cached.stamp == stamp
        {
            return Ok(cached.listing.clone());
        }
        self.reads.fetch_add(1, Ordering::Relaxed);
        let listing = read()?;
        *cached = Some(CachedListing { modified, stamp, listing: listing.clone() });
        Ok(listing)
    }

    /// Renews the lease of a folder that a page shows, and gives its stamp if it is watched.
    pub fn watched_stamp(self: &Arc<Self>, real: &Path) -> Option<u64> {
        let folder = self.renew(real, true);
        folder.is_watched.then_some(folder.stamp)
    }

    /// Opens a folder or renews its lease, and watches it if there is room.
    ///
    /// A folder that a page `already_shows` and that is not open gets a new stamp, since it may
    /// have changed after it was released.
    fn renew(self: &Arc<Self>, real: &Path, already_shows: bool) -> OpenFolder {
        let must_watch = {
            let mut open = lock(&self.open);
            let has_room = open.values().filter(|folder| folder.is_watched).count() < MAX_WATCHED;
            let folder = open.entry(real.to_owned()).or_insert_with(|| {
                OpenFolder::new(if already_shows { self.next_stamp() } else { 0 })
            });
            !folder.is_watched && has_room
        };
        let is_newly_watched = must_watch && self.watch(real);
        let mut open = lock(&self.open);
        // Another thread may have released the folder meanwhile.
        let Some(folder) = open.get_mut(real) else { return OpenFolder::new(0) };
        folder.renewed_at = Instant::now();
        folder.is_watched |= is_newly_watched;
        folder.clone()
    }

    /// Starts to watch a folder, and says whether that worked.
    fn watch(self: &Arc<Self>, real: &Path) -> bool {
        let mut watcher = lock(&self.watcher);
        if watcher.is_none() {
            *watcher = self.start_watcher();
        }
        let Some(watcher) = watcher.as_mut() else { return false };
        watcher.watch(real, RecursiveMode::NonRecursive).is_ok()
    }

    /// Starts the system's watcher, and the thread that releases folders.
    fn start_watcher(self: &Arc<Self>) -> Option<RecommendedWatcher> {
        let cache = Arc::downgrade(self);
        let on_event = move |event| {
            if let Some(cache) = cache.upgrade() {
                cache.handle_event(&event);
            }
        };
        let watcher = notify::recommended_watcher(on_event).ok()?;
        let cache = Arc::downgrade(self);
        let _ = std::thread::Builder::new().spawn(move || keep_releasing_expired(&cache));
        Some(watcher)
    }

    fn handle_event(&self, event: &notify::Result<notify::Event>) {
        match event {
            // Our own reading of a folder is reported too.
            Ok(event) if event.kind.is_access() => {}
            Ok(event) if !event.need_rescan() => {
                for path in &event.paths {
                    // A folder that is deleted takes its watch with it.
                    if event.kind.is_remove()
                        && let Some(folder) = lock(&self.open).get_mut(path)
                    {
                        folder.is_watched = false;
                    }
                    self.mark_changed(path);
                    self.mark_parent_changed(path);
                }
            }
            // Events have been lost, so any folder may have changed.
            _ => {
                for folder in lock(&self.open).values_mut() {
                    folder.stamp = self.next_stamp();
                }
            }
        }
    }

    /// Gives a folder a new stamp, if it is open.
    pub fn mark_changed(&self, real: &Path) {
        if let Some(folder) = lock(&self.open).get_mut(real) {
            folder.stamp = self.next_stamp();
        }
    }

    /// Gives the folder that holds an entry a new stamp, if it is open.
    pub fn mark_parent_changed(&self, entry: &Path) {
        if let Some(parent) = entry.parent() {
            self.mark_changed(parent);
        }
    }

    fn next_stamp(&self) -> u64 {
        self.last_stamp.fetch_add(1, Ordering::Relaxed) + 1
    }

    /// Releases the folders that no page has asked about for at least `idle_for`.
    pub fn release_idle(&self, idle_for: Duration) {
        self.release_where(|_, folder| folder.renewed_at.elapsed() >= idle_for);
    }

    /// Releases a folder and all under it. Windows does not move a folder while one within it is
    /// watched.
    pub fn release_under(&self, top: &Path) {
        self.release_where(|real, _| real.starts_with(top));
    }

    fn release_where(&self, is_released: impl FnMut(&PathBuf, &mut OpenFolder) -> bool) {
        let released: Vec<_> = lock(&self.open).extract_if(is_released).collect();
        if let Some(watcher) = &mut *lock(&self.watcher) {
            for (real, _) in &released {
                let _ = watcher.unwatch(real);
            }
        }
    }

    /// How many folders are watched.
    #[cfg(test)]
    pub fn watched(&self) -> usize {
        lock(&self.open).values().filter(|folder| folder.is_watched).count()
    }
}

/// Releases folders as their leases run out, until the cache is dropped.
fn keep_releasing_expired(cache: &Weak<FolderCache>) {
    loop {
        std::thread::sleep(LEASE / 2);
        let Some(cache) = cache.upgrade() else { return };
        cache.release_idle(LEASE);
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
