use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::column::Look;

const NARROWEST: f64 = 40.0;
const WIDEST: f64 = 2_000.0;

/// What the user has done to the columns: their order, widths and visibility, by column id.
///
/// It can be stored. Ids that no column has any more are passed over.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ColumnLayout {
    order: Vec<String>,
    widths: BTreeMap<String, f64>,
    shown: BTreeMap<String, bool>,
}

impl ColumnLayout {
    /// Fixes a column's width, in CSS pixels.
    pub fn resize(&mut self, column: &str, pixels: f64) {
        if pixels.is_finite() {
            self.widths.insert(column.to_owned(), pixels.round().clamp(NARROWEST, WIDEST));
        }
    }

    /// Shows or hides a column, whatever its own default.
    pub fn show(&mut self, column: &str, shown: bool) {
        self.shown.insert(column.to_owned(), shown);
    }

    /// Puts these columns first, in this order.
    pub fn reorder(&mut self, columns: Vec<String>) {
        self.order = columns;
    }

    /// The indexes of all columns, in the user's order.
    pub(super) fn ordered(&self, looks: &[&Look]) -> Vec<usize> {
        let mut indexes: Vec<usize> = (0..looks.len()).collect();
        indexes.sort_by_key(|&index| {
            self.order.iter().position(|id| *id == looks[index].id).unwrap_or(usize::MAX)
        });
        indexes
    }

    /// The indexes of the columns that a list of this width shows; never none.
    pub(super) fn visible(&self, looks: &[&Look], list_width: f64) -> Vec<usize> {
        let ordered = self.ordered(looks);
        let is_shown = |look: &Look| {
            self.shown
                .get(&look.id)
                .copied()
                .unwrap_or(!look.hidden && list_width >= look.hide_below)
        };
        let visible: Vec<usize> =
            ordered.iter().copied().filter(|&index| is_shown(looks[index])).collect();
        if visible.is_empty() { ordered.into_iter().take(1).collect() } else { visible }
    }

    /// Moves a column to the place of another.
    pub(super) fn move_to(&mut self, looks: &[&Look], column: &str, target: &str) {
        let mut ids: Vec<String> =
            self.ordered(looks).into_iter().map(|index| looks[index].id.clone()).collect();
        let place = |wanted: &str| ids.iter().position(|id| id == wanted);
        if let (Some(from), Some(to)) = (place(column), place(target)) {
            let moved = ids.remove(from);
            ids.insert(to, moved);
            self.reorder(ids);
        }
    }

    /// A column's CSS grid track, and its least width.
    pub(super) fn track(&self, look: &Look) -> (String, f64) {
        match self.widths.get(&look.id) {
            Some(width) => (format!("{width}px"), *width),
            None if look.grow > 0.0 => {
                (format!("minmax({}px, {}fr)", look.width, look.grow * 100.0), look.width)
            }
            None => (format!("{}px", look.width), look.width),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Column;

    fn looks() -> Vec<Look> {
        let column = |name| Column::text(name, |(): &()| String::new());
        [column("a"), column("b").hidden(), column("c").hide_below(500.0), column("d")]
            .map(|column| column.look)
            .into()
    }

    #[test]
    fn a_column_moves_past_hidden_ones_in_either_direction() {
        let (looks, mut layout) = (looks(), ColumnLayout::default());
        let looks: Vec<&Look> = looks.iter().collect();
        layout.move_to(&looks, "a", "c");
        assert_eq!(layout.visible(&looks, 900.0), [2, 0, 3]);
        layout.move_to(&looks, "d", "c");
        assert_eq!(layout.visible(&looks, 900.0), [3, 2, 0]);
    }

    #[test]
    fn the_users_choice_beats_the_width_and_one_column_always_stays() {
        let (looks, mut layout) = (looks(), ColumnLayout::default());
        let looks: Vec<&Look> = looks.iter().collect();
        assert_eq!(layout.visible(&looks, 390.0), [0, 3]);
        layout.show("c", true);
        assert_eq!(layout.visible(&looks, 390.0), [0, 2, 3]);
        ["a", "c", "d"].iter().for_each(|id| layout.show(id, false));
        assert_eq!(layout.visible(&looks, 390.0), [0]);
    }

    #[test]
    fn a_column_cannot_be_dragged_out_of_sight() {
        let mut layout = ColumnLayout::default();
        layout.resize("a", -300.0);
        assert_eq!(layout.track(&looks()[0]).0, "40px");
    }
}
