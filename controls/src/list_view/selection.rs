use std::{collections::HashSet, hash::Hash, rc::Rc};

/// How many rows the user may select.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SelectionMode {
    /// None.
    None,
    /// One at a time.
    #[default]
    Single,
    /// Any, with Ctrl, Shift and Ctrl+A.
    Multiple,
}

/// A set of rows, kept by key so that it survives scrolling, sorting and filtering.
///
/// It either names its rows or, for a very long list, is [all that match](Self::all) but for some.
/// Clones are cheap.
#[derive(Clone, Debug)]
pub struct Selection<K> {
    all: bool,
    keys: Rc<HashSet<K>>,
}

impl<K: Clone + Eq + Hash> Selection<K> {
    /// One row.
    pub fn one(key: K) -> Self {
        Self::from_iter([key])
    }

    /// Every row of the source, loaded or not. A list clears this when its source is replaced, so
    /// it never spreads to rows that a filter was hiding.
    pub fn all() -> Self {
        Self { all: true, keys: Rc::default() }
    }

    /// Whether [`Self::keys`] are the rows left out, rather than the rows selected.
    pub fn is_all(&self) -> bool {
        self.all
    }

    /// The keys that are named, in no order. See [`Self::is_all`].
    pub fn keys(&self) -> impl Iterator<Item = &K> {
        self.keys.iter()
    }

    /// Whether a row of the source is selected.
    pub fn contains(&self, key: &K) -> bool {
        self.keys.contains(key) != self.all
    }

    /// Whether nothing is selected.
    pub fn is_empty(&self) -> bool {
        !self.all && self.keys.is_empty()
    }

    /// How many rows are selected, when the source has `total`.
    pub fn count(&self, total: usize) -> usize {
        if self.all { total.saturating_sub(self.keys.len()) } else { self.keys.len() }
    }

    /// The key, if exactly one row is named.
    pub fn single(&self) -> Option<&K> {
        self.keys.iter().next().filter(|_| !self.all && self.keys.len() == 1)
    }

    /// Selects or deselects rows.
    pub fn set(&mut self, keys: impl IntoIterator<Item = K>, selected: bool) {
        let named = Rc::make_mut(&mut self.keys);
        for key in keys {
            if selected == self.all {
                named.remove(&key);
            } else {
                named.insert(key);
            }
        }
    }

    /// Selects a row that is not selected, and deselects one that is.
    pub fn toggle(&mut self, key: K) {
        let selected = !self.contains(&key);
        self.set([key], selected);
    }
}

impl<K> Default for Selection<K> {
    fn default() -> Self {
        Self { all: false, keys: Rc::default() }
    }
}

impl<K: Eq + Hash> FromIterator<K> for Selection<K> {
    fn from_iter<I: IntoIterator<Item = K>>(keys: I) -> Self {
        Self { all: false, keys: Rc::new(keys.into_iter().collect()) }
    }
}

impl<K: Eq + Hash> PartialEq for Selection<K> {
    fn eq(&self, other: &Self) -> bool {
        self.all == other.all && (Rc::ptr_eq(&self.keys, &other.keys) || self.keys == other.keys)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn both_forms_behave_as_a_plain_set(all: bool, toggles in proptest::collection::vec(0_usize..12, 0..40)) {
            let mut selection = if all { Selection::all() } else { Selection::default() };
            let mut plain = [all; 12];
            for key in toggles {
                selection.toggle(key);
                plain[key] = !plain[key];
            }
            prop_assert!((0..12).all(|key| selection.contains(&key) == plain[key]));
            prop_assert_eq!(selection.count(12), plain.iter().filter(|selected| **selected).count());
        }
    }
}
