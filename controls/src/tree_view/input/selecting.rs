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
    pub fn of(held: Modifiers, with_ctrl: Self) -> Self {
        match held {
            _ if held.shift() => Self::Extend,
            _ if held.ctrl() || held.meta() => with_ctrl,
            _ => Self::Replace,
        }
    }
}

impl<T: TreeNode> TreeCore<T> {
    pub fn go_to(mut self, index: usize, action: SelectAction) {
        let (options, node) = (self.options(), self.enabled_node(index));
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
                &*self.handle.selection.peek() ^ &HashSet::from([key.clone()])
            }
            (_, SelectAction::Extend) => {
                let from = self
                    .with(|model| model.outline.position(model.anchor.as_ref()?))
                    .unwrap_or(index);
                self.enabled_keys(from.min(index)..from.max(index) + 1)
            }
        };
        let lead = selection.get(&key).or(selection.iter().next()).cloned();
        self.update_without_redraw(|model| {
            model.selected = (lead.clone(), false);
            if action != SelectAction::Extend {
                model.anchor = Some(key.clone());
            }
        });
        self.handle.selection.set(selection);
        if *self.handle.selected.peek() != lead {
            self.handle.selected.set(lead.clone());
            if lead == Some(key) {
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

    /// Goes to a line in order to act on it, or on the selection that it is in.
    pub fn select_for_action(self, index: usize) {
        let is_selected = self.node(index).is_some_and(|node| self.is_selected(&node.key()));
        let otherwise = if self.with(|model| model.picking.is_on) {
            SelectAction::Toggle
        } else {
            SelectAction::Replace
        };
        self.go_to(index, if is_selected { SelectAction::Keep } else { otherwise });
    }

    /// Activates a line's node, or with nobody to tell opens or closes it.
    pub fn activate(self, index: usize) {
        match self.options().on_activate.zip(self.enabled_node(index)) {
            Some((on_activate, node)) => on_activate(node),
            None => self.toggle(index),
        }
    }

    pub fn cursor_line(self) -> Option<(usize, Line<T>)> {
        self.with(|model| Some((model.cursor?, model.outline.lines.get(model.cursor?)?.clone())))
    }
}
