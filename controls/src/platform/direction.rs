//! Left and Right, in writing that may run either way.

use dioxus::prelude::*;

use super::{keys::intended_key, script::use_script};

#[derive(Clone, Copy, PartialEq)]
pub struct Direction {
    is_rtl: CopyValue<bool>,
}

/// Follows the element that has this `id` or `data-gr-id`.
pub fn use_direction(id: &str) -> Direction {
    let mut is_rtl = use_hook(|| CopyValue::new(false));
    use_script(include_str!("../../assets/direction.js"), id.to_owned(), move |now| {
        is_rtl.set(now)
    });
    Direction { is_rtl }
}

impl Direction {
    /// The key as it would be in left-to-right writing, where Right is always onward.
    pub fn logical(self, key: &Key) -> Key {
        match (self.is_rtl.cloned(), key) {
            (true, Key::ArrowLeft) => Key::ArrowRight,
            (true, Key::ArrowRight) => Key::ArrowLeft,
            _ => key.clone(),
        }
    }

    pub fn key(self, event: &KeyboardEvent) -> Key {
        self.logical(&intended_key(event))
    }

    /// Where an arrow, Home or End leads in a row of `count` things that wraps round.
    pub fn arrow_target(self, event: &KeyboardEvent, from: usize, count: usize) -> Option<usize> {
        let last = count.checked_sub(1)?;
        let to = match self.key(event) {
            Key::ArrowRight => (from + 1) % count,
            Key::ArrowLeft => (from + last) % count,
            Key::Home => 0,
            Key::End => last,
            _ => return None,
        };
        event.prevent_default();
        Some(to)
    }
}
