//! Three-state boxes that cascade.

use std::{collections::HashMap, hash::Hash, rc::Rc};

/// Which nodes of a tree are ticked. A tick covers all that is under its node, loaded or not.
///
/// Only the nodes that differ from their parent are kept. A node is named by its path of keys from a root.
///
/// ```
/// # use greenroom_controls::TreeTicks;
/// let mut ticks = TreeTicks::default();
/// ticks.set(&["jazz"], true);
/// ticks.set(&["jazz", "bebop"], false);
/// assert_eq!((ticks.state(&["jazz"]), ticks.state(&["jazz", "swing"])), (None, Some(true)));
/// ```
#[derive(Clone, Debug)]
pub struct TreeTicks<K> {
    /// Each with its whole path.
    marks: HashMap<K, (bool, Rc<[K]>)>,
    /// How many marks are under each node.
    below: HashMap<K, usize>,
}

impl<K> Default for TreeTicks<K> {
    fn default() -> Self {
        Self { marks: HashMap::new(), below: HashMap::new() }
    }
}

impl<K: Eq + Hash> PartialEq for TreeTicks<K> {
    fn eq(&self, other: &Self) -> bool {
        self.marks == other.marks
    }
}

impl<K: Clone + Eq + Hash> TreeTicks<K> {
    /// Whether a node is ticked, or `None` if only a part of it is.
    pub fn state(&self, path: &[K]) -> Option<bool> {
        (!self.below.contains_key(path.last()?)).then(|| self.inherited(path))
    }

    /// Ticks or unticks a node and all that is under it.
    pub fn set(&mut self, path: &[K], ticked: bool) {
        let Some((key, above)) = path.split_last() else { return };
        self.take(key);
        if self.inherited(above) != ticked {
            above.iter().for_each(|key| *self.below.entry(key.clone()).or_default() += 1);
            self.marks.insert(key.clone(), (ticked, path.into()));
        }
    }

    /// The paths of the nodes that differ from their parent, in no order, and whether each is ticked.
    pub fn marks(&self) -> impl Iterator<Item = (&[K], bool)> {
        self.marks.values().map(|(ticked, path)| (&**path, *ticked))
    }

    fn inherited(&self, path: &[K]) -> bool {
        path.iter().rev().find_map(|key| self.marks.get(key)).is_some_and(|(ticked, _)| *ticked)
    }

    /// Removes the marks on a node and under it.
    fn take(&mut self, key: &K) -> Vec<(bool, Rc<[K]>)> {
        let taken: Vec<_> = match self.below.contains_key(key) {
            true => self
                .marks
                .extract_if(|_, (_, path)| path.contains(key))
                .map(|(_, mark)| mark)
                .collect(),
            false => self.marks.remove(key).into_iter().collect(),
        };
        for above in taken.iter().flat_map(|(_, path)| path.iter().rev().skip(1)) {
            match self.below.get_mut(above) {
                Some(count @ 2..) => *count -= 1,
                _ => drop(self.below.remove(above)),
            }
        }
        taken
    }

    /// Lets a node keep its ticks under another parent.
    pub(super) fn follow(&mut self, path: &[K], parent: &[K]) {
        let Some((key, above)) = path.split_last() else { return };
        let (ticked, mut marks) = (self.inherited(path), self.take(key));
        marks.sort_by_key(|(_, path)| path.len());
        for (ticked, old) in [(ticked, path.into())].into_iter().chain(marks) {
            self.set(&[parent, old.get(above.len()..).unwrap_or_default()].concat(), ticked);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// In a tree of three levels, the children of 2 are 21 and 22.
    fn path(node: u32) -> Vec<u32> {
        [node / 100, node / 10, node].into_iter().filter(|key| *key > 0).collect()
    }

    const NODES: [u32; 14] = [1, 2, 11, 12, 21, 22, 111, 112, 121, 122, 211, 212, 221, 222];

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn marks_say_what_a_flag_on_each_node_would(sets in proptest::collection::vec((0_usize..14, any::<bool>()), 0..20)) {
            let (mut ticks, mut flags) = (TreeTicks::default(), [false; 14]);
            let under = |top: u32| (0..14).filter(move |at| path(NODES[*at]).contains(&top));
            for (at, ticked) in sets {
                ticks.set(&path(NODES[at]), ticked);
                under(NODES[at]).for_each(|at| flags[at] = ticked);
            }
            for (node, flag) in NODES.into_iter().zip(flags) {
                prop_assert_eq!(ticks.state(&path(node)), under(node).all(|at| flags[at] == flag).then_some(flag));
            }
        }
    }

    #[test]
    fn a_moved_node_takes_its_ticks_along() {
        let mut ticks = TreeTicks::default();
        ticks.set(&[1], true);
        ticks.set(&[1, 11, 111], false);
        ticks.follow(&[1, 11], &[2]);
        let states =
            [&[1][..], &[2], &[2, 21], &[2, 11, 111], &[2, 11, 112]].map(|path| ticks.state(path));
        assert_eq!(states, [Some(true), None, Some(false), Some(false), Some(true)]);
    }
}
