//! Selecting several rows or nodes with a finger: a long press, and then taps.

use dioxus::prelude::*;

use crate::{Command, CommandButton, Wording};

#[derive(Default)]
pub struct Picking {
    /// Whether the last press was not a mouse's.
    pub is_touch: bool,
    /// Whether a tap adds to the selection.
    pub is_on: bool,
    /// Whether all that has been selected was so by ticking it, and not to look at it.
    pub is_by_ticks: bool,
    had_selection: bool,
}

impl Picking {
    pub fn follow(&mut self, is_selection_empty: bool) {
        if std::mem::replace(&mut self.had_selection, !is_selection_empty) && is_selection_empty {
            (self.is_on, self.is_by_ticks) = (false, false);
        }
    }
}

pub fn picking_bar(
    wording: &Wording,
    selected: usize,
    stop: impl FnMut() + Clone + 'static,
) -> Element {
    rsx! {
        div { class: "gr-list-picking",
            span { role: "status", {wording.counted(&wording.selected, selected)} }
            CommandButton { command: Command::new(wording.done.clone(), stop), "data-variant": "primary" }
        }
    }
}
