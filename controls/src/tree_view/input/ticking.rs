//! Ticking a node's box.

use dioxus::prelude::*;

use crate::{TreeNode, tree_view::state::TreeCore};

impl<T: TreeNode> TreeCore<T> {
    /// Ticks a line's node and all its descendants, or unticks them if all were ticked.
    pub fn tick(self, index: usize) {
        let Some(mut ticks) = self.options().ticks else { return };
        if self.enabled_node(index).is_none() {
            return;
        }
        self.with(|model| {
            let mut ticks = ticks.write();
            let mut path = model.outline.path(index);
            let ticked = ticks.state(&path) != Some(true);
            ticks.set(&path, ticked);
            // A parent whose children now all have the same state takes that state too.
            while path.len() > 1 {
                path.pop();
                let Some(Ok(children)) = model.outline.loaded.get(&path.last().cloned()) else {
                    break;
                };
                let all_agree = children.iter().all(|child| {
                    let child_path = [&path[..], &[child.key()]].concat();
                    ticks.state(&child_path) == Some(ticked)
                });
                if !all_agree {
                    break;
                }
                ticks.set(&path, ticked);
            }
        });
    }
}
