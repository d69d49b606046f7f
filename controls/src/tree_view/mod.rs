//! A virtualised tree whose nodes are loaded as they are opened.

mod handle;
mod headless;
mod input;
mod line;
mod nested;
mod outline;
mod rename;
mod source;
mod state;
#[cfg(test)]
mod tests;
mod ticks;
mod tree_drop;
mod view;

pub use handle::{TreeHandle, use_tree};
pub use headless::{NodeState, TreeLine, TreeState};
pub use nested::{Nested, NestedTree};
pub use rename::Rename;
pub use source::{TreeNode, TreeSource};
pub use ticks::TreeTicks;
pub use tree_drop::{DropPlace, TreeDrop};
pub use view::{TreeView, TreeViewProps};
