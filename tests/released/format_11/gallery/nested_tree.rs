use dioxus::prelude::*;
use greenroom::controls::*;

#[derive(Clone, PartialEq)]
struct Genre {
    name: &'static str,
    kinds: Vec<Genre>,
}

type Node = Nested<Genre, &'static str>;

fn genre(name: &'static str, kinds: &[&'static str]) -> Genre {
    Genre { name, kinds: kinds.iter().map(|kind| genre(kind, &[])).collect() }
}

/// Takes the dropped genres out wherever they are, and puts them where they were dropped.
fn moved(genres: &[Genre], drop: &TreeDrop<Node>) -> Vec<Genre> {
    let staying =
        genres.iter().filter(|genre| drop.nodes.iter().all(|node| node.name != genre.name));
    let placed = staying.flat_map(|genre| {
        let here = |place| {
            drop.nodes
                .iter()
                .filter(move |_| (genre.name, place) == (drop.target.name, drop.place))
                .map(|node| Genre::clone(node))
        };
        let kinds = moved(&genre.kinds, drop).into_iter().chain(here(DropPlace::Onto)).collect();
        here(DropPlace::Before)
            .chain([Genre { name: genre.name, kinds }])
            .chain(here(DropPlace::After))
    });
    placed.collect()
}

#[component]
pub fn Example(boxes: bool) -> Element {
    let mut genres = use_signal(|| {
        vec![
            genre("Jazz", &["Bebop", "Swing"]),
            genre("Folk", &["Fado", "Polka"]),
            genre("Muzak", &[]),
            genre("Rock", &[]),
        ]
    });
    let (ticks, filter, mut playing) =
        (use_signal(TreeTicks::default), use_signal(String::new), use_signal(|| "nothing"));
    rsx! {
        div { class: "row",
            TextBox { value: filter, r#type: "search", aria_label: "Filter", prompt: "Filter" }
            output { "Playing {playing}" }
        }
        div { class: "frame",
            TreeView {
                label: "Genres",
                source: NestedTree::new(genres(), |genre| genre.name, |genre| genre.name.into(), |genre| &genre.kinds),
                selection_mode: SelectionMode::Multiple,
                ticks: boxes.then_some(ticks),
                filter: filter(),
                disabled_when: |node: Node| node.name == "Muzak",
                on_activate: move |node: Node| playing.set(node.name),
                can_drop: |drop: TreeDrop<Node>| drop.place != DropPlace::Onto || drop.target.has_children(),
                on_drop: move |drop| genres.set(moved(&genres(), &drop)),
            }
        }
    }
}
