//! What a tree tells the app when nodes are dropped.

/// Where nodes are dropped, relative to the target node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DropPlace {
    /// Among the target's siblings, just before it.
    Before,
    /// Among the target's children.
    Onto,
    /// Among the target's siblings, just after it.
    After,
}

/// A drop of nodes, for the app to carry out. Nodes are never dropped into themselves or their
/// descendants.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TreeDrop<T> {
    /// The dropped nodes in the tree's order, without those that are descendants of another.
    pub nodes: Vec<T>,
    /// The node that they are dropped on or beside.
    pub target: T,
    /// Whether the nodes are dropped before, onto or after the target.
    pub place: DropPlace,
}
