//! A virtualised tree whose nodes are loaded as they are opened.

mod dragging;
mod handle;
mod headless;
mod keys;
mod line;
mod loading;
mod nested;
mod outline;
mod rename;
#[cfg(test)]
mod tests;
mod ticks;
mod view;

pub use dragging::{DropPlace, TreeDrop};
pub use handle::{TreeHandle, use_tree};
pub use headless::{NodeState, TreeLine, TreeState};
pub use nested::{Nested, NestedTree};
pub use rename::Rename;
pub use ticks::TreeTicks;
pub use view::{TreeView, TreeViewProps};

use super::{ListRow, SourceError};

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
