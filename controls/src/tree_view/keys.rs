//! The keys of the WAI-ARIA tree pattern. The selection follows the cursor.

use dioxus::prelude::*;

use super::{
    TreeNode,
    loading::TreeState,
    outline::{Content, Line, Status},
};
use crate::list_view::starts_with;

impl<T: TreeNode> TreeState<T> {
    pub fn go_to(mut self, index: usize) {
        let node = self.update(|model| {
            let node = model.outline.lines.get(index)?.node().cloned();
            model.cursor = Some(index);
            model.viewport.reveal(index);
            node.inspect(|node| model.selected = (Some(node.key()), false))
        });
        if let Some(node) = node.filter(|node| *self.handle.selected.peek() != Some(node.key())) {
            self.handle.selected.set(Some(node.key()));
            self.on_select.call(T::clone(&node));
        }
    }

    pub fn cursor_line(self) -> Option<(usize, Line<T>)> {
        self.with(|model| Some((model.cursor?, model.outline.lines.get(model.cursor?)?.clone())))
    }

    /// Acts on a key, and says whether it was one of the tree's.
    pub fn press(self, key: &Key, modifiers: Modifiers) -> bool {
        // Keys may come faster than renders.
        self.follow_handle();
        if modifiers.meta() || modifiers.ctrl() != modifiers.alt() {
            return false;
        }
        let (last, page) =
            self.with(|model| (model.outline.lines.len().saturating_sub(1), model.viewport.page()));
        let cursor = self.cursor_line();
        let step = |by: isize| {
            self.go_to(cursor.as_ref().map_or(0, |(at, _)| at.saturating_add_signed(by).min(last)))
        };
        let branch = cursor.as_ref().and_then(|(_, line)| {
            Some((line.node().filter(|node| node.has_children())?.key(), line.is_open))
        });
        match (key, branch, &cursor) {
            (Key::ArrowDown, ..) | (Key::ArrowRight, Some((_, true)), _) => step(1),
            (Key::ArrowUp, ..) => step(-1),
            (Key::PageDown, ..) => step(page.cast_signed()),
            (Key::PageUp, ..) => step(-page.cast_signed()),
            (Key::Home, ..) => self.go_to(0),
            (Key::End, ..) => self.go_to(last),
            (Key::ArrowRight | Key::Enter, Some((node, false)), _) => {
                self.handle.set_open(node, true)
            }
            (Key::ArrowLeft | Key::Enter, Some((node, true)), _) => {
                self.handle.set_open(node, false)
            }
            (Key::ArrowLeft, _, Some((_, line))) => {
                line.parent.into_iter().for_each(|parent| self.go_to(parent))
            }
            (
                Key::Enter,
                _,
                Some((at, Line { content: Content::Status(Status::Failed(_)), .. })),
            ) => {
                self.retry(self.with(|model| model.outline.parent_of(*at)));
            }
            (Key::Character(text), ..) => self.type_ahead(text),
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
        found.into_iter().for_each(|index| self.go_to(index));
    }
}
