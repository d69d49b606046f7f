//! A tree as the lines that it shows. Plain Rust.

use std::{
    collections::{HashMap, HashSet},
    rc::Rc,
};

use super::TreeNode;
use crate::SourceError;

pub type Children<T> = Result<Vec<Rc<T>>, SourceError>;

/// What stands under an open node in place of children.
#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Loading,
    Empty,
    Failed(SourceError),
}

#[derive(Clone, PartialEq)]
pub enum Content<T> {
    /// With its place among its siblings, from 1, and their number.
    Node(Rc<T>, usize, usize),
    Status(Status),
}

#[derive(Clone, PartialEq)]
pub struct Line<T> {
    pub content: Content<T>,
    pub depth: usize,
    /// The index of its parent's line.
    pub parent: Option<usize>,
    pub is_open: bool,
}

impl<T> Line<T> {
    pub fn node(&self) -> Option<&Rc<T>> {
        if let Content::Node(node, ..) = &self.content { Some(node) } else { None }
    }
}

pub struct Outline<T: TreeNode> {
    /// By parent; the roots are under `None`.
    pub loaded: HashMap<Option<T::Key>, Children<T>>,
    pub lines: Vec<Line<T>>,
    /// The nodes that are open and in sight, whose children are therefore wanted.
    pub open: Vec<Option<Rc<T>>>,
}

impl<T: TreeNode> Default for Outline<T> {
    fn default() -> Self {
        Self { loaded: HashMap::new(), lines: Vec::new(), open: Vec::new() }
    }
}

impl<T: TreeNode> Outline<T> {
    /// Lays the lines out again, and forgets the children of nodes that are no longer open.
    pub fn lay_out(&mut self, expanded: &HashSet<T::Key>) {
        let (mut lines, mut open, mut seen) = (Vec::new(), vec![None], HashSet::from([None]));
        // Each entry is a parent's key and line, and how many of its children are laid out.
        let mut stack = vec![(None, None, 0)];
        while let Some((key, parent, done)) = stack.pop() {
            let depth = stack.len();
            let status = match self.loaded.get(&key) {
                None => Status::Loading,
                Some(Err(error)) => Status::Failed(error.clone()),
                Some(Ok(nodes)) if nodes.is_empty() => Status::Empty,
                Some(Ok(nodes)) => {
                    let Some(node) = nodes.get(done) else { continue };
                    let own = node.key();
                    // A source that gives a node under itself must not make the tree endless.
                    let is_open = expanded.contains(&own)
                        && node.has_children()
                        && seen.insert(Some(own.clone()));
                    stack.push((key, parent, done + 1));
                    if is_open {
                        stack.push((Some(own), Some(lines.len()), 0));
                        open.push(Some(node.clone()));
                    }
                    lines.push(Line {
                        content: Content::Node(node.clone(), done + 1, nodes.len()),
                        depth,
                        parent,
                        is_open,
                    });
                    continue;
                }
            };
            lines.push(Line { content: Content::Status(status), depth, parent, is_open: false });
        }
        self.loaded.retain(|key, _| seen.contains(key));
        (self.lines, self.open) = (lines, open);
    }

    pub fn position(&self, key: &T::Key) -> Option<usize> {
        self.lines.iter().position(|line| line.node().is_some_and(|node| node.key() == *key))
    }

    /// The key of the node that a line is under.
    pub fn parent_of(&self, index: usize) -> Option<T::Key> {
        Some(self.lines.get(self.lines.get(index)?.parent?)?.node()?.key())
    }
}
