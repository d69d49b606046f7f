//! Selecting several rows with a finger: a long press, and then taps.

use dioxus::prelude::*;

use super::{ListRow, SelectionMode, state::ListCore};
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

impl<T: ListRow> ListCore<T> {
    /// Begins with a long press, and says whether this was one.
    pub fn start_picking(self) -> bool {
        self.update(|model| {
            model.picking.is_on = model.picking.is_touch && model.mode == SelectionMode::Multiple;
            model.picking.is_on
        })
    }

    pub fn stop_picking(self) {
        self.update(|model| model.picking.is_on = false);
    }

    pub fn picking_bar(self, wording: &Wording) -> Element {
        let Some(rows) = self.with(|model| model.picking.is_on.then_some(model.rows)) else {
            return rsx! {};
        };
        rsx! {
            div { class: "gr-list-picking",
                span { role: "status", {wording.counted(&wording.selected, self.selection.read().count(rows))} }
                CommandButton { command: Command::new(wording.done.clone(), move || self.stop_picking()), "data-variant": "primary" }
            }
        }
    }
}
