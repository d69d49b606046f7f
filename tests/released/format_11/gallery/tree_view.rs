use dioxus::prelude::*;
use greenroom::controls::*;

/// A number, whose children have one more digit.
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
        format!("{} {}", if self.has_children() { "Shelf" } else { "Tape" }, self.0)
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
        match parent {
            Some(_) if self.offline => Err(SourceError::new("It is offline.")),
            _ => Ok((1..=4)
                .map(|digit| Shelf(parent.map_or(0, |shelf| shelf.0 * 10) + digit))
                .collect()),
        }
    }
}

#[component]
pub fn Example(offline: bool) -> Element {
    let (tree, width) = (use_tree(), use_signal(|| 200.0));
    let details = Templates::new(|shelf: &Shelf| rsx! { "{shelf.text()} holds four things." })
        .when(|tape| !tape.has_children(), |tape| rsx! { "{tape.text()} is a recording." });
    rsx! {
        div { class: "row",
            CommandButton { command: Command::new("Reveal tape 324", move || tree.reveal([3, 32, 324])) }
        }
        div { class: "frame", display: "flex",
            TreeView { label: "Archive", source: Archive { offline }, handle: tree, width: "{width}px" }
            Splitter { label: "Width of the archive", value: width, max: 280.0 }
            output { class: "padded", flex: "1", {tree.selected.cloned().map(|number| details.draw(&Shelf(number)))} }
        }
    }
}
