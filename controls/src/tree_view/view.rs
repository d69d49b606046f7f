//! The component that draws a tree.

use dioxus::prelude::*;

use super::{
    handle::{TreeHandle, use_tree},
    headless::{NodeState, TreeState},
    line::{LineFlags, NodeLine, SharedLineProps, StatusLine},
    outline::LineContent,
    rename::Rename,
    source::{TreeNode, TreeSource},
    state::{TreeOptions, use_tree_core},
    ticks::TreeTicks,
    tree_drop::TreeDrop,
};
use crate::{
    Anchor, Menu, MenuItem, SelectionMode,
    commands::is_menu_key,
    platform::{use_direction, use_id, use_script, use_styles},
    rows::{LineKeys, picking_bar, scroll_attribute, use_scroll_reports},
    tree_view::input::DragWatcher,
    wording::use_wording,
};

/// The props of [`TreeView`].
#[derive(Props, Clone, PartialEq)]
pub struct TreeViewProps<T: TreeNode, S: TreeSource<T>> {
    /// The source of the nodes.
    source: S,
    /// The tree's name, for screen readers.
    #[props(into)]
    label: String,
    /// The selection and the expansion (two-way). Made by [`use_tree`].
    handle: Option<TreeHandle<T::Key>>,
    /// Draws a node. The default is the node's text.
    node: Option<Callback<NodeState<T>, Element>>,
    /// Called when the user has selected a node.
    #[props(default)]
    on_select: EventHandler<T>,
    /// Called when the user has typed a new name. Without this handler, F2 does nothing.
    on_rename: Option<EventHandler<Rename<T>>>,
    /// Returns a node's menu, for a right click, the menu key or a long press.
    context_menu: Option<Callback<T, Vec<MenuItem>>>,
    /// Focuses the tree when it first appears.
    #[props(default)]
    autofocus: bool,
    /// How many nodes may be selected.
    #[props(default)]
    selection_mode: SelectionMode,
    /// Which nodes are ticked (two-way). With this prop each node has a box, which Space ticks.
    ticks: Option<Signal<TreeTicks<T::Key>>>,
    /// Shows only the nodes whose text contains this, and their ancestors. If the source does not
    /// hold its nodes in memory, only open nodes are searched.
    #[props(default, into)]
    filter: String,
    /// Returns whether a node is disabled: it cannot be selected, ticked by itself, activated or
    /// moved.
    disabled_when: Option<Callback<T, bool>>,
    /// Called for Enter, a double click or a second tap. Without this handler, Enter and a double
    /// click open and close the node.
    on_activate: Option<EventHandler<T>>,
    /// Called when nodes are dropped; with this handler, nodes can be dragged. By keyboard, Ctrl+X
    /// lifts nodes, Ctrl+V drops them onto a node and Ctrl+Shift+V after it, and Alt+↑ and Alt+↓
    /// move them among their siblings.
    on_drop: Option<EventHandler<TreeDrop<T>>>,
    /// Returns whether a drop is allowed. By default all are.
    can_drop: Option<Callback<TreeDrop<T>, bool>>,
    /// Draws the whole tree, instead of the built-in look.
    whole: Option<Callback<TreeState<T>, Element>>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
}

/// A tree that loads a node's children when it is opened, and draws only the lines in view.
///
/// The tree fills the height of its parent, which must have one.
///
/// ```
/// use dioxus::prelude::*;
/// use greenroom_controls::*;
///
/// #[derive(Clone, PartialEq)]
/// struct Number(u64);
///
/// impl ListRow for Number {
///     type Key = u64;
///     fn key(&self) -> u64 { self.0 }
/// }
///
/// impl TreeNode for Number {
///     fn text(&self) -> String { self.0.to_string() }
///     fn has_children(&self) -> bool { self.0 < 1000 }
/// }
///
/// #[derive(Clone, PartialEq)]
/// struct Digits;
///
/// impl TreeSource<Number> for Digits {
///     async fn children(&self, parent: Option<&Number>) -> Result<Vec<Number>, SourceError> {
///         let tens = parent.map_or(0, |parent| parent.0 * 10);
///         Ok((1..10).map(|digit| Number(tens + digit)).collect())
///     }
/// }
///
/// # fn App() -> Element {
/// rsx! {
///     TreeView {
///         label: "Numbers",
///         source: Digits,
///         on_select: |number: Number| println!("{}", number.0),
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-row-height`, `--gr-tree-indent`. Parts: `.gr-tree-line`, with `data-root`
/// on a root's and `data-lifted` and `data-drop` during a move; `.gr-tree-expander` and
/// `.gr-tree-box`.
#[allow(non_snake_case)]
pub fn TreeView<T: TreeNode, S: TreeSource<T>>(props: TreeViewProps<T, S>) -> Element {
    use_styles();
    let id = use_id("tree");
    let wording = use_wording();
    let own_handle = use_tree();
    let TreeViewProps {
        source,
        label,
        handle,
        node: template,
        on_select,
        on_rename,
        context_menu,
        autofocus,
        selection_mode: mode,
        ticks,
        filter,
        disabled_when,
        on_activate,
        on_drop,
        can_drop,
        whole,
        attributes,
    } = props;
    let handle = handle.unwrap_or(own_handle);
    let direction = use_direction(&id);
    let options =
        TreeOptions { mode, ticks, disabled_when, on_select, on_activate, on_drop, can_drop };
    let state = use_tree_core(&source, &filter, handle, options);
    use_scroll_reports(&id, move |report| state.update(|model| report.apply(&mut model.viewport)));
    use_script(
        concat!(
            include_str!("../../assets/scripts/long-press.js"),
            include_str!("../../assets/scripts/tree-view.js")
        ),
        (id.to_string(), autofocus),
        move |()| state.update_without_redraw(|model| model.typed.clear()),
    );
    if let Some(whole) = whole {
        return whole(TreeState(state));
    }

    let (viewport, cursor, menu, is_picking) =
        state.with(|model| (model.viewport, model.cursor, model.menu.clone(), model.picking.is_on));
    let drawn = viewport.drawn();
    let shared = SharedLineProps {
        state,
        tree_id: id.clone(),
        template,
        on_rename,
        has_menu: context_menu.is_some(),
        has_boxes: ticks.is_some(),
        has_grips: on_drop.is_some(),
    };
    // A line that is being renamed stays in the page, unseen, when it is scrolled away.
    let renaming = handle
        .renaming
        .read()
        .as_ref()
        .and_then(|key| state.with(|model| model.outline.position(key)));
    let above = renaming.filter(|index| *index < drawn.start);
    let below = renaming.filter(|index| *index >= drawn.end);
    let mut line_keys = LineKeys::default();
    let lines = above.into_iter().chain(drawn.clone()).chain(below).filter_map(|index| {
        let line = state.with(|model| model.outline.lines.get(index).cloned())?;
        let key = line.node().map(|node| node.key());
        let line_key = line_keys.of(key.as_ref(), index);
        let shared = shared.clone();
        let is_cursor = cursor == Some(index);
        let place = match line.content.clone() {
            LineContent::Node(_, place, siblings) => (place, siblings),
            LineContent::Status(status) => {
                return Some(rsx! {
                    StatusLine {
                        key: "{line_key}",
                        shared,
                        index,
                        depth: line.depth,
                        status,
                        is_cursor,
                    }
                });
            }
        };
        let flags = state.with(|model| LineFlags {
            is_cursor,
            is_renaming: renaming == Some(index),
            is_away: !drawn.contains(&index),
            is_lifted: model.lifted.iter().any(|(_, path)| path.last() == key.as_ref()),
            drop: model.drop_target.filter(|(at, _)| *at == index).map(|(_, place)| place),
        });
        let shown = state.node_state(index, &line)?;
        Some(rsx! {
            NodeLine {
                key: "{line_key}",
                shared,
                index,
                shown,
                place,
                flags,
            }
        })
    });
    let tree_id = id.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let current =
            state.cursor_line().and_then(|(index, _)| Some((index, state.enabled_node(index)?)));
        match current {
            Some((index, node)) if event.key() == Key::F2 && on_rename.is_some() => {
                state.select_for_action(index);
                handle.rename(node.key());
            }
            Some((index, node)) if is_menu_key(&event) && context_menu.is_some() => {
                state.select_for_action(index);
                state.update(|model| {
                    model.menu = Some((node, Anchor::Below(format!("{tree_id}-{index}"))))
                });
            }
            _ if state.press(&direction.key(&event), event.modifiers()) => {}
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
    };
    rsx! {
        div {
            "data-gr": "tree",
            "data-picking": is_picking.then_some(""),
            ..attributes,
            div {
                id: "{id}",
                class: "gr-tree",
                role: "tree",
                tabindex: 0,
                aria_label: label,
                aria_multiselectable: (mode == SelectionMode::Multiple).then_some(true),
                aria_activedescendant: cursor
                    .filter(|index| drawn.contains(index))
                    .map(|index| format!("{id}-{index}")),
                "data-scroll": scroll_attribute(&viewport),
                onkeydown,
                onpointerdown: move |event| {
                    state.update_without_redraw(|model| {
                        model.picking.is_touch = event.pointer_type() != "mouse"
                    })
                },
                // Keys pressed in a template's own field or button do not reach the tree.
                div {
                    class: "gr-list-track",
                    role: "presentation",
                    style: "height: {viewport.track_height()}px",
                    onkeydown: |event| event.stop_propagation(),
                    div {
                        class: "gr-list-rows",
                        role: "presentation",
                        style: "top: {viewport.row_top(drawn.start)}px",
                        {lines}
                    }
                }
            }
            div { class: "gr-row-gauge" }
            if on_drop.is_some() {
                DragWatcher { state, id: id.clone() }
            }
            if is_picking {
                {picking_bar(&wording, handle.selection.read().len(), move || {
                    state.update(|model| model.picking.is_on = false)
                })}
            }
            if let Some(((node, anchor), items)) = menu.zip(context_menu) {
                Menu {
                    key: "{anchor:?}",
                    label: wording.row_menu.clone(),
                    items: items(node),
                    anchor,
                    on_close: move |()| state.update(|model| model.menu = None),
                }
            }
        }
    }
}
