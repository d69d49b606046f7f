//! Moving nodes onto and between others, by a drag or by keys.

use std::rc::Rc;

use dioxus::prelude::*;

use crate::{DropPlace, TreeDrop, TreeNode, platform::use_script, tree_view::state::TreeCore};

impl<T: TreeNode> TreeCore<T> {
    /// Picks up a line's node, and with it the rest of the selection.
    fn lift(self, index: usize) {
        self.select_for_action(index);
        let Some(own) = self.enabled_node(index).map(|node| node.key()) else { return };
        let is_lifted =
            |key: &T::Key| *key == own || self.is_selected(key) && self.is_selected(&own);
        let lifted = self.with(|model| {
            let chosen = (0..model.outline.lines.len()).filter_map(|at| {
                let node = model.outline.node(at).filter(|node| is_lifted(&node.key()))?;
                Some((T::clone(node), model.outline.path(at)))
            });
            chosen.filter(|(_, path)| !path.iter().rev().skip(1).any(is_lifted)).collect()
        });
        self.update(|model| model.lifted = lifted);
    }

    fn cancel_move(self) {
        self.update(|model| (model.lifted, model.over) = (Vec::new(), None));
    }

    fn allowed(self, index: usize, place: DropPlace) -> Option<TreeDrop<T>> {
        let (path, nodes): (_, Vec<T>) = self.with(|model| {
            (model.outline.path(index), model.lifted.iter().map(|(node, _)| node.clone()).collect())
        });
        let is_apart = !nodes.is_empty() && nodes.iter().all(|node| !path.contains(&node.key()));
        let drop =
            TreeDrop { nodes, target: self.enabled_node(index).filter(|_| is_apart)?, place };
        self.options().can_drop.is_none_or(|can_drop| can_drop(drop.clone())).then_some(drop)
    }

    /// Follows a pointer that is so far down a line, from 0 to 1.
    fn hover(self, index: usize, down: f64) {
        let is_open =
            self.with(|model| model.outline.lines.get(index).is_some_and(|line| line.is_open));
        // The line after an open node is its first child's.
        let beside = if down < 0.5 {
            Some(DropPlace::Before)
        } else {
            (!is_open).then_some(DropPlace::After)
        };
        let onto = Some(DropPlace::Onto);
        let places = if (0.25..0.75).contains(&down) { [onto, beside] } else { [beside, onto] };
        let over = places
            .into_iter()
            .flatten()
            .find(|place| self.allowed(index, *place).is_some())
            .map(|place| (index, place));
        if self.with(|model| model.over != over) {
            self.update(|model| model.over = over);
        }
    }

    fn drop_at(self, index: usize, place: DropPlace) {
        let (options, Some(drop)) = (self.options(), self.allowed(index, place)) else { return };
        if let Some(mut ticks) = options.ticks {
            self.with(|model| {
                let mut parent = model.outline.path(index);
                parent.truncate(parent.len() - usize::from(place != DropPlace::Onto));
                model.lifted.iter().for_each(|(_, path)| ticks.write().follow(path, &parent));
            });
        }
        if place == DropPlace::Onto {
            self.set_open(drop.target.key(), true);
        }
        self.cancel_move();
        if let Some(on_drop) = options.on_drop {
            on_drop(drop);
        }
    }

    /// Acts on the keys that move nodes, and says whether this was one.
    pub fn press_to_move(self, key: &Key, held: Modifiers) -> bool {
        let Some((at, line)) = self.cursor_line().filter(|_| self.options().on_drop.is_some())
        else {
            return false;
        };
        let is_command = |letter| {
            (held.meta() || held.ctrl() && !held.alt())
                && matches!(key, Key::Character(text) if text.eq_ignore_ascii_case(letter))
        };
        match key {
            _ if is_command("x") => self.lift(at),
            _ if is_command("v") => {
                self.drop_at(at, if held.shift() { DropPlace::After } else { DropPlace::Onto })
            }
            Key::Escape if self.with(|model| !model.lifted.is_empty()) => self.cancel_move(),
            Key::ArrowUp | Key::ArrowDown if held.alt() => {
                self.lift(at);
                let goal = self.with(|model| {
                    let is_sibling = |other: &usize| {
                        let other = &model.outline.lines[*other];
                        let stays = |node: &Rc<T>| {
                            model.lifted.iter().all(|(lifted, _)| lifted.key() != node.key())
                        };
                        other.parent == line.parent && other.node().is_some_and(stays)
                    };
                    match key {
                        Key::ArrowUp => (0..at).rfind(is_sibling).zip(Some(DropPlace::Before)),
                        _ => (at..model.outline.lines.len())
                            .find(is_sibling)
                            .zip(Some(DropPlace::After)),
                    }
                });
                goal.into_iter().for_each(|(index, place)| self.drop_at(index, place));
                self.cancel_move();
            }
            _ => return false,
        }
        true
    }
}

/// Follows the dragging of nodes, for as long as it is rendered.
#[component]
pub fn DragWatcher<T: TreeNode>(state: TreeCore<T>, id: Rc<str>) -> Element {
    use_script(
        concat!(
            include_str!("../../../assets/drag.js"),
            include_str!("../../../assets/tree-dragging.js")
        ),
        id.to_string(),
        move |(step, line, down): (String, Option<usize>, f64)| match (step.as_str(), line) {
            ("lift", Some(line)) => state.lift(line),
            ("over", Some(line)) => state.hover(line, down),
            ("over", None) => state.update(|model| model.over = None),
            ("hold", Some(line)) => state
                .node(line)
                .filter(T::has_children)
                .into_iter()
                .for_each(|node| state.set_open(node.key(), true)),
            (step, _) => {
                let over = state.with(|model| model.over).filter(|_| step == "drop");
                over.into_iter().for_each(|(index, place)| state.drop_at(index, place));
                state.cancel_move();
            }
        },
    );
    rsx! {}
}
