//! The last few costly answers, each with the revision that it is true of.

use std::sync::{
    Arc, Mutex, PoisonError,
    atomic::{AtomicUsize, Ordering},
};

use greenroom_model::RecordId;
use tokio::sync::OwnedMutexGuard;

const MOST_ANSWERS: usize = 64;

pub struct Memo<K, T> {
    /// So many are kept whatever their size.
    least: usize,
    /// More are kept while they hold no more numbers than this in all.
    room: usize,
    /// The latest first.
    entries: Mutex<Vec<Entry<K, T>>>,
}

struct Entry<K, T> {
    key: K,
    held: Arc<tokio::sync::Mutex<Held<T>>>,
    size: Arc<AtomicUsize>,
}

/// An answer, and the last revision that it was found true of.
type Held<T> = Option<(Dated<T>, i64)>;

pub struct Dated<T> {
    pub value: Arc<T>,
    /// The revision at which it became this. Answers to one question with the same are the same.
    pub since: i64,
}

impl<T> Clone for Dated<T> {
    fn clone(&self) -> Self {
        Self { value: self.value.clone(), since: self.since }
    }
}

impl<K: Clone + PartialEq, T> Memo<K, T> {
    pub fn new(least: usize, room: usize) -> Self {
        Self { least, room, entries: Mutex::default() }
    }

    /// Whether there is an answer, of any revision, or someone is at work on one.
    pub fn has(&self, key: &K) -> bool {
        let entries = self.entries.lock().unwrap_or_else(PoisonError::into_inner);
        let entry = entries.iter().find(|entry| entry.key == *key);
        entry.is_some_and(|entry| !entry.held.try_lock().is_ok_and(|held| held.is_none()))
    }

    /// Waits for whoever is at work on the same, so that it is done once.
    pub async fn slot(&self, key: &K, revision: i64) -> Slot<T> {
        let (held, size) = self.entry(key);
        Slot { held: held.lock_owned().await, size, revision }
    }

    fn entry(&self, key: &K) -> (Arc<tokio::sync::Mutex<Held<T>>>, Arc<AtomicUsize>) {
        let mut entries = self.entries.lock().unwrap_or_else(PoisonError::into_inner);
        let entry = match entries.iter().position(|entry| entry.key == *key) {
            Some(index) => entries.remove(index),
            None => Entry { key: key.clone(), held: Arc::default(), size: Arc::default() },
        };
        let parts = (entry.held.clone(), entry.size.clone());
        entries.insert(0, entry);
        let mut total = 0;
        let fitting = entries.iter().take_while(|entry| {
            total += entry.size.load(Ordering::Relaxed);
            total <= self.room
        });
        let kept = fitting.count().clamp(self.least, MOST_ANSWERS);
        entries.truncate(kept);
        parts
    }
}

/// The place of one answer, as someone who reads one revision sees it.
pub struct Slot<T> {
    held: OwnedMutexGuard<Held<T>>,
    size: Arc<AtomicUsize>,
    revision: i64,
}

pub enum Found<T> {
    Current(Dated<T>),
    /// It is true of all but these records.
    Stale(Arc<T>, Vec<RecordId>),
    Nothing,
}

impl<T> Slot<T> {
    /// `changed` gives the records that differ at another revision, if it can.
    pub fn look(&mut self, changed: impl FnOnce(i64) -> Option<Vec<RecordId>>) -> Found<T> {
        let Some((answer, revision)) = &mut *self.held else { return Found::Nothing };
        match if *revision == self.revision { Some(Vec::new()) } else { changed(*revision) } {
            Some(ids) if ids.is_empty() => {
                *revision = self.revision;
                Found::Current(answer.clone())
            }
            Some(ids) => Found::Stale(answer.value.clone(), ids),
            None => Found::Nothing,
        }
    }

    /// `size` is how many numbers it holds. The answer that was there keeps its date.
    pub fn put(mut self, value: Arc<T>, size: usize) -> Dated<T> {
        let same = self.held.take().filter(|(answer, _)| Arc::ptr_eq(&answer.value, &value));
        let answer = same.map_or(Dated { value, since: self.revision }, |(answer, _)| answer);
        *self.held = Some((answer.clone(), self.revision));
        self.size.store(size, Ordering::Relaxed);
        answer
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn the_oldest_answers_give_way_when_the_room_is_full() {
        let memo = Memo::new(2, 10);
        for (key, size) in [(1, 4), (2, 4), (3, 1), (1, 4), (4, 4), (5, 0)] {
            memo.slot(&key, 0).await.put(Arc::new(()), size);
        }
        assert_eq!([1, 2, 3, 4, 5].map(|key| memo.has(&key)), [true, false, true, true, true]);
        for key in [6, 7, 7] {
            memo.slot(&key, 0).await.put(Arc::new(()), 99);
        }
        assert_eq!([5, 6, 7].map(|key| memo.has(&key)), [false, true, true]);
    }
}
