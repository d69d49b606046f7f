//! A tree whose source loads the children of each node when it opens, and may fail to.

use dioxus::prelude::*;
use greenroom::controls::*;

/// A numbered shelf, whose children have one more digit. Those with three digits are tapes.
#[derive(Clone, PartialEq)]
struct Shelf(u32);

impl ListRow for Shelf {
    type Key = u32;

    fn key(&self) -> u32 {
        self.0
    }
}

impl TreeNode for Shelf {
    fn text(&self) -> String {
        let kind = if self.has_children() { "Shelf" } else { "Tape" };
        format!("{kind} {}", self.0)
    }

    fn has_children(&self) -> bool {
        self.0 < 100
    }
}

#[derive(Clone, PartialEq)]
struct Archive {
    offline: bool,
}

impl TreeSource<Shelf> for Archive {
    async fn children(&self, parent: Option<&Shelf>) -> Result<Vec<Shelf>, SourceError> {
        if self.offline && parent.is_some() {
            return Err(SourceError::new("It is offline."));
        }
        let parent_number = parent.map_or(0, |shelf| shelf.0);
        Ok((1..=4).map(|digit| Shelf(parent_number * 10 + digit)).collect())
    }
}

#[component]
pub fn Example(offline: bool) -> Element {
    let tree = use_tree();
    let width = use_signal(|| 200.0);
    let details = Templates::new(|shelf: &Shelf| rsx! { "{shelf.text()} holds four things." })
        .when(|tape| !tape.has_children(), |tape| rsx! { "{tape.text()} is a recording." });
    // A node is revealed by the keys of all the nodes from its root down to it.
    let reveal = Command::new("Reveal tape 324", move || tree.reveal([3, 32, 324]));
    rsx! {
        div { class: "row",
            CommandButton { command: reveal }
        }
        div { class: "frame", display: "flex",
            TreeView {
                label: "Archive",
                source: Archive { offline },
                handle: tree,
                width: "{width}px",
            }
            Splitter {
                label: "Width of the archive",
                value: width,
                max: 280.0,
            }
            output { class: "padded", flex: "1",
                if let Some(number) = tree.selected.cloned() {
                    {details.draw(&Shelf(number))}
                }
            }
        }
    }
}
