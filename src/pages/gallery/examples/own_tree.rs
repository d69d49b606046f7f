//! A template for the whole tree, which draws its nodes from the tree's state.

use dioxus::prelude::*;
use greenroom::controls::*;

#[derive(PartialEq)]
struct Region {
    name: &'static str,
    parts: Vec<Region>,
}

fn region(name: &'static str, parts: &[&'static str]) -> Region {
    Region { name, parts: parts.iter().map(|part| region(part, &[])).collect() }
}

#[component]
pub fn Example() -> Element {
    let source = use_hook(|| {
        NestedTree::new(
            [region("Wales", &["Bangor", "Cardiff"]), region("Ireland", &["Cork", "Galway"])],
            |region| region.name,
            |region| region.name.into(),
            |region| &region.parts,
        )
    });
    rsx! {
        TreeView {
            label: "Places",
            source,
            whole: chips,
        }
    }
}

fn chips(tree: TreeState<Nested<Region, &'static str>>) -> Element {
    rsx! {
        div { class: "row",
            for (index, line) in tree.lines(0..tree.count()) {
                if let TreeLine::Node(state) = line {
                    button {
                        key: "{state.node.name}",
                        "data-gr": "button",
                        aria_pressed: state.expanded || state.selected,
                        onclick: move |event| {
                            if state.has_children {
                                tree.toggle(index);
                            } else {
                                tree.choose(index, event.modifiers());
                            }
                        },
                        if !state.is_root { "· " }
                        "{state.node.name}"
                    }
                }
            }
        }
    }
}
