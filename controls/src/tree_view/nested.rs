//! A tree made from data that holds its own children.

use std::{hash::Hash, ops::Deref, rc::Rc};

use super::source::{TreeNode, TreeSource};
use crate::{ListRow, SourceError};

/// The source for nested data, which then needs no traits.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// #[derive(PartialEq)]
/// struct Genre { name: &'static str, kinds: Vec<Genre> }
///
/// # fn App() -> Element {
/// let source = use_hook(|| {
///     let jazz = Genre { name: "Jazz", kinds: vec![Genre { name: "Bebop", kinds: vec![] }] };
///     NestedTree::new(vec![jazz], |genre| genre.name, |genre| genre.name.into(), |genre| &genre.kinds)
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
    /// Takes the roots, and how to get any node's key, text and children.
    pub fn new(
        roots: impl Into<Rc<[D]>>,
        key: fn(&D) -> K,
        text: fn(&D) -> String,
        children: fn(&D) -> &[D],
    ) -> Self {
        Self { roots: roots.into(), key, text, children }
    }

    fn at(&self, path: &[usize]) -> &[D] {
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
    /// The tree and the path to the parent, which siblings share.
    parent: Rc<(NestedTree<D, K>, Vec<usize>)>,
    index: usize,
}

impl<D, K> Deref for Nested<D, K> {
    type Target = D;

    fn deref(&self) -> &D {
        &self.parent.0.at(&self.parent.1)[self.index]
    }
}

impl<D, K> Clone for Nested<D, K> {
    fn clone(&self) -> Self {
        Self { parent: self.parent.clone(), index: self.index }
    }
}

impl<D, K> PartialEq for Nested<D, K> {
    fn eq(&self, other: &Self) -> bool {
        let ((tree, path), (other_tree, other_path)) = (&*self.parent, &*other.parent);
        Rc::ptr_eq(&tree.roots, &other_tree.roots)
            && (path, self.index) == (other_path, other.index)
    }
}

impl<D: 'static, K: Clone + Eq + Hash + 'static> ListRow for Nested<D, K> {
    type Key = K;

    fn key(&self) -> K {
        (self.parent.0.key)(self)
    }
}

impl<D: 'static, K: Clone + Eq + Hash + 'static> TreeNode for Nested<D, K> {
    fn text(&self) -> String {
        (self.parent.0.text)(self)
    }

    fn has_children(&self) -> bool {
        !(self.parent.0.children)(self).is_empty()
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
        // A path holds only for the data that it was made from.
        let parent = Rc::new(parent.map_or_else(
            || (self.clone(), Vec::new()),
            |node| (node.parent.0.clone(), [&node.parent.1[..], &[node.index]].concat()),
        ));
        Some(
            (0..parent.0.at(&parent.1).len())
                .map(|index| Nested { parent: parent.clone(), index })
                .collect(),
        )
    }
}
