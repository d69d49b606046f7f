//! Ticking a node's box.

use dioxus::prelude::*;

use crate::{TreeNode, tree_view::state::TreeCore};

impl<T: TreeNode> TreeCore<T> {
    pub fn tick(self, index: usize) {
        let Some(mut ticks) = self.options().ticks.filter(|_| self.enabled_node(index).is_some())
        else {
            return;
        };
        self.with(|model| {
            let (mut ticks, mut path) = (ticks.write(), model.outline.path(index));
            let ticked = ticks.state(&path) != Some(true);
            ticks.set(&path, ticked);
            // A parent whose children have all come to agree follows them.
            while path.pop().is_some() && !path.is_empty() {
                let Some(Ok(children)) = model.outline.loaded.get(&path.last().cloned()) else {
                    break;
                };
                if !children
                    .iter()
                    .all(|child| ticks.state(&[&path[..], &[child.key()]].concat()) == Some(ticked))
                {
                    break;
                }
                ticks.set(&path, ticked);
            }
        });
    }
}
