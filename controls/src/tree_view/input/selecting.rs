//! Moving the cursor to a line, and what that does to the selection.

use std::collections::HashSet;

use dioxus::prelude::*;

use crate::{
    SelectionMode, TreeNode,
    tree_view::{outline::Line, state::TreeCore},
};

/// What going to a line does to the selection.
#[derive(Clone, Copy, PartialEq)]
pub enum SelectAction {
    Replace,
    Toggle,
    Extend,
    Keep,
}

impl SelectAction {
    /// The action for the modifiers that are held. `with_ctrl` is the action for Ctrl or ⌘.
    pub fn of(held: Modifiers, with_ctrl: Self) -> Self {
        if held.shift() {
            Self::Extend
        } else if held.ctrl() || held.meta() {
            with_ctrl
        } else {
            Self::Replace
        }
    }
}

impl<T: TreeNode> TreeCore<T> {
    /// Moves the cursor to a line, and changes the selection as `action` says.
    pub fn go_to(mut self, index: usize, action: SelectAction) {
        let options = self.options();
        let node = self.enabled_node(index);
        self.update(|model| {
            let Some(line) = model.outline.lines.get(index) else { return };
            model.cursor_key = line.node().map(|node| node.key()).or(model.cursor_key.take());
            model.cursor = Some(index);
            model.viewport.reveal(index);
        });
        let Some(node) = node else { return };
        let key = node.key();
        let selection = match (options.mode, action) {
            (SelectionMode::None, _) | (SelectionMode::Multiple, SelectAction::Keep) => return,
            (SelectionMode::Single, _) | (_, SelectAction::Replace) => HashSet::from([key.clone()]),
            (_, SelectAction::Toggle) => {
                let toggled = HashSet::from([key.clone()]);
                self.handle.selection.peek().symmetric_difference(&toggled).cloned().collect()
            }
            (_, SelectAction::Extend) => {
                let from = self
                    .with(|model| model.outline.position(model.anchor.as_ref()?))
                    .unwrap_or(index);
                self.enabled_keys(from.min(index)..from.max(index) + 1)
            }
        };
        let main_key = selection.get(&key).or(selection.iter().next()).cloned();
        self.update_without_redraw(|model| {
            model.selected = main_key.clone();
            model.must_reveal = false;
            if action != SelectAction::Extend {
                model.anchor = Some(key.clone());
            }
        });
        self.handle.selection.set(selection);
        if *self.handle.selected.peek() != main_key {
            self.handle.selected.set(main_key.clone());
            if main_key == Some(key) {
                options.on_select.call(node);
            }
        }
    }

    pub fn enabled_keys(self, lines: std::ops::Range<usize>) -> HashSet<T::Key> {
        lines.filter_map(|index| Some(self.enabled_node(index)?.key())).collect()
    }

    pub fn is_selected(self, key: &T::Key) -> bool {
        match self.options().mode {
            SelectionMode::Multiple => self.handle.selection.read().contains(key),
            _ => self.handle.selected.read().as_ref() == Some(key),
        }
    }

    /// Moves the cursor to a line before acting on it. The selection is kept if the line is in it,
    /// so that the action covers all of it.
    pub fn select_for_action(self, index: usize) {
        let is_selected = self.node(index).is_some_and(|node| self.is_selected(&node.key()));
        let otherwise = if self.with(|model| model.picking.is_on) {
            SelectAction::Toggle
        } else {
            SelectAction::Replace
        };
        self.go_to(index, if is_selected { SelectAction::Keep } else { otherwise });
    }

    /// Activates a line's node. Without an `on_activate` handler, opens or closes it instead.
    pub fn activate(self, index: usize) {
        match (self.options().on_activate, self.enabled_node(index)) {
            (Some(on_activate), Some(node)) => on_activate(node),
            _ => self.toggle(index),
        }
    }

    pub fn cursor_line(self) -> Option<(usize, Line<T>)> {
        self.with(|model| Some((model.cursor?, model.outline.lines.get(model.cursor?)?.clone())))
    }
}
