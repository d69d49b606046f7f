use std::{cell::RefCell, ops::Range};

use dioxus::prelude::*;

use super::{ListRow, ListSource, Order, SortKey, Source, SourceError};

struct VecSource<T> {
    rows: Vec<T>,
    /// The rows' indexes in the order last asked for.
    sorted: RefCell<(Vec<SortKey>, Vec<usize>)>,
}

impl<T: PartialEq> PartialEq for VecSource<T> {
    fn eq(&self, other: &Self) -> bool {
        self.rows == other.rows
    }
}

impl<T: ListRow> ListSource<T> for VecSource<T> {
    async fn count(&self) -> Result<usize, SourceError> {
        Ok(self.rows.len())
    }

    async fn rows(&self, order: &Order<T>, range: Range<usize>) -> Result<Vec<T>, SourceError> {
        let (keys, indexes) = &mut *self.sorted.borrow_mut();
        if keys != order.keys() || indexes.len() != self.rows.len() {
            *keys = order.keys().to_vec();
            *indexes = (0..self.rows.len()).collect();
            indexes.sort_by(|&a, &b| order.compare(&self.rows[a], &self.rows[b]));
        }
        Ok(indexes
            .iter()
            .take(range.end)
            .skip(range.start)
            .map(|&index| self.rows[index].clone())
            .collect())
    }
}

impl<T: ListRow> From<Vec<T>> for Source<T> {
    fn from(rows: Vec<T>) -> Self {
        Self::in_memory(VecSource { rows, sorted: RefCell::default() })
    }
}

impl<T: ListRow> From<Signal<Vec<T>>> for Source<T> {
    fn from(rows: Signal<Vec<T>>) -> Self {
        rows.cloned().into()
    }
}
