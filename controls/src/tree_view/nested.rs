//! A tree made from data that holds its own children.

use std::{hash::Hash, ops::Deref, rc::Rc};

use super::source::{TreeNode, TreeSource};
use crate::{ListRow, SourceError};

/// A tree source for data that holds its own children. The data need implement neither [`TreeNode`]
/// nor [`TreeSource`].
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// #[derive(PartialEq)]
/// struct Genre { name: &'static str, kinds: Vec<Genre> }
///
/// # fn App() -> Element {
/// let source = use_hook(|| {
///     let jazz = Genre { name: "Jazz", kinds: vec![Genre { name: "Bebop", kinds: vec![] }] };
///     NestedTree::new(
///         vec![jazz],
///         |genre| genre.name,
///         |genre| genre.name.into(),
///         |genre| &genre.kinds,
///     )
/// });
/// rsx! { TreeView { label: "Genres", source } }
/// # }
/// ```
pub struct NestedTree<D, K> {
    roots: Rc<[D]>,
    key: fn(&D) -> K,
    text: fn(&D) -> String,
    children: fn(&D) -> &[D],
}

impl<D, K> NestedTree<D, K> {
    /// Makes a source from the roots, and functions that return any node's key, text and children.
    pub fn new(
        roots: impl Into<Rc<[D]>>,
        key: fn(&D) -> K,
        text: fn(&D) -> String,
        children: fn(&D) -> &[D],
    ) -> Self {
        Self { roots: roots.into(), key, text, children }
    }

    /// The children of the node at this path of indexes, or the roots for an empty path.
    fn children_at(&self, path: &[usize]) -> &[D] {
        path.iter().fold(&self.roots, |nodes, index| (self.children)(&nodes[*index]))
    }
}

impl<D, K> Clone for NestedTree<D, K> {
    fn clone(&self) -> Self {
        Self { roots: self.roots.clone(), ..*self }
    }
}

impl<D: PartialEq, K> PartialEq for NestedTree<D, K> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.roots, &other.roots) || self.roots == other.roots
    }
}

/// A node of a [`NestedTree`]. It derefs to the data, which is never copied.
pub struct Nested<D, K> {
    siblings: Rc<Siblings<D, K>>,
    index: usize,
}

/// What the children of one node share.
struct Siblings<D, K> {
    tree: NestedTree<D, K>,
    /// The indexes that lead from a root to the parent.
    parent_path: Vec<usize>,
}

impl<D, K> Siblings<D, K> {
    fn data(&self) -> &[D] {
        self.tree.children_at(&self.parent_path)
    }
}

impl<D, K> Deref for Nested<D, K> {
    type Target = D;

    fn deref(&self) -> &D {
        &self.siblings.data()[self.index]
    }
}

impl<D, K> Clone for Nested<D, K> {
    fn clone(&self) -> Self {
        Self { siblings: self.siblings.clone(), index: self.index }
    }
}

impl<D, K> PartialEq for Nested<D, K> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.siblings.tree.roots, &other.siblings.tree.roots)
            && self.siblings.parent_path == other.siblings.parent_path
            && self.index == other.index
    }
}

impl<D: 'static, K: Clone + Eq + Hash + 'static> ListRow for Nested<D, K> {
    type Key = K;

    fn key(&self) -> K {
        (self.siblings.tree.key)(self)
    }
}

impl<D: 'static, K: Clone + Eq + Hash + 'static> TreeNode for Nested<D, K> {
    fn text(&self) -> String {
        (self.siblings.tree.text)(self)
    }

    fn has_children(&self) -> bool {
        !(self.siblings.tree.children)(self).is_empty()
    }
}

impl<D: PartialEq + 'static, K: Clone + Eq + Hash + 'static> TreeSource<Nested<D, K>>
    for NestedTree<D, K>
{
    async fn children(
        &self,
        parent: Option<&Nested<D, K>>,
    ) -> Result<Vec<Nested<D, K>>, SourceError> {
        Ok(self.children_at_hand(parent).unwrap_or_default())
    }

    fn children_at_hand(&self, parent: Option<&Nested<D, K>>) -> Option<Vec<Nested<D, K>>> {
        let siblings = Rc::new(match parent {
            None => Siblings { tree: self.clone(), parent_path: Vec::new() },
            // A path is valid only in the data that it was made from, so use the node's own tree.
            Some(node) => Siblings {
                tree: node.siblings.tree.clone(),
                parent_path: [&node.siblings.parent_path[..], &[node.index]].concat(),
            },
        });
        let indexes = 0..siblings.data().len();
        Some(indexes.map(|index| Nested { siblings: siblings.clone(), index }).collect())
    }
}
