//! A tree over nested values of your own, which the user can rearrange.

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
fn rearranged(genres: &[Genre], drop: &TreeDrop<Node>) -> Vec<Genre> {
    let mut result = Vec::new();
    for genre in genres {
        if drop.nodes.iter().any(|node| node.name == genre.name) {
            continue;
        }
        let mut kinds = rearranged(&genre.kinds, drop);
        kinds.extend(dropped_at(DropPlace::Onto, genre, drop));
        result.extend(dropped_at(DropPlace::Before, genre, drop));
        result.push(Genre { name: genre.name, kinds });
        result.extend(dropped_at(DropPlace::After, genre, drop));
    }
    result
}

/// The genres that were dropped at this place by `genre`, if any were.
fn dropped_at(place: DropPlace, genre: &Genre, drop: &TreeDrop<Node>) -> Vec<Genre> {
    if drop.place != place || drop.target.name != genre.name {
        return Vec::new();
    }
    drop.nodes.iter().map(|node| Genre::clone(node)).collect()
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
    let ticks = use_signal(TreeTicks::default);
    let filter = use_signal(String::new);
    let mut playing = use_signal(|| "nothing");
    let source = NestedTree::new(
        genres(),
        |genre| genre.name,
        |genre| genre.name.into(),
        |genre| &genre.kinds,
    );
    rsx! {
        div { class: "row",
            TextBox {
                value: filter,
                r#type: "search",
                aria_label: "Filter",
                prompt: "Filter",
            }
            output { "Playing {playing}" }
        }
        div { class: "frame",
            TreeView {
                label: "Genres",
                source,
                selection_mode: SelectionMode::Multiple,
                ticks: boxes.then_some(ticks),
                filter: filter(),
                disabled_when: |node: Node| node.name == "Muzak",
                on_activate: move |node: Node| playing.set(node.name),
                can_drop: |drop: TreeDrop<Node>| {
                    drop.place != DropPlace::Onto || drop.target.has_children()
                },
                on_drop: move |drop| genres.set(rearranged(&genres(), &drop)),
            }
        }
    }
}
