use dioxus::prelude::*;
use greenroom::controls::*;

#[derive(PartialEq)]
struct Crate {
    number: u32,
    inside: Vec<Crate>,
}

/// A crate, and in it those whose numbers have one more digit.
fn packed(number: u32, below: u32) -> Crate {
    let numbers = (number * 10..number * 10 + 10).filter(|inner| (1..below).contains(inner));
    Crate { number, inside: numbers.map(|inner| packed(inner, below)).collect() }
}

#[component]
pub fn Example(a_hundred_thousand: bool) -> Element {
    let count = if a_hundred_thousand { 100_000 } else { 1_000 };
    let source = use_memo(use_reactive!(|count| {
        NestedTree::new(
            [packed(0, count)],
            |own| own.number,
            |own| format!("Crate {}", own.number),
            |own| &own.inside,
        )
    }));
    let (mut tree, ticks, filter) =
        (use_tree(), use_signal(TreeTicks::default), use_signal(String::new));
    use_effect(use_reactive!(|count| tree.expanded.set((0..count / 10).collect())));
    rsx! {
        div { class: "row", TextBox { value: filter, r#type: "search", aria_label: "Filter", prompt: "Filter" } }
        div { class: "frame", TreeView { label: "Crates", source: source(), handle: tree, ticks, filter: filter() } }
    }
}
