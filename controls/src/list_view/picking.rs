//! Starting and ending a selection by taps.

use dioxus::prelude::*;

use super::{ListRow, SelectionMode, state::ListCore};
use crate::{Wording, rows::picking_bar};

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
        picking_bar(wording, self.selection.read().count(rows), move || self.stop_picking())
    }
}
