use std::sync::{Arc, Mutex, PoisonError};

use tokio::sync::OnceCell;

use super::Result;

/// The last few costly answers, each good for one revision. Callers who ask alike share the work.
pub(super) struct Memo<K, V> {
    capacity: usize,
    entries: Mutex<Vec<Entry<K, V>>>,
}

struct Entry<K, V> {
    revision: i64,
    key: K,
    answer: Arc<OnceCell<V>>,
}

impl<K: Clone + PartialEq, V: Clone> Memo<K, V> {
    pub fn new(capacity: usize) -> Self {
        Self { capacity, entries: Mutex::default() }
    }

    pub async fn get(
        &self,
        revision: i64,
        key: &K,
        work: impl Future<Output = Result<V>>,
    ) -> Result<V> {
        self.cell(revision, key).get_or_try_init(|| work).await.cloned()
    }

    fn cell(&self, revision: i64, key: &K) -> Arc<OnceCell<V>> {
        let mut entries = self.entries.lock().unwrap_or_else(PoisonError::into_inner);
        entries.retain(|entry| entry.revision >= revision);
        let entry = match entries
            .iter()
            .position(|entry| entry.revision == revision && entry.key == *key)
        {
            Some(index) => entries.remove(index),
            None => Entry { revision, key: key.clone(), answer: Arc::default() },
        };
        let answer = entry.answer.clone();
        entries.insert(0, entry);
        entries.truncate(self.capacity);
        answer
    }
}
