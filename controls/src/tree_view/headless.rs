//! A tree's state, for drawing it in another way.

use std::ops::Range;

use dioxus::prelude::*;

use super::{
    outline::{Line, LineContent, Status},
    source::TreeNode,
    state::TreeCore,
    ticks::TreeTicks,
};
use crate::{SourceError, platform::intended_key, tree_view::input::SelectAction};

/// A node and its state, as passed to the template for a node.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct NodeState<T> {
    /// The node.
    pub node: T,
    /// How many ancestors the node has.
    pub depth: usize,
    /// Whether the node is a root, at depth 0.
    pub is_root: bool,
    /// Whether the node may have children.
    pub has_children: bool,
    /// Whether the node is open.
    pub expanded: bool,
    /// Whether the node is selected.
    pub selected: bool,
    /// Whether the node is ticked, or `None` if only some of its descendants are.
    pub ticked: Option<bool>,
    /// Whether the node may be selected, ticked, activated and moved.
    pub enabled: bool,
}

/// One line of a tree.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum TreeLine<T> {
    /// A node.
    Node(NodeState<T>),
    /// The children of the node above are loading.
    Loading,
    /// The node above has no children, or nothing matches the filter.
    Empty,
    /// The children of the node above could not be loaded. [`TreeState::toggle`] tries again.
    Failed(SourceError),
}

/// The state and operations of a [`TreeView`](super::TreeView), as passed to its `whole` template.
///
/// A component that reads the state is redrawn when it changes. Lines are named by their index.
#[derive(Clone, PartialEq)]
pub struct TreeState<T: TreeNode>(pub(super) TreeCore<T>);

impl<T: TreeNode> Copy for TreeState<T> {}

impl<T: TreeNode> TreeState<T> {
    /// How many lines there are.
    pub fn count(self) -> usize {
        self.0.watch(|model| model.outline.lines.len())
    }

    /// The lines in `range` that exist, with their indexes.
    pub fn lines(self, range: Range<usize>) -> Vec<(usize, TreeLine<T>)> {
        let line = |index: usize| {
            let line = self.0.with(|model| model.outline.lines.get(index).cloned())?;
            let line = match &line.content {
                LineContent::Node(..) => TreeLine::Node(self.0.node_state(index, &line)?),
                LineContent::Status(Status::Loading) => TreeLine::Loading,
                LineContent::Status(Status::Empty | Status::NoMatch) => TreeLine::Empty,
                LineContent::Status(Status::Failed(error)) => TreeLine::Failed(error.clone()),
            };
            Some((index, line))
        };
        (range.start..range.end.min(self.count())).filter_map(line).collect()
    }

    /// The index of the line that the keys act on.
    pub fn cursor(self) -> Option<usize> {
        self.0.watch(|model| model.cursor)
    }

    /// Selects a line as a click does. Ctrl in `held` toggles the line, and Shift extends the
    /// selection.
    pub fn choose(self, index: usize, held: Modifiers) {
        self.0.go_to(index, SelectAction::of(held, SelectAction::Toggle));
    }

    /// Opens or closes a node, or tries a failed line again.
    pub fn toggle(self, index: usize) {
        self.0.toggle(index);
    }

    /// Ticks or unticks a node, as a click on its box does.
    pub fn tick(self, index: usize) {
        self.0.tick(index);
    }

    /// Activates a line, as Enter does.
    pub fn activate(self, index: usize) {
        self.0.activate(index);
    }

    /// Handles a key, if it is one of the tree's.
    pub fn press(self, event: &KeyboardEvent) {
        if self.0.press(&intended_key(event), event.modifiers()) {
            event.prevent_default();
        }
    }
}

impl<T: TreeNode> TreeCore<T> {
    /// The state of the node on a line, or `None` for a status line.
    pub fn node_state(self, index: usize, line: &Line<T>) -> Option<NodeState<T>> {
        let node = line.node()?;
        let ticked = |ticks: Signal<TreeTicks<T::Key>>| {
            self.with(|model| ticks.read().state(&model.outline.path(index)))
        };
        Some(NodeState {
            node: T::clone(node),
            depth: line.depth,
            is_root: line.depth == 0,
            has_children: node.has_children(),
            expanded: line.is_open,
            selected: self.is_selected(&node.key()),
            ticked: self.options().ticks.map_or(Some(false), ticked),
            enabled: self.enabled_node(index).is_some(),
        })
    }
}
