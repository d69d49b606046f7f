//! The handle through which an app reads and controls a tree.

use std::{collections::HashSet, hash::Hash};

use dioxus::prelude::*;

/// A tree's selection and expansion as two-way signals, with methods to reveal, reload and rename
/// nodes.
pub struct TreeHandle<K: 'static> {
    /// The key of the selected node. Of several, it is the one selected last.
    pub selected: Signal<Option<K>>,
    /// The keys of the open nodes. A node under a closed one stays in the set, and shows as open
    /// again when that one is opened.
    pub expanded: Signal<HashSet<K>>,
    /// The keys of all the selected nodes, in a tree that lets several be selected.
    pub selection: Signal<HashSet<K>>,
    /// The nodes whose children are to be loaded again. `None` stands for the roots.
    pub(super) stale: Signal<Vec<Option<K>>>,
    pub(super) renaming: Signal<Option<K>>,
}

/// Makes a handle to give to a [`TreeView`](super::TreeView).
pub fn use_tree<K: 'static>() -> TreeHandle<K> {
    use_hook(|| TreeHandle {
        selected: Signal::new(None),
        expanded: Signal::default(),
        selection: Signal::default(),
        stale: Signal::default(),
        renaming: Signal::new(None),
    })
}

impl<K: Clone + Eq + Hash> TreeHandle<K> {
    /// Opens each node on a path from a root, selects the last, and scrolls to it once it has
    /// loaded.
    pub fn reveal(mut self, path: impl IntoIterator<Item = K>) {
        let mut path: Vec<K> = path.into_iter().collect();
        self.selected.set(path.pop());
        self.expanded.write().extend(path);
    }

    /// Loads a node's children again, if they are loaded. The old children show until the new ones
    /// arrive.
    pub fn reload(mut self, node: K) {
        self.stale.write().push(Some(node));
    }

    /// Loads the root nodes again. The old roots show until the new ones arrive.
    pub fn reload_roots(mut self) {
        self.stale.write().push(None);
    }

    /// Opens the editor on a node, as F2 does.
    pub fn rename(mut self, node: K) {
        self.renaming.set(Some(node));
    }

    pub(super) fn set_open(mut self, node: K, open: bool) {
        let mut expanded = self.expanded.write();
        if open {
            expanded.insert(node);
        } else {
            expanded.remove(&node);
        }
    }
}

impl<K> Clone for TreeHandle<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for TreeHandle<K> {}

impl<K> PartialEq for TreeHandle<K> {
    fn eq(&self, other: &Self) -> bool {
        self.stale == other.stale
    }
}
