//! A tree's state, for drawing it in another way.

use std::ops::Range;

use dioxus::prelude::*;

use super::{
    outline::{Content, Line, Status},
    source::TreeNode,
    state::TreeCore,
    ticks::TreeTicks,
};
use crate::{SourceError, platform::intended_key, tree_view::input::SelectAction};

/// What a node's template is told.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct NodeState<T> {
    /// The node.
    pub node: T,
    /// How many nodes it is under.
    pub depth: usize,
    /// Whether that is none.
    pub is_root: bool,
    /// Whether it may have children.
    pub has_children: bool,
    /// Whether it is open.
    pub expanded: bool,
    /// Whether it is selected.
    pub selected: bool,
    /// Whether it is ticked, or `None` if only a part of it is.
    pub ticked: Option<bool>,
    /// Whether it may be selected, ticked, activated and moved.
    pub enabled: bool,
}

/// One line of a tree.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum TreeLine<T> {
    /// A node.
    Node(NodeState<T>),
    /// The children of the node above are on their way.
    Loading,
    /// It has none, or nothing matches the filter.
    Empty,
    /// They could not be loaded. [`TreeState::toggle`] tries again.
    Failed(SourceError),
}

/// All that a [`TreeView`](super::TreeView) knows and does, without its look. Its `whole` template is given this.
///
/// A component that reads it is drawn again when it changes. Lines are named by their index.
#[derive(Clone, PartialEq)]
pub struct TreeState<T: TreeNode>(pub(super) TreeCore<T>);

impl<T: TreeNode> Copy for TreeState<T> {}

impl<T: TreeNode> TreeState<T> {
    /// How many lines there are.
    pub fn count(self) -> usize {
        self.0.watch(|model| model.outline.lines.len())
    }

    /// Those of these lines that there are, with their indexes.
    pub fn lines(self, range: Range<usize>) -> Vec<(usize, TreeLine<T>)> {
        let line = |index: usize| {
            let line = self.0.with(|model| model.outline.lines.get(index).cloned())?;
            let line = match &line.content {
                Content::Node(..) => TreeLine::Node(self.0.node_state(index, &line)?),
                Content::Status(Status::Loading) => TreeLine::Loading,
                Content::Status(Status::Empty | Status::NoMatch) => TreeLine::Empty,
                Content::Status(Status::Failed(error)) => TreeLine::Failed(error.clone()),
            };
            Some((index, line))
        };
        (range.start..range.end.min(self.count())).filter_map(line).collect()
    }

    /// The line that the keys act on.
    pub fn cursor(self) -> Option<usize> {
        self.0.watch(|model| model.cursor)
    }

    /// Acts as a click on a line does, with Ctrl or Shift.
    pub fn choose(self, index: usize, held: Modifiers) {
        self.0.go_to(index, SelectAction::of(held, SelectAction::Toggle));
    }

    /// Opens or closes a node, or tries a failed line again.
    pub fn toggle(self, index: usize) {
        self.0.toggle(index);
    }

    /// Acts as a click on a node's box does.
    pub fn tick(self, index: usize) {
        self.0.tick(index);
    }

    /// Acts as Enter on a line does.
    pub fn activate(self, index: usize) {
        self.0.activate(index);
    }

    /// Acts on a key, if it is one of the tree's.
    pub fn press(self, event: &KeyboardEvent) {
        if self.0.press(&intended_key(event), event.modifiers()) {
            event.prevent_default();
        }
    }
}

impl<T: TreeNode> TreeCore<T> {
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
