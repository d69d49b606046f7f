use std::{cmp::Ordering, rc::Rc};

use serde::{Deserialize, Serialize};

use super::{Column, Filters, text::starts_with};

/// One step of a sort.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SortKey {
    /// The column's [id](Column::id).
    pub column: String,
    /// Whether the greatest comes first.
    pub descending: bool,
}

impl SortKey {
    /// Least first.
    pub fn ascending(column: impl Into<String>) -> Self {
        Self { column: column.into(), descending: false }
    }

    /// Greatest first.
    pub fn descending(column: impl Into<String>) -> Self {
        Self { column: column.into(), descending: true }
    }
}

/// The sort after a click on a header: ascending, descending, then unsorted. `add` keeps the other keys.
pub(super) fn after_click(sort: &[SortKey], column: &str, add: bool) -> Vec<SortKey> {
    let mut keys =
        if add || sort.len() == 1 && sort[0].column == column { sort.to_vec() } else { Vec::new() };
    match keys.iter().position(|key| key.column == column) {
        None => keys.push(SortKey::ascending(column)),
        Some(at) if keys[at].descending => drop(keys.remove(at)),
        Some(at) => keys[at].descending = true,
    }
    keys
}

/// A sort with the column of the groups put first.
pub(super) fn within_groups(sort: &[SortKey], group: Option<&str>) -> Vec<SortKey> {
    let Some(group) = group else { return sort.to_vec() };
    let (own, others): (Vec<_>, Vec<_>) = sort.iter().cloned().partition(|key| key.column == group);
    own.into_iter().chain([SortKey::ascending(group)]).take(1).chain(others).collect()
}

/// The order in which a source is asked for its rows, and the filters that they must pass.
pub struct Order<T> {
    pub(super) keys: Vec<SortKey>,
    pub(super) columns: Rc<[Column<T>]>,
    /// Whether the first key is there to bring each group's rows together.
    pub(super) is_grouped: bool,
    pub(super) filters: Filters,
    /// Tells rows in memory that they have changed.
    pub(super) revision: u64,
    /// How far a source with no known end may be read through.
    pub(super) reach: usize,
}

impl<T> Order<T> {
    pub(crate) fn of(keys: Vec<SortKey>) -> Self {
        Self {
            keys,
            columns: Rc::new([]),
            is_grouped: false,
            filters: Filters::new(),
            revision: 0,
            reach: usize::MAX,
        }
    }

    /// The filters on the columns, by their ids.
    pub fn filters(&self) -> &Filters {
        &self.filters
    }

    /// A test of whether a row passes all the filters, for a source that filters in memory.
    pub fn matcher(&self) -> impl Fn(&T) -> bool {
        let tests = self
            .filters
            .iter()
            .filter_map(|(id, filter)| Some((self.column(id)?, filter.prepared())));
        let tests: Vec<_> = tests.collect();
        move |row| tests.iter().all(|(column, filter)| column.passes(row, filter))
    }

    /// The id of the column that the list is grouped by. It is then the first of the [keys](Self::keys).
    pub fn group(&self) -> Option<&str> {
        self.keys.first().filter(|_| self.is_grouped).map(|key| key.column.as_str())
    }

    /// The sort, most significant first. With none, the source's own order is wanted.
    pub fn keys(&self) -> &[SortKey] {
        &self.keys
    }

    /// Compares two rows by the sorted columns, for a source that sorts in memory.
    pub fn compare(&self, a: &T, b: &T) -> Ordering {
        let mut orderings = self.keys.iter().filter_map(|key| {
            let ordering = self.column(&key.column)?.compare(a, b);
            Some(if key.descending { ordering.reverse() } else { ordering })
        });
        orderings.find(|ordering| ordering.is_ne()).unwrap_or(Ordering::Equal)
    }

    /// Whether a row's text in this column starts with `prefix`, ignoring case and accents.
    pub fn starts_with(&self, row: &T, column: &str, prefix: &str) -> bool {
        let text = self.column(column).map(|column| column.plain(row)).unwrap_or_default();
        starts_with(&text, prefix)
    }

    pub(super) fn column(&self, id: &str) -> Option<&Column<T>> {
        self.columns.iter().find(|column| column.look.id == id)
    }
}

impl<T> Clone for Order<T> {
    fn clone(&self) -> Self {
        Self {
            keys: self.keys.clone(),
            columns: self.columns.clone(),
            filters: self.filters.clone(),
            ..*self
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clicks_go_from_ascending_to_descending_to_unsorted() {
        let once = after_click(&[SortKey::descending("city")], "name", false);
        let twice = after_click(&once, "name", false);
        assert_eq!(
            (&once[..], &twice[..]),
            (&[SortKey::ascending("name")][..], &[SortKey::descending("name")][..])
        );
        assert_eq!(after_click(&twice, "name", false), []);
    }

    #[test]
    fn a_shift_click_keeps_the_other_columns_in_their_places() {
        let both = after_click(&[SortKey::ascending("city")], "name", true);
        assert_eq!(
            after_click(&both, "city", true),
            [SortKey::descending("city"), SortKey::ascending("name")]
        );
    }
}
