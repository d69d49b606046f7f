//! Which nodes of a tree are ticked: three-state boxes that cascade.

use std::{collections::HashMap, hash::Hash, rc::Rc};

/// Which nodes of a tree are ticked. A tick covers all of its node's descendants, loaded or not.
///
/// Only the nodes that differ from their parent are stored. A node is named by its path of keys
/// from a root.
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
    /// The nodes that differ from their parent: whether each is ticked, and its path.
    marks: HashMap<K, (bool, Rc<[K]>)>,
    /// How many marks are under each node.
    marks_below: HashMap<K, usize>,
}

impl<K> Default for TreeTicks<K> {
    fn default() -> Self {
        Self { marks: HashMap::new(), marks_below: HashMap::new() }
    }
}

impl<K: Eq + Hash> PartialEq for TreeTicks<K> {
    fn eq(&self, other: &Self) -> bool {
        self.marks == other.marks
    }
}

impl<K: Clone + Eq + Hash> TreeTicks<K> {
    /// Whether a node is ticked, or `None` if only some of its descendants are.
    pub fn state(&self, path: &[K]) -> Option<bool> {
        let is_mixed = self.marks_below.contains_key(path.last()?);
        if is_mixed { None } else { Some(self.inherited(path)) }
    }

    /// Ticks or unticks a node and all its descendants.
    pub fn set(&mut self, path: &[K], ticked: bool) {
        let Some((key, ancestors)) = path.split_last() else { return };
        self.take(key);
        if self.inherited(ancestors) != ticked {
            for ancestor in ancestors {
                *self.marks_below.entry(ancestor.clone()).or_default() += 1;
            }
            self.marks.insert(key.clone(), (ticked, path.into()));
        }
    }

    /// The paths of the nodes that differ from their parent, in no order, and whether each is
    /// ticked.
    pub fn marks(&self) -> impl Iterator<Item = (&[K], bool)> {
        self.marks.values().map(|(ticked, path)| (&**path, *ticked))
    }

    /// Whether the nearest mark at or above a node is a tick.
    fn inherited(&self, path: &[K]) -> bool {
        path.iter().rev().find_map(|key| self.marks.get(key)).is_some_and(|(ticked, _)| *ticked)
    }

    /// Removes and returns the marks on a node and its descendants.
    fn take(&mut self, key: &K) -> Vec<(bool, Rc<[K]>)> {
        let taken: Vec<_> = if self.marks_below.contains_key(key) {
            self.marks.extract_if(|_, (_, path)| path.contains(key)).map(|(_, mark)| mark).collect()
        } else {
            self.marks.remove(key).into_iter().collect()
        };
        for ancestor in taken.iter().flat_map(|(_, path)| path.iter().rev().skip(1)) {
            match self.marks_below.get_mut(ancestor) {
                Some(count @ 2..) => *count -= 1,
                _ => {
                    self.marks_below.remove(ancestor);
                }
            }
        }
        taken
    }

    /// Moves the ticks of the node at `path` along with it to a new parent.
    pub(super) fn follow(&mut self, path: &[K], parent: &[K]) {
        let Some((key, ancestors)) = path.split_last() else { return };
        let ticked = self.inherited(path);
        let mut marks = self.take(key);
        marks.sort_by_key(|(_, path)| path.len());
        for (ticked, old) in [(ticked, path.into())].into_iter().chain(marks) {
            self.set(&[parent, old.get(ancestors.len()..).unwrap_or_default()].concat(), ticked);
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
        fn marks_say_what_a_flag_on_each_node_would(
            sets in proptest::collection::vec((0_usize..14, any::<bool>()), 0..20),
        ) {
            let mut ticks = TreeTicks::default();
            let mut flags = [false; 14];
            let under = |top: u32| (0..14).filter(move |at| path(NODES[*at]).contains(&top));
            for (at, ticked) in sets {
                ticks.set(&path(NODES[at]), ticked);
                for descendant in under(NODES[at]) {
                    flags[descendant] = ticked;
                }
            }
            for (node, flag) in NODES.into_iter().zip(flags) {
                prop_assert_eq!(
                    ticks.state(&path(node)),
                    under(node).all(|at| flags[at] == flag).then_some(flag)
                );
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
