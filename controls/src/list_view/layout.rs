use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::look::{Look, Pinned};

const NARROWEST: f64 = 40.0;
const WIDEST: f64 = 2_000.0;

/// What the user has done to the columns: their order, widths, pins and visibility, by column id.
///
/// It can be stored. Ids that no column has any more are passed over.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ColumnLayout {
    order: Vec<String>,
    widths: BTreeMap<String, f64>,
    shown: BTreeMap<String, bool>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pins: BTreeMap<String, Pinned>,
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

    /// Pins a column, or lets it scroll, whatever its own default.
    pub fn pin(&mut self, column: &str, side: Pinned) {
        self.pins.insert(column.to_owned(), side);
    }

    pub(super) fn pinned(&self, look: &Look) -> Pinned {
        self.pins.get(&look.id).copied().unwrap_or(look.pinned)
    }

    /// The width that the user has given a column.
    pub(super) fn width(&self, look: &Look) -> Option<f64> {
        self.widths.get(&look.id).copied()
    }

    pub(super) fn rename(&mut self, old: &str, new: &str) {
        self.order.iter_mut().filter(|id| *id == old).for_each(|id| *id = new.to_owned());
        rename(&mut self.widths, old, new);
        rename(&mut self.shown, old, new);
        rename(&mut self.pins, old, new);
    }

    /// Puts these columns first, in this order.
    pub fn reorder(&mut self, columns: Vec<String>) {
        self.order = columns;
    }

    /// The indexes of all columns, in the user's order.
    pub(super) fn ordered(&self, looks: &[&Look]) -> Vec<usize> {
        let mut indexes: Vec<usize> = (0..looks.len()).collect();
        let place =
            |look: &Look| self.order.iter().position(|id| *id == look.id).unwrap_or(usize::MAX);
        let ranks: Vec<_> = looks.iter().map(|look| (self.pinned(look), place(look))).collect();
        indexes.sort_by_key(|&index| ranks[index]);
        indexes
    }

    /// The indexes of the columns that a list of this width shows; never none.
    pub(crate) fn visible(&self, looks: &[&Look], list_width: f64) -> Vec<usize> {
        let ordered = self.ordered(looks);
        let is_chosen = |look: &Look| self.shown.get(&look.id).copied();
        let widest = looks.iter().fold(0.0, |widest, look| look.hide_below.max(widest));
        let vacant: Vec<_> = looks
            .iter()
            .filter(|look| look.is_vacant && !look.hidden && is_chosen(look) != Some(true))
            .collect();
        let needs = |look: &Look| match look.is_vacant {
            true => widest,
            false => {
                look.hide_below
                    - vacant
                        .iter()
                        .filter(|other| other.hide_below <= look.hide_below)
                        .map(|other| other.width)
                        .sum::<f64>()
            }
        };
        let is_shown =
            |look: &Look| is_chosen(look).unwrap_or(!look.hidden && list_width >= needs(look));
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
            // Among pinned columns it is pinned too, and among the others it is not.
            let side = |wanted: &str| {
                looks.iter().find(|look| look.id == wanted).map(|look| self.pinned(look))
            };
            if let Some(there) = side(target).filter(|there| Some(*there) != side(column)) {
                self.pin(column, there);
            }
            self.reorder(ids);
        }
    }
}

pub(super) fn rename<V>(by_id: &mut BTreeMap<String, V>, old: &str, new: &str) {
    if let Some(value) = by_id.remove(old) {
        by_id.insert(new.to_owned(), value);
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
        assert_eq!(layout.width(&looks()[0]), Some(40.0));
    }

    #[test]
    fn a_vacant_column_gives_its_room_to_a_later_one() {
        let mut looks = looks();
        (looks[3].is_vacant, looks[3].hide_below) = (true, 300.0);
        let (looks, layout): (Vec<&Look>, _) = (looks.iter().collect(), ColumnLayout::default());
        assert_eq!(
            [350.0, 360.0, 500.0].map(|width| layout.visible(&looks, width)),
            [vec![0], vec![0, 2], vec![0, 2, 3]]
        );
    }

    #[test]
    fn pinned_columns_go_to_their_side_and_one_that_is_moved_among_them_is_pinned_too() {
        let (looks, mut layout) = (looks(), ColumnLayout::default());
        let looks: Vec<&Look> = looks.iter().collect();
        layout.pin("d", Pinned::Start);
        assert_eq!(layout.visible(&looks, 900.0), [3, 0, 2]);
        layout.move_to(&looks, "c", "d");
        assert_eq!(
            (layout.visible(&looks, 900.0), layout.pinned(looks[2])),
            (vec![2, 3, 0], Pinned::Start)
        );
    }
}
