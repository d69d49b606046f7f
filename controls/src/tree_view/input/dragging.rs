//! Moving nodes onto and between others, by a drag or by keys.

use std::{ops::Range, rc::Rc};

use dioxus::prelude::*;

use crate::{DropPlace, TreeDrop, TreeNode, platform::use_script, tree_view::state::TreeCore};

/// The part of a line's height in which a drop goes onto its node, rather than beside it.
const MIDDLE_OF_LINE: Range<f64> = 0.25..0.75;

impl<T: TreeNode> TreeCore<T> {
    /// Starts a move of a line's node, and of the rest of the selection if the node is in it.
    fn lift(self, index: usize) {
        self.select_for_action(index);
        let Some(pressed_key) = self.enabled_node(index).map(|node| node.key()) else { return };
        let is_lifted = |key: &T::Key| {
            *key == pressed_key || (self.is_selected(key) && self.is_selected(&pressed_key))
        };
        let lifted = self.with(|model| {
            let chosen = (0..model.outline.lines.len()).filter_map(|at| {
                let node = model.outline.node(at).filter(|node| is_lifted(&node.key()))?;
                Some((T::clone(node), model.outline.path(at)))
            });
            chosen.filter(|(_, path)| !path.iter().rev().skip(1).any(is_lifted)).collect()
        });
        self.update(|model| model.lifted = lifted);
    }

    fn end_move(self) {
        self.update(|model| {
            model.lifted = Vec::new();
            model.drop_target = None;
        });
    }

    /// The drop of the lifted nodes at a line, if that is allowed.
    fn allowed_drop(self, index: usize, place: DropPlace) -> Option<TreeDrop<T>> {
        let (path, nodes): (_, Vec<T>) = self.with(|model| {
            (model.outline.path(index), model.lifted.iter().map(|(node, _)| node.clone()).collect())
        });
        let target = self.enabled_node(index)?;
        let is_within_lifted = nodes.iter().any(|node| path.contains(&node.key()));
        if nodes.is_empty() || is_within_lifted {
            return None;
        }
        let drop = TreeDrop { nodes, target, place };
        self.options().can_drop.is_none_or(|can_drop| can_drop(drop.clone())).then_some(drop)
    }

    /// Marks where the nodes would drop. `fraction_down` is the pointer's height in the line, from
    /// 0 at the top to 1.
    fn hover(self, index: usize, fraction_down: f64) {
        let is_open =
            self.with(|model| model.outline.lines.get(index).is_some_and(|line| line.is_open));
        // The line after an open node is its first child, so nothing drops after that node.
        let beside = if fraction_down < 0.5 {
            Some(DropPlace::Before)
        } else {
            (!is_open).then_some(DropPlace::After)
        };
        let onto = Some(DropPlace::Onto);
        let places =
            if MIDDLE_OF_LINE.contains(&fraction_down) { [onto, beside] } else { [beside, onto] };
        let target = places
            .into_iter()
            .flatten()
            .find(|place| self.allowed_drop(index, *place).is_some())
            .map(|place| (index, place));
        if self.with(|model| model.drop_target != target) {
            self.update(|model| model.drop_target = target);
        }
    }

    fn drop_at(self, index: usize, place: DropPlace) {
        let options = self.options();
        let Some(drop) = self.allowed_drop(index, place) else { return };
        if let Some(mut ticks) = options.ticks {
            self.with(|model| {
                let mut parent = model.outline.path(index);
                if place != DropPlace::Onto {
                    parent.pop();
                }
                for (_, path) in &model.lifted {
                    ticks.write().follow(path, &parent);
                }
            });
        }
        if place == DropPlace::Onto {
            self.set_open(drop.target.key(), true);
        }
        self.end_move();
        if let Some(on_drop) = options.on_drop {
            on_drop(drop);
        }
    }

    /// Handles the keys that move nodes, and returns whether this was one.
    pub fn press_to_move(self, key: &Key, held: Modifiers) -> bool {
        let Some((at, line)) = self.cursor_line() else { return false };
        if self.options().on_drop.is_none() {
            return false;
        }
        let is_command = |letter| {
            (held.meta() || (held.ctrl() && !held.alt()))
                && matches!(key, Key::Character(text) if text.eq_ignore_ascii_case(letter))
        };
        match key {
            _ if is_command("x") => self.lift(at),
            _ if is_command("v") => {
                self.drop_at(at, if held.shift() { DropPlace::After } else { DropPlace::Onto })
            }
            Key::Escape if self.with(|model| !model.lifted.is_empty()) => self.end_move(),
            Key::ArrowUp | Key::ArrowDown if held.alt() => {
                self.lift(at);
                let target = self.with(|model| {
                    let is_sibling = |other: &usize| {
                        let other = &model.outline.lines[*other];
                        let stays = |node: &Rc<T>| {
                            model.lifted.iter().all(|(lifted, _)| lifted.key() != node.key())
                        };
                        other.parent == line.parent && other.node().is_some_and(stays)
                    };
                    match key {
                        Key::ArrowUp => Some(((0..at).rfind(is_sibling)?, DropPlace::Before)),
                        _ => Some((
                            (at..model.outline.lines.len()).find(is_sibling)?,
                            DropPlace::After,
                        )),
                    }
                });
                if let Some((index, place)) = target {
                    self.drop_at(index, place);
                }
                self.end_move();
            }
            _ => return false,
        }
        true
    }
}

/// Runs the script that reports drags of nodes, for as long as this component is rendered.
#[component]
pub fn DragWatcher<T: TreeNode>(state: TreeCore<T>, id: Rc<str>) -> Element {
    use_script(
        concat!(
            include_str!("../../../assets/scripts/drag.js"),
            include_str!("../../../assets/scripts/tree-dragging.js")
        ),
        id.to_string(),
        move |(step, line, fraction_down): (String, Option<usize>, f64)| match (step.as_str(), line)
        {
            ("lift", Some(line)) => state.lift(line),
            ("over", Some(line)) => state.hover(line, fraction_down),
            ("over", None) => state.update(|model| model.drop_target = None),
            ("hold", Some(line)) => {
                if let Some(node) = state.node(line)
                    && node.has_children()
                {
                    state.set_open(node.key(), true);
                }
            }
            (step, _) => {
                if step == "drop"
                    && let Some((index, place)) = state.with(|model| model.drop_target)
                {
                    state.drop_at(index, place);
                }
                state.end_move();
            }
        },
    );
    rsx! {}
}
