use std::{any::Any, fmt, hash::Hash, ops::Range, rc::Rc};

use super::{
    Checks, Group, Order, Selection, Tally, Totals,
    erased::{AnySource, Erased},
    text::folded,
    totals::Sums,
};

/// A row of a list.
pub trait ListRow: Clone + PartialEq + 'static {
    /// What tells rows apart.
    type Key: Clone + Eq + Hash + 'static;

    /// This row's key. It must not change when the row is edited or moved.
    fn key(&self) -> Self::Key;

    /// Its text in a list that has no columns.
    fn as_item(&self) -> String {
        String::new()
    }
}

macro_rules! own_keys {
    ($($type:ty),*) => {$(
        /// It is its own key.
        impl ListRow for $type {
            type Key = Self;

            fn key(&self) -> Self {
                Clone::clone(self)
            }

            fn as_item(&self) -> String {
                self.to_string()
            }
        }
    )*};
}

own_keys!(String, &'static str, char, i32, i64, u32, u64, usize);

/// Why a source has no answer, in words for the user. Any error converts to it with `?`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceError(String);

impl SourceError {
    /// An error with this message.
    pub fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }
}

impl<E: std::error::Error> From<E> for SourceError {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

impl fmt::Display for SourceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

pub(super) type Answer<T> = Result<T, SourceError>;

const SCAN: usize = 1_000;

/// Rows that are fetched as they come into view, such as the result of a database query.
///
/// Only [`rows`](Self::rows) is needed. The rest read through the rows by default; a source with an
/// index should answer them itself, and any long one [`count`](Self::count), unless it is
/// [open-ended](Source::open_ended). A request that is no longer wanted is dropped.
///
/// Two sources are equal when they stand for the same rows, which usually means the same filter.
///
/// ```
/// # use {std::ops::Range, greenroom_controls::*};
/// #[derive(Clone, PartialEq)]
/// struct Square(usize);
///
/// impl ListRow for Square {
///     type Key = usize;
///     fn key(&self) -> usize { self.0 }
/// }
///
/// #[derive(PartialEq)]
/// struct Squares;
///
/// impl ListSource<Square> for Squares {
///     async fn count(&self) -> Result<usize, SourceError> {
///         Ok(10_000_000)
///     }
///
///     async fn rows(&self, _: &Order<Square>, range: Range<usize>) -> Result<Vec<Square>, SourceError> {
///         Ok((range.start..range.end.min(10_000_000)).map(Square).collect())
///     }
/// }
///
/// let source = Source::new(Squares);
/// ```
#[allow(async_fn_in_trait)] // Dioxus runs its futures on one thread, so they need not be `Send`.
pub trait ListSource<T: ListRow>: PartialEq + 'static {
    /// How many rows there are.
    async fn count(&self) -> Answer<usize> {
        let mut count = 0;
        scan(self, &Order::of(Vec::new()), 0..usize::MAX, |_| {
            count += 1;
            false
        })
        .await?;
        Ok(count)
    }

    /// How many pass the [filters](Order::filters). A source that heeds those answers this in place of `count`.
    async fn count_matching(&self, _order: &Order<T>) -> Answer<usize> {
        self.count().await
    }

    /// The rows at these positions. Fewer than were asked for means that the list ends there.
    async fn rows(&self, order: &Order<T>, range: Range<usize>) -> Answer<Vec<T>>;

    /// The first `count` rows in an order that is not yet wanted: its header is only pointed at.
    ///
    /// If they come before the click, the sort shows in the next frame. Answer `None`, as by
    /// default, where they would cost too much to fetch on a guess.
    async fn foresee(&self, _order: &Order<T>, _count: usize) -> Answer<Option<Vec<T>>> {
        Ok(None)
    }

    /// The keys at these positions, for selecting a range that is not loaded.
    async fn keys(&self, order: &Order<T>, range: Range<usize>) -> Answer<Vec<T::Key>> {
        let mut keys = Vec::new();
        scan(self, order, range, |row| {
            keys.push(row.key());
            false
        })
        .await?;
        Ok(keys)
    }

    /// Up to `limit` of the selected rows, in order, for the clipboard.
    async fn selected(
        &self,
        order: &Order<T>,
        selection: &Selection<T::Key>,
        limit: usize,
    ) -> Answer<Vec<T>> {
        let (mut rows, limit) = (Vec::new(), limit.min(selection.count(usize::MAX)));
        scan(self, order, 0..usize::MAX, |row| {
            if selection.contains(&row.key()) {
                rows.push(row);
            }
            rows.len() >= limit
        })
        .await?;
        Ok(rows)
    }

    /// How many rows have a check ticked, and how many more could, for the box in its header.
    async fn tally(&self, order: &Order<T>, checks: &Checks<T>, check: &str) -> Answer<Tally> {
        let mut tally = Tally::default();
        scan(self, order, 0..usize::MAX, |row| {
            checks.count_in(&mut tally, check, &row);
            false
        })
        .await?;
        Ok(tally)
    }

    /// The groups of the column [`Order::group`], in the order of their rows. The rows show meanwhile.
    async fn groups(&self, order: &Order<T>) -> Answer<Vec<Group>> {
        let mut groups: Vec<(Group, Sums<T>)> = Vec::new();
        let Some(column) = order.group().and_then(|id| order.column(id)) else {
            return Ok(Vec::new());
        };
        scan(self, order, 0..usize::MAX, |row| {
            let label = column.shown(&row);
            let key = folded(label.clone());
            if groups.last().is_none_or(|(group, _)| group.key != key) {
                groups.push((Group { key, ..Group::new(label, 0) }, Sums::of(&order.columns)));
            }
            if let Some((group, sums)) = groups.last_mut() {
                group.count += 1;
                sums.add(&row);
            }
            false
        })
        .await?;
        Ok(groups
            .into_iter()
            .map(|(group, sums)| Group { totals: sums.totals(), ..group })
            .collect())
    }

    /// What the columns that have a [total](super::Column::total) come to. The rows show meanwhile.
    async fn totals(&self, order: &Order<T>) -> Answer<Totals> {
        let mut sums = Sums::of(&order.columns);
        scan(self, order, 0..usize::MAX, |row| {
            sums.add(&row);
            false
        })
        .await?;
        Ok(sums.totals())
    }

    /// Where the row with this key is, for showing a row that was selected from code.
    async fn position(&self, order: &Order<T>, key: &T::Key) -> Answer<Option<usize>> {
        scan(self, order, 0..usize::MAX, |row| row.key() == *key).await
    }

    /// The first position from `from` on, wrapping round, whose text in `column` starts with `prefix`.
    async fn find(
        &self,
        order: &Order<T>,
        column: &str,
        prefix: &str,
        from: usize,
    ) -> Answer<Option<usize>> {
        let starts = |row: T| order.starts_with(&row, column, prefix);
        match scan(self, order, from..usize::MAX, starts).await? {
            None => scan(self, order, 0..from, starts).await,
            found => Ok(found),
        }
    }
}

/// Reads through a range until `stop` says so, and returns where that was.
pub(super) async fn scan<T: ListRow>(
    source: &(impl ListSource<T> + ?Sized),
    order: &Order<T>,
    range: Range<usize>,
    mut stop: impl FnMut(T) -> bool,
) -> Answer<Option<usize>> {
    let range = range.start..range.end.min(order.reach);
    for start in range.clone().step_by(SCAN) {
        let rows = source.rows(order, start..range.end.min(start.saturating_add(SCAN))).await?;
        let is_last = rows.len() < SCAN;
        if let Some(at) = rows.into_iter().position(&mut stop) {
            return Ok(Some(start + at));
        }
        if is_last {
            break;
        }
    }
    Ok(None)
}

/// Where a list's rows come from: a [`ListSource`], or a `Vec` or a signal or memo of one, which convert.
///
/// When a list is given a different source it starts again from the top. When it is given a
/// different `Vec`, or the same source at another [revision](Self::revision), it reloads in place.
#[derive(Clone)]
pub struct Source<T: ListRow> {
    pub(super) rows: Rc<dyn AnySource<T>>,
    pub(super) revision: u64,
    pub(super) in_memory: bool,
    pub(super) is_open_ended: bool,
    /// Reads the signal that holds the rows.
    pub(super) live: Option<Rc<dyn Fn()>>,
}

impl<T: ListRow> Source<T> {
    /// Rows from an asynchronous source.
    pub fn new(source: impl ListSource<T>) -> Self {
        Self {
            rows: Rc::new(Erased(source)),
            revision: 0,
            in_memory: false,
            is_open_ended: false,
            live: None,
        }
    }

    /// Change this number whenever the data behind the source has changed.
    pub fn revision(self, revision: u64) -> Self {
        Self { revision, ..self }
    }

    /// Says that its length is not known. It is never counted, and loads as the list is scrolled.
    ///
    /// Whatever takes all rows, such as Ctrl+A, takes those that have been reached. It has no groups or totals.
    pub fn open_ended(self) -> Self {
        Self { is_open_ended: true, ..self }
    }

    pub(super) fn in_memory(source: impl ListSource<T>, live: Option<Rc<dyn Fn()>>) -> Self {
        Self { in_memory: true, live, ..Self::new(source) }
    }

    pub(crate) async fn first_rows(&self, order: &Order<T>, count: usize) -> Answer<Vec<T>> {
        self.rows.rows(order, 0..count).await
    }

    pub(super) fn is_same_source(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.rows, &other.rows) || self.rows.equals(&*other.rows as &dyn Any)
    }
}

impl<T: ListRow> PartialEq for Source<T> {
    fn eq(&self, other: &Self) -> bool {
        self.revision == other.revision && self.is_same_source(other)
    }
}
