//! Selecting, and the keys of the WAI-ARIA tree pattern. The selection follows the cursor.

use std::collections::HashSet;

use dioxus::prelude::*;

use super::{TreeNode, loading::TreeCore, outline::Line};
use crate::{SelectionMode, list_view::starts_with};

/// What going to a line does to the selection.
#[derive(Clone, Copy, PartialEq)]
pub enum Pick {
    Replace,
    Toggle,
    Extend,
    Keep,
}

impl Pick {
    pub fn of(held: Modifiers, with_ctrl: Self) -> Self {
        match held {
            _ if held.shift() => Self::Extend,
            _ if held.ctrl() || held.meta() => with_ctrl,
            _ => Self::Replace,
        }
    }
}

impl<T: TreeNode> TreeCore<T> {
    pub fn go_to(mut self, index: usize, pick: Pick) {
        let (given, node) = (self.given(), self.enabled_node(index));
        self.update(|model| {
            let Some(line) = model.outline.lines.get(index) else { return };
            model.cursor_key = line.node().map(|node| node.key()).or(model.cursor_key.take());
            model.cursor = Some(index);
            model.viewport.reveal(index);
        });
        let Some(node) = node else { return };
        let key = node.key();
        let selection = match (given.mode, pick) {
            (SelectionMode::None, _) | (SelectionMode::Multiple, Pick::Keep) => return,
            (SelectionMode::Single, _) | (_, Pick::Replace) => HashSet::from([key.clone()]),
            (_, Pick::Toggle) => &*self.handle.selection.peek() ^ &HashSet::from([key.clone()]),
            (_, Pick::Extend) => {
                let from = self
                    .with(|model| model.outline.position(model.anchor.as_ref()?))
                    .unwrap_or(index);
                self.enabled_keys(from.min(index)..from.max(index) + 1)
            }
        };
        let lead = selection.get(&key).or(selection.iter().next()).cloned();
        self.quietly(|model| {
            model.selected = (lead.clone(), false);
            if pick != Pick::Extend {
                model.anchor = Some(key.clone());
            }
        });
        self.handle.selection.set(selection);
        if *self.handle.selected.peek() != lead {
            self.handle.selected.set(lead.clone());
            if lead == Some(key) {
                given.on_select.call(node);
            }
        }
    }

    fn enabled_keys(self, lines: std::ops::Range<usize>) -> HashSet<T::Key> {
        lines.filter_map(|index| Some(self.enabled_node(index)?.key())).collect()
    }

    pub fn is_selected(self, key: &T::Key) -> bool {
        match self.given().mode {
            SelectionMode::Multiple => self.handle.selection.read().contains(key),
            _ => self.handle.selected.read().as_ref() == Some(key),
        }
    }

    /// Goes to a line in order to act on it, or on the selection that it is in.
    pub fn take_up(self, index: usize) {
        let is_selected = self.node(index).is_some_and(|node| self.is_selected(&node.key()));
        let otherwise =
            if self.with(|model| model.picking.is_on) { Pick::Toggle } else { Pick::Replace };
        self.go_to(index, if is_selected { Pick::Keep } else { otherwise });
    }

    /// Activates a line's node, or with nobody to tell opens or closes it.
    pub fn activate(self, index: usize) {
        match self.given().on_activate.zip(self.enabled_node(index)) {
            Some((on_activate, node)) => on_activate(node),
            None => self.toggle(index),
        }
    }

    pub fn cursor_line(self) -> Option<(usize, Line<T>)> {
        self.with(|model| Some((model.cursor?, model.outline.lines.get(model.cursor?)?.clone())))
    }

    /// Acts on a key, and says whether it was one of the tree's.
    pub fn press(mut self, key: &Key, held: Modifiers) -> bool {
        // Keys may come faster than renders.
        self.follow_handle();
        if self.press_to_move(key, held) {
            return true;
        }
        let (given, cursor) = (self.given(), self.cursor_line());
        let (is_command, is_multiple) =
            (held.meta() || held.ctrl() && !held.alt(), given.mode == SelectionMode::Multiple);
        if is_command && !is_multiple || held.alt() && !held.ctrl() {
            return false;
        }
        let (count, page, is_typing) = self.with(|model| {
            (model.outline.lines.len(), model.viewport.page(), !model.typed.is_empty())
        });
        let go_to = |index: usize| {
            self.go_to(index.min(count.saturating_sub(1)), Pick::of(held, Pick::Keep))
        };
        let step =
            |by: isize| go_to(cursor.as_ref().map_or(0, |(at, _)| at.saturating_add_signed(by)));
        let is_open = cursor
            .as_ref()
            .and_then(|(_, line)| line.node()?.has_children().then_some(line.is_open));
        let is_space = *key == Key::Character(" ".into()) && !is_typing;
        match (key, is_open, &cursor) {
            (Key::ArrowDown, ..) | (Key::ArrowRight, Some(true), _) => step(1),
            (Key::ArrowUp, ..) => step(-1),
            (Key::PageDown, ..) => step(page.cast_signed()),
            (Key::PageUp, ..) => step(-page.cast_signed()),
            (Key::Home, ..) => go_to(0),
            (Key::End, ..) => go_to(count),
            (Key::ArrowRight, Some(false), Some((at, _)))
            | (Key::ArrowLeft, Some(true), Some((at, _))) => self.toggle(*at),
            (Key::ArrowLeft, _, Some((_, line))) => line.parent.into_iter().for_each(go_to),
            (Key::Enter, _, Some((at, _))) => self.activate(*at),
            (_, _, Some((at, _))) if is_space && given.ticks.is_some() && !is_command => {
                self.tick(*at)
            }
            (_, _, Some((at, _))) if is_space && is_multiple => self.go_to(*at, Pick::Toggle),
            (Key::Character(text), ..) if is_command && text.eq_ignore_ascii_case("a") => {
                let all = self.enabled_keys(0..count);
                self.handle.selection.set(all);
            }
            (Key::Character(text), ..) if !is_command => self.type_ahead(text),
            _ => return false,
        }
        true
    }

    fn type_ahead(self, text: &str) {
        let found = self.quietly(|model| {
            model.typed.push_str(text);
            // One letter, or the same one again, goes on to the next node that starts with it.
            let is_repeat =
                text.chars().all(char::is_alphabetic) && model.typed.replace(text, "").is_empty();
            let prefix = if is_repeat { text } else { &model.typed };
            let (lines, from) = (
                &model.outline.lines,
                model.cursor.map_or(0, |at| at + usize::from(prefix == text)),
            );
            let found = (from..lines.len())
                .chain(0..from.min(lines.len()))
                .find(|&at| lines[at].node().is_some_and(|node| starts_with(&node.text(), prefix)));
            found.inspect(|at| model.viewport.jump_to(*at))
        });
        found.into_iter().for_each(|index| self.go_to(index, Pick::Replace));
    }
}
