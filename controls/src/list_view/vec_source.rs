//! Rows in memory. They are sorted and filtered by their indexes, and a signal's are never cloned.

use std::{
    cell::RefCell,
    ops::Range,
    panic::Location,
    rc::Rc,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
};

use dioxus::{
    core::{ReactiveContext, current_scope_id},
    prelude::*,
};

use super::{Filters, ListRow, ListSource, Order, SortKey, Source, SourceError, text};

/// What holds the rows.
trait Holder<T>: PartialEq + 'static {
    fn lend<R>(&self, read: impl FnOnce(&[T]) -> R) -> R;
}

impl<T: ListRow> Holder<T> for Vec<T> {
    fn lend<R>(&self, read: impl FnOnce(&[T]) -> R) -> R {
        read(self)
    }
}

#[derive(PartialEq)]
struct Live<S>(S);

impl<T: ListRow, S: Readable<Target = Vec<T>> + PartialEq + 'static> Holder<T> for Live<S> {
    fn lend<R>(&self, read: impl FnOnce(&[T]) -> R) -> R {
        read(self.0.try_peek().as_deref().map_or(&[], |rows| rows))
    }
}

/// The rows as they were last asked for. `None` stands for all of them, as they are.
#[derive(Default)]
struct Index {
    /// The revision and the length of the rows.
    of: (u64, usize),
    keys: Vec<SortKey>,
    filters: Filters,
    sorted: Option<Vec<u32>>,
    matching: Option<Vec<u32>>,
}

impl Index {
    fn follow<T>(&mut self, rows: &[T], order: &Order<T>) -> Option<&[u32]> {
        let is_stale = self.of != (order.revision, rows.len()) || self.keys != order.keys;
        if is_stale {
            *self = Self {
                of: (order.revision, rows.len()),
                keys: order.keys.clone(),
                ..Self::default()
            };
            self.sorted = (!order.keys.is_empty()).then(|| sorted(rows, order));
        }
        if self.filters != order.filters {
            self.filters.clone_from(&order.filters);
            self.matching = (!order.filters.is_empty()).then(|| {
                // In the order of memory, which is several times as quick as that of the sort.
                let passes: Vec<bool> = rows.iter().map(order.matcher()).collect();
                let is_in = |index: &u32| passes[*index as usize];
                match &self.sorted {
                    Some(sorted) => sorted.iter().copied().filter(is_in).collect(),
                    None => (0..).take(rows.len()).filter(is_in).collect(),
                }
            });
        }
        self.matching.as_deref().or(self.sorted.as_deref())
    }
}

/// By the least significant key first, since each pass keeps the order of ties.
fn sorted<T>(rows: &[T], order: &Order<T>) -> Vec<u32> {
    let mut indexes: Vec<u32> = (0..).take(rows.len()).collect();
    for (column, descending) in
        order.keys.iter().rev().filter_map(|key| Some((order.column(&key.column)?, key.descending)))
    {
        let row = |index: &u32| &rows[*index as usize];
        match &column.compare {
            Some(compare) => indexes.sort_by(|a, b| {
                if descending { compare(row(b), row(a)) } else { compare(row(a), row(b)) }
            }),
            None => {
                let places = text::order(
                    &mut indexes.iter().map(|index| column.plain(row(index))),
                    descending,
                );
                indexes = places.into_iter().map(|place| indexes[place as usize]).collect();
            }
        }
    }
    indexes
}

struct InMemory<H>(H, RefCell<Index>);

impl<H: PartialEq> PartialEq for InMemory<H> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T: ListRow, H: Holder<T>> ListSource<T> for InMemory<H> {
    async fn count_matching(&self, order: &Order<T>) -> Result<usize, SourceError> {
        Ok(self
            .0
            .lend(|rows| self.1.borrow_mut().follow(rows, order).map_or(rows.len(), <[u32]>::len)))
    }

    async fn rows(&self, order: &Order<T>, range: Range<usize>) -> Result<Vec<T>, SourceError> {
        Ok(self.0.lend(|rows| match self.1.borrow_mut().follow(rows, order) {
            Some(indexes) => {
                part(indexes, range).iter().map(|index| rows[*index as usize].clone()).collect()
            }
            None => part(rows, range).to_vec(),
        }))
    }
}

fn part<T>(all: &[T], range: Range<usize>) -> &[T] {
    all.get(range.start..range.end.min(all.len())).unwrap_or_default()
}

impl<T: ListRow> From<Vec<T>> for Source<T> {
    fn from(rows: Vec<T>) -> Self {
        Self::in_memory(InMemory(rows, RefCell::default()), None)
    }
}

impl<T: ListRow> From<Signal<Vec<T>>> for Source<T> {
    fn from(rows: Signal<Vec<T>>) -> Self {
        live(rows)
    }
}

impl<T: ListRow> From<Memo<Vec<T>>> for Source<T> {
    fn from(rows: Memo<Vec<T>>) -> Self {
        live(rows)
    }
}

fn live<T: ListRow, S: Readable<Target = Vec<T>> + PartialEq + Copy + 'static>(
    rows: S,
) -> Source<T> {
    let read = move || drop(rows.try_read());
    // Whoever makes the source follows its rows, as with a `Vec` that is taken from them.
    read();
    Source::in_memory(InMemory(Live(rows), RefCell::default()), Some(Rc::new(read)))
}

/// Counts the changes to a signal of rows, which would take too long to compare.
#[derive(Default)]
pub struct Changes(Option<ReactiveContext>, Arc<AtomicU64>);

impl Changes {
    /// Call it while rendering. `read` reads the signal.
    pub fn count(&mut self, read: &dyn Fn()) -> u64 {
        read();
        let count = self.1.clone();
        let add = move || {
            count.fetch_add(1, Ordering::Relaxed);
        };
        self.0
            .get_or_insert_with(|| {
                ReactiveContext::new_with_callback(add, current_scope_id(), Location::caller())
            })
            .reset_and_run_in(read);
        self.1.load(Ordering::Relaxed)
    }
}
