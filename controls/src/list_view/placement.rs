//! Where each column stands, and which are drawn: the pinned ones, and those in or near the view.

use std::{
    collections::BTreeMap,
    ops::{Deref, Range},
    rc::Rc,
};

use dioxus::prelude::*;

use super::{
    Column, ColumnLayout,
    look::{Look, Pinned},
};

/// Up to so many columns are all drawn.
const FEW: usize = 24;
/// The drawn columns reach so many pixels beyond the view, and move on by as many at a time.
const SPARE: f64 = 280.0;
/// Pins hold only while they take no more of the width.
const MOST_PINNED: f64 = 0.6;

/// All that the columns' places depend on, besides the columns.
pub struct Room {
    pub layout: ColumnLayout,
    pub width: f64,
    /// The user's font size, as a multiple of the usual.
    pub scale: f64,
    /// The widths that have been measured for the columns that fit their content.
    pub fitted: BTreeMap<String, f64>,
    pub stack_below: f64,
}

impl Default for Room {
    fn default() -> Self {
        Self {
            layout: ColumnLayout::default(),
            width: f64::INFINITY,
            scale: 1.0,
            fitted: BTreeMap::new(),
            stack_below: 0.0,
        }
    }
}

/// A column as it is drawn.
pub struct Slot<T> {
    pub column: Column<T>,
    /// Among the visible columns.
    pub place: usize,
    /// Among the tracks of the CSS grid, from 1.
    pub track: usize,
    /// What its header and all its cells have.
    pub attributes: Vec<Attribute>,
}

/// They are equal only to their clones, so that a row is compared quickly.
pub struct Slots<T>(Rc<[Slot<T>]>);

impl<T> Deref for Slots<T> {
    type Target = [Slot<T>];

    fn deref(&self) -> &[Slot<T>] {
        &self.0
    }
}

impl<T> Clone for Slots<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Slots<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

pub struct Placement<T> {
    /// In the user's order, without the hidden ones.
    pub visible: Rc<[Column<T>]>,
    pub slots: Slots<T>,
    /// The CSS grid tracks of the slots, and of the gaps that stand for the other columns.
    pub tracks: String,
    pub is_stacked: bool,
    /// Where each starts at its least width, and where the last ends.
    edges: Vec<f64>,
    shares: Vec<f64>,
    /// Those that are not pinned, and those of them that are drawn.
    scrolling: Range<usize>,
    drawn: Option<Range<usize>>,
}

impl<T> Placement<T> {
    pub fn new(columns: &[Column<T>], room: &Room) -> Self {
        let looks: Vec<&Look> = columns.iter().map(|column| &column.look).collect();
        let visible: Rc<[_]> = room
            .layout
            .visible(&looks, room.width / room.scale)
            .into_iter()
            .map(|index| columns[index].clone())
            .collect();
        let (mut edges, mut shares) = (vec![0.0], Vec::new());
        for look in visible.iter().map(|column| &column.look) {
            let least = room
                .fitted
                .get(&look.id)
                .copied()
                .unwrap_or(0.0)
                .max((look.width * room.scale).round());
            edges.push(edges[edges.len() - 1] + room.layout.width(look).unwrap_or(least));
            shares.push(if room.layout.width(look).is_some() { 0.0 } else { look.grow });
        }
        let before =
            |side| visible.iter().filter(|column| room.layout.pinned(&column.look) < side).count();
        let mut scrolling = before(Pinned::No)..before(Pinned::End);
        let is_stacked = room.width / room.scale < room.stack_below;
        if is_stacked
            || edges[scrolling.start] + edges[visible.len()] - edges[scrolling.end]
                > room.width * MOST_PINNED
        {
            scrolling = 0..visible.len();
        }
        // A pinned column's place is reckoned from those outside it, so they cannot grow.
        let is_outer = |place: usize| place + 1 < scrolling.start || place > scrolling.end;
        shares
            .iter_mut()
            .enumerate()
            .filter(|(place, _)| is_outer(*place))
            .for_each(|(_, share)| *share = 0.0);
        Self {
            visible,
            slots: Slots(Rc::new([])),
            tracks: String::new(),
            is_stacked,
            edges,
            shares,
            scrolling,
            drawn: None,
        }
    }

    /// Whether it would be drawn as the other is.
    pub fn is_like(&self, other: &Self) -> bool {
        (&self.visible, self.is_stacked, &self.edges, &self.shares, &self.scrolling)
            == (&other.visible, other.is_stacked, &other.edges, &other.shares, &other.scrolling)
    }

    pub fn place_of(&self, id: &str) -> Option<usize> {
        self.visible.iter().position(|column| column.look.id == id)
    }

    pub fn width(&self) -> f64 {
        self.edges.last().copied().unwrap_or_default()
    }

    /// The sideways position that shows this column, unless it is drawn already.
    pub fn left_for(&self, place: usize) -> Option<f64> {
        self.edges.get(place).copied().filter(|_| self.slots.iter().all(|slot| slot.place != place))
    }

    /// Takes in the view, and says whether other columns are to be drawn.
    pub fn scroll(&mut self, left: f64, width: f64) -> bool {
        let (from, Range { start, end }) = ((left / SPARE).floor() * SPARE, self.scrolling.clone());
        let at = |x: f64| self.edges.partition_point(|edge| *edge <= x);
        let reach = if width.is_finite() { width } else { 1_280.0 } + 2.0 * SPARE;
        let drawn = match end - start {
            count if count <= FEW || self.is_stacked => start..end,
            _ => {
                at(from - SPARE).saturating_sub(1).clamp(start, end - 1)
                    ..at(from + reach).clamp(start + 1, end)
            }
        };
        let has_moved = self.drawn.replace(drawn.clone()) != Some(drawn.clone());
        if has_moved {
            self.draw(drawn);
        }
        has_moved
    }

    fn draw(&mut self, drawn: Range<usize>) {
        let (mut slots, mut tracks, mut next) = (Vec::new(), Vec::new(), 0);
        let gap = |from: usize, to: usize| {
            (from < to).then(|| format!("{}px", self.edges[to] - self.edges[from]))
        };
        for place in
            (0..self.scrolling.start).chain(drawn).chain(self.scrolling.end..self.visible.len())
        {
            tracks.extend(gap(next, place));
            let (width, share) =
                (self.edges[place + 1] - self.edges[place], self.shares[place] * 100.0);
            tracks.push(if share > 0.0 {
                format!("minmax({width}px, {share}fr)")
            } else {
                format!("{width}px")
            });
            let attributes = self.attributes(
                place,
                (next < place || !self.scrolling.contains(&place)).then_some(tracks.len()),
            );
            slots.push(Slot {
                column: self.visible[place].clone(),
                place,
                track: tracks.len(),
                attributes,
            });
            next = place + 1;
        }
        tracks.extend(gap(next, self.visible.len()));
        (self.slots, self.tracks) = (Slots(slots.into()), tracks.join(" "));
    }

    /// In the order of their names. Only a pinned column, or the one after a gap, is told its track.
    fn attributes(&self, place: usize, track: Option<usize>) -> Vec<Attribute> {
        let (column, Range { start, end }) = (&self.visible[place], self.scrolling.clone());
        let pin = match place {
            _ if place < start => {
                Some((if place + 1 == start { "start inner" } else { "start" }, self.edges[place]))
            }
            _ if place >= end => Some((
                if place == end { "end inner" } else { "end" },
                self.width() - self.edges[place + 1],
            )),
            _ => None,
        };
        let style: String = [
            track.map(|track| format!("grid-column: {track};")),
            pin.map(|(_, inset)| format!("--gr-pin: {inset}px")),
        ]
        .into_iter()
        .flatten()
        .collect();
        let marked = |is_so: bool| is_so.then(String::new);
        attributes([
            ("aria-colindex", Some((place + 1).to_string())),
            ("data-check", marked(column.check_id().is_some())),
            ("data-end", marked(column.look.align_end)),
            ("data-fit", marked(column.look.fits)),
            ("data-label", self.is_stacked.then(|| column.look.header.clone())),
            ("data-pin", pin.map(|(side, _)| side.to_owned())),
            ("data-primary", marked(self.is_stacked && column.look.primary)),
            ("data-wrap", marked(column.look.wraps)),
            ("style", Some(style).filter(|style| !style.is_empty())),
        ])
        .collect()
    }
}

/// Those that have a value. In `rsx!`, each absent one would still cost a call to the page.
pub fn attributes<const N: usize>(
    all: [(&'static str, Option<String>); N],
) -> impl Iterator<Item = Attribute> {
    all.into_iter().filter_map(|(name, value)| Some(Attribute::new(name, value?, None, false)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn placed(count: usize, width: f64, left: f64) -> Placement<()> {
        let side = |place| {
            [(0, Pinned::Start), (count - 1, Pinned::End)]
                .into_iter()
                .find(|(own, _)| *own == place)
                .map_or(Pinned::No, |(_, side)| side)
        };
        let columns: Vec<_> = (0..count)
            .map(|place| {
                Column::text(format!("c{place}"), |()| String::new())
                    .width(100.0)
                    .pinned(side(place))
            })
            .collect();
        let mut placement = Placement::new(&columns, &Room { width, ..Room::default() });
        placement.scroll(left, width);
        placement
    }

    #[test]
    fn of_many_columns_the_pinned_and_those_near_the_view_are_drawn_in_their_true_places() {
        for left in [0.0, 279.0, 20_000.0, 49_200.0] {
            let placement = placed(500, 800.0, left);
            let tracks: Vec<f64> = placement
                .tracks
                .split(' ')
                .map(|track| track.trim_end_matches("px").parse().unwrap())
                .collect();
            let places: Vec<usize> = placement.slots.iter().map(|slot| slot.place).collect();
            let in_view = (left / 100.0) as usize..((left + 800.0) / 100.0).ceil() as usize;
            assert!(
                places.len() < 22 && in_view.chain([0, 499]).all(|place| places.contains(&place)),
                "{places:?}"
            );
            assert!(
                placement.slots.iter().all(|slot| tracks[..slot.track - 1].iter().sum::<f64>()
                    == slot.place as f64 * 100.0)
            );
            assert_eq!(tracks.iter().sum::<f64>(), 50_000.0);
        }
    }

    #[test]
    fn pins_let_go_where_they_would_leave_no_room() {
        assert_eq!(
            [placed(5, 400.0, 0.0).scrolling, placed(5, 300.0, 0.0).scrolling],
            [1..4, 0..5]
        );
    }
}
