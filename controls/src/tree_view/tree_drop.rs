//! What the owner of a tree is told when nodes are dropped.

/// Where nodes are dropped, as seen from the node under them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DropPlace {
    /// Among its siblings, just before it.
    Before,
    /// Among its children.
    Onto,
    /// Among its siblings, just after it.
    After,
}

/// Nodes that are dropped, for the tree's owner to move. They are never dropped into themselves.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TreeDrop<T> {
    /// In the tree's order, without those that are under another of them.
    pub nodes: Vec<T>,
    /// The node that they are dropped on or beside.
    pub target: T,
    /// Which of those.
    pub place: DropPlace,
}
