//! What the Left and Right keys mean in writing that may run either way.

use dioxus::prelude::*;

use super::{keys::intended_key, script::use_script};

/// The writing direction of a control, as the page reports it.
#[derive(Clone, Copy, PartialEq)]
pub struct Direction {
    is_rtl: CopyValue<bool>,
}

/// Follows the writing direction of the element that has this `id` or `data-gr-id`.
pub fn use_direction(id: &str) -> Direction {
    let mut is_rtl = use_hook(|| CopyValue::new(false));
    use_script(include_str!("../../assets/scripts/direction.js"), id.to_owned(), move |reported| {
        is_rtl.set(reported)
    });
    Direction { is_rtl }
}

impl Direction {
    /// Swaps Left and Right in right-to-left writing, so that Right always means forward.
    pub fn logical(self, key: &Key) -> Key {
        match (self.is_rtl.cloned(), key) {
            (true, Key::ArrowLeft) => Key::ArrowRight,
            (true, Key::ArrowRight) => Key::ArrowLeft,
            _ => key.clone(),
        }
    }

    /// The event's [intended key](intended_key), with Right meaning forward.
    pub fn key(self, event: &KeyboardEvent) -> Key {
        self.logical(&intended_key(event))
    }

    /// The index that an arrow, Home or End leads to in a row of `count` items that wraps around.
    /// Prevents the default action of those keys.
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
