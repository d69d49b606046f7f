//! The keys of the WAI-ARIA tree pattern. The selection follows the cursor.

use dioxus::prelude::*;

use super::selecting::SelectAction;
use crate::{SelectionMode, TreeNode, list_view::starts_with, tree_view::state::TreeCore};

impl<T: TreeNode> TreeCore<T> {
    /// Handles a key, and returns whether it was one of the tree's.
    pub fn press(mut self, key: &Key, held: Modifiers) -> bool {
        // Keys may come faster than renders, so bring the lines up to date first.
        self.follow_handle();
        if self.press_to_move(key, held) {
            return true;
        }
        let options = self.options();
        let cursor = self.cursor_line();
        let is_command = held.meta() || (held.ctrl() && !held.alt());
        let is_multiple = options.mode == SelectionMode::Multiple;
        if (is_command && !is_multiple) || (held.alt() && !held.ctrl()) {
            return false;
        }
        let (count, page, is_typing) = self.with(|model| {
            (model.outline.lines.len(), model.viewport.page(), !model.typed.is_empty())
        });
        let go_to = |index: usize| {
            self.go_to(
                index.min(count.saturating_sub(1)),
                SelectAction::of(held, SelectAction::Keep),
            )
        };
        let step =
            |by: isize| go_to(cursor.as_ref().map_or(0, |(at, _)| at.saturating_add_signed(by)));
        // `is_open` is `None` unless the cursor is on a node that may have children.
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
            (Key::ArrowLeft, _, Some((_, line))) => {
                if let Some(parent) = line.parent {
                    go_to(parent);
                }
            }
            (Key::Enter, _, Some((at, _))) => self.activate(*at),
            (_, _, Some((at, _))) if is_space && options.ticks.is_some() && !is_command => {
                self.tick(*at)
            }
            (_, _, Some((at, _))) if is_space && is_multiple => {
                self.go_to(*at, SelectAction::Toggle)
            }
            (Key::Character(text), ..) if is_command && text.eq_ignore_ascii_case("a") => {
                let all = self.enabled_keys(0..count);
                self.handle.selection.set(all);
            }
            (Key::Character(text), ..) if !is_command => self.type_ahead(text),
            _ => return false,
        }
        true
    }

    /// Adds to the typed prefix, and goes to the next node whose text starts with it.
    fn type_ahead(self, text: &str) {
        let found = self.update_without_redraw(|model| {
            model.typed.push_str(text);
            // One letter, or the same one again, goes on to the next node that starts with it.
            let is_repeat =
                text.chars().all(char::is_alphabetic) && model.typed.replace(text, "").is_empty();
            let prefix = if is_repeat { text } else { &model.typed };
            let lines = &model.outline.lines;
            let from = match model.cursor {
                Some(at) if prefix == text => at + 1,
                Some(at) => at,
                None => 0,
            };
            let found = (from..lines.len())
                .chain(0..from.min(lines.len()))
                .find(|&at| lines[at].node().is_some_and(|node| starts_with(&node.text(), prefix)));
            if let Some(index) = found {
                model.viewport.jump_to(index);
            }
            found
        });
        if let Some(index) = found {
            self.go_to(index, SelectAction::Replace);
        }
    }
}
