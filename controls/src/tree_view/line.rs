//! The components that draw one line of a tree.

use std::rc::Rc;

use dioxus::prelude::*;

use super::{
    headless::NodeState, outline::Status, rename::Rename, source::TreeNode, state::TreeCore,
    tree_drop::DropPlace,
};
use crate::{
    Anchor, Glyph, Icon, SelectionMode, list_view::plain_box, rows::Editor,
    tree_view::input::SelectAction, wording::use_wording,
};

/// The props that all lines of one render share.
#[derive(Clone, PartialEq)]
pub struct SharedLineProps<T: TreeNode> {
    pub state: TreeCore<T>,
    pub tree_id: Rc<str>,
    pub template: Option<Callback<NodeState<T>, Element>>,
    pub on_rename: Option<EventHandler<Rename<T>>>,
    pub has_menu: bool,
    pub has_boxes: bool,
    pub has_grips: bool,
}

/// What the user is doing to one line.
#[derive(Clone, Copy, PartialEq)]
pub struct LineFlags {
    pub is_cursor: bool,
    pub is_renaming: bool,
    /// Whether the line is outside the drawn range, and is kept only because it is being renamed.
    pub is_away: bool,
    pub is_lifted: bool,
    pub drop: Option<DropPlace>,
}

/// The line that stands in for children that are loading, absent or failed.
#[component]
pub fn StatusLine<T: TreeNode>(
    shared: SharedLineProps<T>,
    index: usize,
    depth: usize,
    status: Status,
    is_cursor: bool,
) -> Element {
    let wording = use_wording();
    let (text, failed) = match &status {
        Status::Loading => (wording.loading.to_string(), false),
        Status::Empty => (wording.no_children.to_string(), false),
        Status::NoMatch => (wording.no_match.to_string(), false),
        Status::Failed(error) => (error.to_string(), true),
    };
    rsx! {
        div {
            id: "{shared.tree_id}-{index}",
            class: "gr-tree-line",
            role: "treeitem",
            aria_level: depth + 1,
            aria_selected: false,
            aria_disabled: !failed,
            style: "--gr-depth: {depth}",
            title: text.clone(),
            "data-status": if failed { "failed" } else { "waiting" },
            "data-cursor": is_cursor.then_some(""),
            onclick: move |_| shared.state.toggle(index),
            span { class: "gr-tree-label", "{text} " }
            if failed {
                u { "{wording.retry}" }
            }
        }
    }
}

/// The line of a node. `place` is its position among its siblings, from 1, and their number.
#[component]
pub fn NodeLine<T: TreeNode>(
    shared: SharedLineProps<T>,
    index: usize,
    shown: NodeState<T>,
    place: (usize, usize),
    flags: LineFlags,
) -> Element {
    let SharedLineProps { state, tree_id, template, on_rename, has_menu, has_boxes, has_grips } =
        shared;
    let wording = use_wording();
    let mut renaming = state.handle.renaming;
    let NodeState { depth, is_root, has_children, expanded, selected, ticked, enabled, .. } = shown;
    let flag_attribute = |is_set: bool| is_set.then_some("");
    let is_touch = move || state.with(|model| model.picking.is_touch);
    let box_glyph = match ticked {
        None => Some(Glyph::DASH),
        Some(true) => Some(Glyph::CHECK),
        Some(false) => None,
    };
    let stop = |event: MouseEvent| event.stop_propagation();
    rsx! {
        div {
            id: "{tree_id}-{index}",
            class: "gr-tree-line",
            role: "treeitem",
            aria_level: depth + 1,
            aria_posinset: place.0,
            aria_setsize: place.1,
            aria_selected: selected,
            aria_expanded: has_children.then_some(expanded),
            aria_checked: has_boxes
                .then(|| ticked.map_or("mixed".into(), |ticked| ticked.to_string())),
            aria_disabled: (!enabled).then_some(true),
            style: "--gr-depth: {depth}",
            "data-away": flag_attribute(flags.is_away),
            "data-root": flag_attribute(is_root),
            "data-cursor": flag_attribute(flags.is_cursor),
            "data-lifted": flag_attribute(flags.is_lifted),
            "data-drop": flags.drop.map(|place| format!("{place:?}").to_lowercase()),
            onclick: move |event| {
                if state.with(|model| model.picking.is_on) {
                    state.go_to(index, SelectAction::Toggle);
                } else if selected && is_touch() && state.options().on_activate.is_some() {
                    // A finger has no reliable double click, so a second tap activates.
                    state.activate(index);
                } else {
                    state.go_to(index, SelectAction::of(event.modifiers(), SelectAction::Toggle));
                }
            },
            ondoubleclick: move |_| {
                if !is_touch() || state.options().on_activate.is_none() {
                    state.activate(index)
                }
            },
            oncontextmenu: move |event| {
                let is_picking = is_touch() && state.options().mode == SelectionMode::Multiple;
                if has_menu || is_picking {
                    event.prevent_default();
                    state.select_for_action(index);
                    let node = state.enabled_node(index);
                    let menu = match node {
                        Some(node) if has_menu => Some((node, Anchor::pointer(&event))),
                        _ => None,
                    };
                    state.update(|model| {
                        model.menu = menu;
                        model.picking.is_on = is_picking;
                    });
                }
            },
            if has_children {
                span {
                    class: "gr-tree-expander",
                    ondoubleclick: stop,
                    onclick: move |event| {
                        event.stop_propagation();
                        state.toggle(index);
                    },
                    Icon { glyph: Glyph::FORWARD }
                }
            }
            if has_boxes {
                span {
                    class: "gr-tree-box",
                    ondoubleclick: stop,
                    onclick: move |event| {
                        event.stop_propagation();
                        state.tick(index);
                    },
                    {plain_box(box_glyph)}
                }
            }
            match (on_rename, template) {
                (Some(on_rename), _) if flags.is_renaming => rsx! {
                    Editor {
                        label: wording.new_name.to_string(),
                        initial: shown.node.text(),
                        on_save: move |(name, refusal)| {
                            on_rename(Rename { node: shown.node.clone(), name, refusal })
                        },
                        on_close: move |_| renaming.set(None),
                    }
                },
                (_, Some(template)) => template(shown),
                (_, None) => rsx! { span { class: "gr-tree-label", {shown.node.text()} } },
            }
            if has_grips && enabled {
                span { class: "gr-list-mover", Icon { glyph: Glyph::GRIP } }
            }
        }
    }
}
