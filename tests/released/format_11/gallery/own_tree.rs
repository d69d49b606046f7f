use dioxus::prelude::*;
use greenroom::controls::*;

#[derive(PartialEq)]
struct Place(&'static str, Vec<Place>);

#[component]
pub fn Example() -> Element {
    let source = use_hook(|| {
        let land = |name, towns: [&'static str; 2]| {
            Place(name, towns.map(|town| Place(town, vec![])).into())
        };
        let lands = [land("Wales", ["Bangor", "Cardiff"]), land("Ireland", ["Cork", "Galway"])];
        NestedTree::new(lands, |place| place.0, |place| place.0.into(), |place| &place.1)
    });
    let chips = |tree: TreeState<Nested<Place, &'static str>>| {
        rsx! {
            div { class: "row",
                for (index, line) in tree.lines(0..tree.count()) {
                    if let TreeLine::Node(shown) = line {
                        button { key: "{shown.node.0}", "data-gr": "button", aria_pressed: shown.expanded || shown.selected,
                            onclick: move |event| if shown.has_children { tree.toggle(index) } else { tree.choose(index, event.modifiers()) },
                            if !shown.is_root { "· " }
                            "{shown.node.0}"
                        }
                    }
                }
            }
        }
    };
    rsx! { TreeView { label: "Places", source, whole: chips } }
}
