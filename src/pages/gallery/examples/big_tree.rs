//! A tree of many nodes that are all in memory, with ticks and a filter.

use dioxus::prelude::*;
use greenroom::controls::*;

#[derive(PartialEq)]
struct Crate {
    number: u32,
    inside: Vec<Crate>,
}

/// A crate, and in it those whose numbers have one more digit and are below `limit`.
fn pack(number: u32, limit: u32) -> Crate {
    let first = number * 10;
    let numbers = (first..first + 10).filter(|inner| (1..limit).contains(inner));
    Crate { number, inside: numbers.map(|inner| pack(inner, limit)).collect() }
}

#[component]
pub fn Example(a_hundred_thousand: bool) -> Element {
    let count = if a_hundred_thousand { 100_000 } else { 1_000 };
    let source = use_memo(use_reactive!(|count| {
        NestedTree::new(
            [pack(0, count)],
            |item| item.number,
            |item| format!("Crate {}", item.number),
            |item| &item.inside,
        )
    }));
    let mut tree = use_tree();
    let ticks = use_signal(TreeTicks::default);
    let filter = use_signal(String::new);
    // Only the first tenth of the crates have others inside.
    use_effect(use_reactive!(|count| tree.expanded.set((0..count / 10).collect())));
    rsx! {
        div { class: "row",
            TextBox {
                value: filter,
                r#type: "search",
                aria_label: "Filter",
                prompt: "Filter",
            }
        }
        div { class: "frame",
            TreeView {
                label: "Crates",
                source: source(),
                handle: tree,
                ticks,
                filter: filter(),
            }
        }
    }
}
