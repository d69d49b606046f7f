//! What a tree asks of its nodes and of their source.

use crate::{ListRow, SourceError};

/// A node of a tree. Its [key](ListRow::key) must differ from every other node's, at any depth.
pub trait TreeNode: ListRow {
    /// Its name: what is shown by default, typed to find it, and renamed.
    fn text(&self) -> String;

    /// Whether it may have children. One that does not has no expander.
    fn has_children(&self) -> bool;
}

/// Gives a tree its nodes. A source that is not equal to the last one loads the open nodes again.
#[allow(async_fn_in_trait)] // Dioxus runs its futures on one thread, so they need not be `Send`.
pub trait TreeSource<T: TreeNode>: Clone + PartialEq + 'static {
    /// The children of a node, or with `None` the roots. It is dropped if the node is closed meanwhile.
    async fn children(&self, parent: Option<&T>) -> Result<Vec<T>, SourceError>;

    /// The same at once, from a source that holds its nodes in memory. A filter then looks into closed nodes too.
    fn children_at_hand(&self, _parent: Option<&T>) -> Option<Vec<T>> {
        None
    }
}
