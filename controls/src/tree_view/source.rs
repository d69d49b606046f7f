//! What a tree asks of its nodes and of their source.

use crate::{ListRow, SourceError};

/// A node of a tree. Its [key](ListRow::key) must differ from every other node's, at any depth.
pub trait TreeNode: ListRow {
    /// The node's name. It is shown by default, and used for type-ahead, filtering and renaming.
    fn text(&self) -> String;

    /// Whether the node may have children. A node that cannot has no expander.
    fn has_children(&self) -> bool;
}

/// Provides a tree's nodes. When a tree is given a source that is not equal to the last, it loads
/// its open nodes again.
#[allow(async_fn_in_trait)] // Dioxus runs its futures on one thread, so they need not be `Send`.
pub trait TreeSource<T: TreeNode>: Clone + PartialEq + 'static {
    /// Loads the children of a node, or the roots if `parent` is `None`. The future is dropped if
    /// the node is closed meanwhile.
    async fn children(&self, parent: Option<&T>) -> Result<Vec<T>, SourceError>;

    /// Returns the children at once, for a source that holds its nodes in memory. A filter then
    /// searches closed nodes too.
    fn children_at_hand(&self, _parent: Option<&T>) -> Option<Vec<T>> {
        None
    }
}
