//! A tree that makes a node's children when it is opened.
use dioxus::prelude::*;
use greenroom_controls::{ListRow, SourceError, TreeNode, TreeSource, TreeView};

#[derive(Clone, PartialEq)]
struct Number(u32);

impl ListRow for Number {
    type Key = u32;
    fn key(&self) -> u32 {
        self.0
    }
}

impl TreeNode for Number {
    fn text(&self) -> String {
        self.0.to_string()
    }
    fn has_children(&self) -> bool {
        self.0 < 1_000
    }
}

#[derive(Clone, PartialEq)]
struct Digits;

impl TreeSource<Number> for Digits {
    async fn children(&self, parent: Option<&Number>) -> Result<Vec<Number>, SourceError> {
        let tens = parent.map_or(0, |parent| parent.0 * 10);
        Ok((1..10).map(|digit| Number(tens + digit)).collect())
    }
}

fn main() {
    dioxus::launch(|| {
        rsx! {
            TreeView {
                label: "Numbers",
                source: Digits,
                height: "300px",
            }
        }
    });
}
