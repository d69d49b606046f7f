//! Flattening a tree into the lines that it shows, with or without a filter.

use std::{
    collections::{HashMap, HashSet},
    rc::Rc,
};

use super::source::TreeNode;
use crate::{SourceError, list_view::contains};

pub type Children<T> = Result<Nodes<T>, SourceError>;

/// What an open node shows instead of children.
#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Loading,
    Empty,
    NoMatch,
    Failed(SourceError),
}

/// What a line shows.
#[derive(Clone, PartialEq)]
pub enum LineContent<T> {
    /// A node, with its position among its siblings, from 1, and their number.
    Node(Rc<T>, usize, usize),
    Status(Status),
}

#[derive(Clone, PartialEq)]
pub struct Line<T> {
    pub content: LineContent<T>,
    pub depth: usize,
    /// The index of the parent's line.
    pub parent: Option<usize>,
    pub is_open: bool,
}

impl<T> Line<T> {
    pub fn node(&self) -> Option<&Rc<T>> {
        if let LineContent::Node(node, ..) = &self.content { Some(node) } else { None }
    }
}

type Nodes<T> = Rc<[Rc<T>]>;

/// Returns a node's children, if the source has them in memory.
pub type ChildrenInMemory<T> = Rc<dyn Fn(Option<&T>) -> Option<Vec<T>>>;

/// The state of a tree while it is filtered.
pub struct Filtered<T: TreeNode> {
    /// The children that match or lead to a match, by parent. Such a parent is open.
    kept: HashMap<Option<T::Key>, Nodes<T>>,
    /// The nodes that the user has opened or closed during the filter. The handle's expansion is
    /// left as it was.
    pub opened: HashMap<T::Key, bool>,
}

/// The loaded nodes of a tree, and the lines that they make.
pub struct Outline<T: TreeNode> {
    /// The loaded children, by their parent's key. The roots are under `None`.
    pub loaded: HashMap<Option<T::Key>, Children<T>>,
    pub in_memory: ChildrenInMemory<T>,
    pub filtered: Option<Filtered<T>>,
    pub lines: Vec<Line<T>>,
    /// The nodes that are open and in sight, whose children are therefore wanted.
    pub open: Vec<Option<Rc<T>>>,
}

impl<T: TreeNode> Default for Outline<T> {
    fn default() -> Self {
        Self {
            loaded: HashMap::new(),
            in_memory: Rc::new(|_| None),
            filtered: None,
            lines: Vec::new(),
            open: Vec::new(),
        }
    }
}

impl<T: TreeNode> Outline<T> {
    /// A node's children, if they are loaded or the source has them in memory.
    fn children(&mut self, key: &Option<T::Key>, node: Option<&T>) -> Option<Children<T>> {
        self.loaded.get(key).cloned().or_else(|| {
            let nodes: Nodes<T> = (self.in_memory)(node)?.into_iter().map(Rc::new).collect();
            self.loaded.insert(key.clone(), Ok(nodes.clone()));
            Some(Ok(nodes))
        })
    }

    /// Keeps the nodes whose text contains `part`, and their ancestors. `part` must be folded
    /// already, and an empty one ends the filter.
    pub fn apply_filter(&mut self, part: &str) {
        let opened = self.filtered.take().map(|filtered| filtered.opened).unwrap_or_default();
        let Some(Ok(roots)) = self.children(&None, None) else { return };
        if part.is_empty() {
            return;
        }
        let mut kept = HashMap::new();
        let mut seen = HashSet::new();
        let mut found = Vec::new();
        // Each entry is some siblings, how many of them are done, and where their matches start in
        // `found`.
        let mut stack = vec![(roots, 0, 0)];
        while let Some((nodes, done, start)) = stack.last_mut() {
            let mut leads_to_match = false;
            match nodes.get(*done) {
                Some(node) if node.has_children() && seen.insert(node.key()) => {
                    if let Some(Ok(children)) = self.children(&Some(node.key()), Some(node)) {
                        stack.push((children, 0, found.len()));
                        continue;
                    }
                }
                Some(_) => {}
                None => {
                    let matches: Nodes<T> = found.drain(*start..).collect();
                    stack.pop();
                    let parent = stack.last().map(|(nodes, done, _)| nodes[*done].key());
                    leads_to_match = !matches.is_empty();
                    if leads_to_match || parent.is_none() {
                        kept.insert(parent, matches);
                    }
                }
            }
            if let Some((nodes, done, _)) = stack.last_mut() {
                if leads_to_match || contains(nodes[*done].text(), part) {
                    found.push(nodes[*done].clone());
                }
                *done += 1;
            }
        }
        self.filtered = Some(Filtered { kept, opened });
    }

    /// Lays the lines out again, and forgets the children of nodes that are no longer open.
    pub fn lay_out(&mut self, expanded: &HashSet<T::Key>) {
        let mut lines = std::mem::take(&mut self.lines);
        let mut seen = HashSet::from([None]);
        lines.clear();
        self.open.clear();
        // Each entry is some siblings, their parent's line, and how many of them are laid out.
        let mut stack = Vec::from_iter(self.enter(None, 0, &mut lines));
        while let Some(depth) = stack.len().checked_sub(1) {
            let (nodes, parent, done) = &mut stack[depth];
            let Some(node) = nodes.get(*done) else {
                stack.pop();
                continue;
            };
            *done += 1;
            // A source that gives a node under itself must not make the tree endless.
            let is_open = node.has_children()
                && self.is_open(node.key(), expanded)
                && seen.insert(Some(node.key()));
            lines.push(Line {
                content: LineContent::Node(node.clone(), *done, nodes.len()),
                depth,
                parent: *parent,
                is_open,
            });
            if is_open {
                let children = self.enter(Some(node.clone()), depth + 1, &mut lines);
                stack.extend(children);
            }
        }
        if self.filtered.is_none() {
            self.loaded.retain(|key, _| seen.contains(key));
        }
        self.lines = lines;
    }

    fn is_open(&self, key: T::Key, expanded: &HashSet<T::Key>) -> bool {
        match &self.filtered {
            Some(Filtered { kept, opened }) => {
                opened.get(&key).copied().unwrap_or_else(|| kept.contains_key(&Some(key)))
            }
            None => expanded.contains(&key),
        }
    }

    /// Returns the children to lay out under the last line, or adds a status line that says why
    /// there are none.
    fn enter(
        &mut self,
        node: Option<Rc<T>>,
        depth: usize,
        lines: &mut Vec<Line<T>>,
    ) -> Option<(Nodes<T>, Option<usize>, usize)> {
        let key = node.as_ref().map(|node| node.key());
        let parent = lines.len().checked_sub(1);
        let kept = self.filtered.as_ref().and_then(|filtered| filtered.kept.get(&key).cloned());
        let is_filtered = kept.is_some();
        let children = kept.map(Ok).or_else(|| self.children(&key, node.as_deref()));
        self.open.push(node);
        let status = match children {
            None => Status::Loading,
            Some(Err(error)) => Status::Failed(error),
            Some(Ok(nodes)) if !nodes.is_empty() => return Some((nodes, parent, 0)),
            Some(Ok(_)) if is_filtered => Status::NoMatch,
            Some(Ok(_)) => Status::Empty,
        };
        lines.push(Line { content: LineContent::Status(status), depth, parent, is_open: false });
        None
    }

    pub fn node(&self, index: usize) -> Option<&Rc<T>> {
        self.lines.get(index)?.node()
    }

    /// The keys from a root down to a line's node.
    pub fn path(&self, index: usize) -> Vec<T::Key> {
        let up = std::iter::successors(Some(index), |at| self.lines.get(*at)?.parent);
        let mut path: Vec<_> = up.filter_map(|at| Some(self.node(at)?.key())).collect();
        path.reverse();
        path
    }

    /// The index of the line that shows the node with this key.
    pub fn position(&self, key: &T::Key) -> Option<usize> {
        self.lines.iter().position(|line| line.node().is_some_and(|node| node.key() == *key))
    }

    /// The key of the parent of a line.
    pub fn parent_of(&self, index: usize) -> Option<T::Key> {
        Some(self.node(self.lines.get(index)?.parent?)?.key())
    }
}
