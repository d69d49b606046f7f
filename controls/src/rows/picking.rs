//! Selecting several rows or nodes with a finger: a long press, and then taps.

use dioxus::prelude::*;

use crate::{Command, CommandButton, Wording};

/// The state of selecting by touch.
#[derive(Default)]
pub struct Picking {
    /// Whether the last press was by a finger or pen, and not a mouse.
    pub is_touch: bool,
    /// Whether a tap adds to the selection.
    pub is_on: bool,
    /// Whether every selected row was selected by ticking its box, and not in order to view it.
    pub is_by_ticks: bool,
    had_selection: bool,
}

impl Picking {
    /// Ends picking when the selection becomes empty.
    pub fn follow(&mut self, is_selection_empty: bool) {
        let had_selection = self.had_selection;
        self.had_selection = !is_selection_empty;
        if had_selection && is_selection_empty {
            self.is_on = false;
            self.is_by_ticks = false;
        }
    }
}

/// The bar that counts the selected rows, with a button that ends picking.
pub fn picking_bar(
    wording: &Wording,
    selected: usize,
    stop: impl FnMut() + Clone + 'static,
) -> Element {
    rsx! {
        div { class: "gr-list-picking",
            span { role: "status", {wording.counted(&wording.selected, selected)} }
            CommandButton {
                command: Command::new(wording.done.clone(), stop),
                "data-variant": "primary",
            }
        }
    }
}
