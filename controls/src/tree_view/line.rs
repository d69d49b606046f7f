use std::rc::Rc;

use dioxus::prelude::*;

use super::{
    Rename, TreeNode,
    loading::TreeState,
    outline::{Content, Line, Status},
};
use crate::{Anchor, Glyph, Icon, editor::Editor, wording::use_wording};

/// What a node's template is told.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct NodeState<T> {
    /// The node.
    pub node: T,
    /// How many nodes it is under.
    pub depth: usize,
    /// Whether that is none.
    pub is_root: bool,
    /// Whether it may have children.
    pub has_children: bool,
    /// Whether it is open.
    pub expanded: bool,
    /// Whether it is selected.
    pub selected: bool,
}

/// What all lines of one render share.
#[derive(Clone, PartialEq)]
pub struct Lines<T: TreeNode> {
    pub state: TreeState<T>,
    pub tree_id: Rc<str>,
    pub template: Option<Callback<NodeState<T>, Element>>,
    pub on_rename: Option<EventHandler<Rename<T>>>,
    pub has_menu: bool,
}

#[component]
pub fn TreeLine<T: TreeNode>(
    lines: Lines<T>,
    index: usize,
    line: Line<T>,
    selected: bool,
    is_cursor: bool,
    is_renaming: bool,
    is_away: bool,
) -> Element {
    let Lines { state, tree_id, template, on_rename, has_menu } = lines;
    let wording = use_wording();
    let (id, style, cursor) = (
        format!("{tree_id}-{index}"),
        format!("--gr-depth: {}", line.depth),
        is_cursor.then_some(""),
    );
    let (node, place, siblings) = match line.content {
        Content::Node(node, place, siblings) => (node, place, siblings),
        Content::Status(status) => {
            let (text, failed) = match &status {
                Status::Loading => (wording.loading.to_string(), false),
                Status::Empty => (wording.no_children.to_string(), false),
                Status::Failed(error) => (error.to_string(), true),
            };
            return rsx! {
                div { id, class: "gr-tree-line", role: "treeitem", aria_level: line.depth + 1, aria_selected: false, aria_disabled: !failed, style, title: text.clone(),
                    "data-status": if failed { "failed" } else { "waiting" },
                    "data-cursor": cursor,
                    onclick: move |_| if failed { state.retry(state.with(|model| model.outline.parent_of(index))) },
                    span { class: "gr-tree-label", "{text} " }
                    if failed { u { "{wording.retry}" } }
                }
            };
        }
    };
    let shown = NodeState {
        node: T::clone(&node),
        depth: line.depth,
        is_root: line.depth == 0,
        has_children: node.has_children(),
        expanded: line.is_open,
        selected,
    };
    let (key, pressed, mut renaming) = (node.key(), node.clone(), state.handle.renaming);
    let toggle = move |event: MouseEvent| {
        event.stop_propagation();
        state.handle.set_open(key.clone(), !line.is_open);
    };
    let (toggle_again, is_root, has_children) =
        (toggle.clone(), line.depth == 0, node.has_children());
    rsx! {
        div {
            id,
            class: "gr-tree-line",
            role: "treeitem",
            aria_level: line.depth + 1,
            aria_posinset: place,
            aria_setsize: siblings,
            aria_selected: selected,
            aria_expanded: has_children.then_some(line.is_open),
            style,
            "data-away": is_away.then_some(""),
            "data-root": is_root.then_some(""),
            "data-cursor": cursor,
            onclick: move |_| state.go_to(index),
            ondoubleclick: toggle_again,
            oncontextmenu: move |event| {
                if has_menu {
                    event.prevent_default();
                    state.go_to(index);
                    state.update(|model| model.menu = Some((T::clone(&pressed), Anchor::pointer(&event))));
                }
            },
            if has_children {
                span { class: "gr-tree-expander", onclick: toggle, ondoubleclick: |event| event.stop_propagation(), Icon { glyph: Glyph::FORWARD } }
            }
            match (on_rename.filter(|_| is_renaming), template) {
                (Some(on_rename), _) => rsx! {
                    Editor {
                        label: wording.new_name.to_string(),
                        initial: node.text(),
                        on_save: move |(name, refusal)| on_rename(Rename { node: shown.node.clone(), name, refusal }),
                        on_close: move |_| renaming.set(None),
                    }
                },
                (None, Some(template)) => template(shown),
                (None, None) => rsx! { span { class: "gr-tree-label", "{node.text()}" } },
            }
        }
    }
}
