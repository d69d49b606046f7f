//! A cache of the most recently used results, each with the revision at which it was correct.

use std::sync::{
    Arc, Mutex, PoisonError,
    atomic::{AtomicUsize, Ordering},
};

use greenroom_model::RecordId;
use tokio::sync::OwnedMutexGuard;

const MOST_ENTRIES: usize = 64;

pub struct Cache<K, T> {
    /// This many entries are kept whatever their size.
    least_entries: usize,
    /// More entries are kept while all together hold no more numbers than this.
    capacity: usize,
    /// The most recently used comes first.
    entries: Mutex<Vec<(K, Entry<T>)>>,
}

struct Entry<T> {
    /// Locked while the result is worked out, and `None` until there is one.
    cached: Arc<tokio::sync::Mutex<Option<Cached<T>>>>,
    /// How many numbers the result holds.
    size: Arc<AtomicUsize>,
}

impl<T> Clone for Entry<T> {
    fn clone(&self) -> Self {
        Self { cached: self.cached.clone(), size: self.size.clone() }
    }
}

struct Cached<T> {
    result: Versioned<T>,
    /// The revision at which the result was last found correct.
    checked_at: i64,
}

/// A result, and the revision at which it took its value.
pub struct Versioned<T> {
    pub value: Arc<T>,
    /// Two results for one query are equal if they have the same revision.
    pub revision: i64,
}

impl<T> Clone for Versioned<T> {
    fn clone(&self) -> Self {
        Self { value: self.value.clone(), revision: self.revision }
    }
}

impl<K: Clone + PartialEq, T> Cache<K, T> {
    pub fn new(least_entries: usize, capacity: usize) -> Self {
        Self { least_entries, capacity, entries: Mutex::default() }
    }

    /// Whether the key has a result, of any revision, or someone is working one out.
    pub fn has(&self, key: &K) -> bool {
        let entries = self.entries.lock().unwrap_or_else(PoisonError::into_inner);
        let Some((_, entry)) = entries.iter().find(|(other, _)| other == key) else { return false };
        match entry.cached.try_lock() {
            Ok(cached) => cached.is_some(),
            Err(_) => true,
        }
    }

    /// Locks a key's entry for a reader of this revision. Waiting for whoever holds it means that
    /// each result is worked out once.
    pub async fn lock(&self, key: &K, revision: i64) -> EntryGuard<T> {
        let Entry { cached, size } = self.use_entry(key);
        EntryGuard { cached: cached.lock_owned().await, size, revision }
    }

    /// Moves a key's entry to the front, adding it if need be, and evicts what no longer fits.
    fn use_entry(&self, key: &K) -> Entry<T> {
        let mut entries = self.entries.lock().unwrap_or_else(PoisonError::into_inner);
        let (key, entry) = match entries.iter().position(|(other, _)| other == key) {
            Some(index) => entries.remove(index),
            None => (key.clone(), Entry { cached: Arc::default(), size: Arc::default() }),
        };
        entries.insert(0, (key, entry.clone()));
        let mut total = 0;
        let fitting = entries.iter().take_while(|(_, entry)| {
            total += entry.size.load(Ordering::Relaxed);
            total <= self.capacity
        });
        let kept = fitting.count().clamp(self.least_entries, MOST_ENTRIES);
        entries.truncate(kept);
        entry
    }
}

/// One locked entry of a [`Cache`], as a reader of one revision sees it.
pub struct EntryGuard<T> {
    cached: OwnedMutexGuard<Option<Cached<T>>>,
    size: Arc<AtomicUsize>,
    revision: i64,
}

pub enum Lookup<T> {
    Current(Versioned<T>),
    /// A result that is correct for all but these records.
    Stale(Arc<T>, Vec<RecordId>),
    Missing,
}

impl<T> EntryGuard<T> {
    /// The entry's result, and whether it is still correct. `changed_since` gives the records that
    /// differ between another revision and the reader's, or `None` if they are not known.
    pub fn get(&mut self, changed_since: impl FnOnce(i64) -> Option<Vec<RecordId>>) -> Lookup<T> {
        let Some(cached) = &mut *self.cached else { return Lookup::Missing };
        if cached.checked_at == self.revision {
            return Lookup::Current(cached.result.clone());
        }
        match changed_since(cached.checked_at) {
            Some(ids) if ids.is_empty() => {
                cached.checked_at = self.revision;
                Lookup::Current(cached.result.clone())
            }
            Some(ids) => Lookup::Stale(cached.result.value.clone(), ids),
            None => Lookup::Missing,
        }
    }

    /// Stores a result of `size` numbers. If it is the `Arc` that was there, it keeps its revision.
    pub fn put(mut self, value: Arc<T>, size: usize) -> Versioned<T> {
        let result = match self.cached.take() {
            Some(old) if Arc::ptr_eq(&old.result.value, &value) => old.result,
            _ => Versioned { value, revision: self.revision },
        };
        *self.cached = Some(Cached { result: result.clone(), checked_at: self.revision });
        self.size.store(size, Ordering::Relaxed);
        result
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn the_oldest_results_are_evicted_when_the_cache_is_full() {
        let cache = Cache::new(2, 10);
        for (key, size) in [(1, 4), (2, 4), (3, 1), (1, 4), (4, 4), (5, 0)] {
            cache.lock(&key, 0).await.put(Arc::new(()), size);
        }
        assert_eq!([1, 2, 3, 4, 5].map(|key| cache.has(&key)), [true, false, true, true, true]);
        for key in [6, 7, 7] {
            cache.lock(&key, 0).await.put(Arc::new(()), 99);
        }
        assert_eq!([5, 6, 7].map(|key| cache.has(&key)), [false, true, true]);
    }
}
