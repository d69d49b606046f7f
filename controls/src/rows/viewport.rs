//! Scrolling through more rows than a page can hold.

use std::{ops::Range, rc::Rc};

/// The tallest that the scrolled element may be. Browsers cap an element's height (Firefox near
/// 17.9 million pixels), and place things less exactly as they near the cap.
const MAX_TRACK_HEIGHT: f64 = 8_000_000.0;
/// The length at each end of the track that is not scaled, so that a wheel arrives exactly at the
/// first and last row.
const UNSCALED_END: f64 = 40_000.0;
/// How many rows are drawn beyond each end of the view.
const OVERSCAN: usize = 12;
/// The drawn rows move on by this many at a time, so that most frames of a scroll change nothing.
const REDRAW_STEP: usize = 4;

/// Measured heights are remembered for rows within this many of the view.
const MEASURED_REACH: usize = 1_000;

/// A row counts as taller than usual only if it has more than this many extra pixels.
const MIN_EXTRA_HEIGHT: f64 = 0.01;

/// The sizes that are assumed until the page has been measured.
const GUESSED_ROW_HEIGHT: f64 = 32.0;
const GUESSED_VIEW_HEIGHT: f64 = 640.0;

/// The rows that are taller than usual, in order. Each index comes with the total extra height of
/// all rows up to and including it.
pub type TallRows = Rc<[(usize, f64)]>;

/// Which rows of a list are in view, and where to draw them. All lengths are CSS pixels.
///
/// The *offset* is the distance from the first row to the top of the view. The *top* is the
/// element's own scroll position. The two are equal until the rows are too tall for a browser.
/// Beyond that the scroll bar is scaled, but a wheel, a finger and the keys still move the rows one
/// to one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport<H = [(usize, f64); 0]> {
    rows: usize,
    /// How many rows stand side by side, as tiles do.
    across: usize,
    row_height: f64,
    height: f64,
    offset: f64,
    top: f64,
    /// The sequence number and position of the last request to scroll.
    request: (u32, f64),
    /// The rows that are taller than usual, as in `TallRows`.
    taller: H,
}

impl Default for Viewport {
    /// Makes a viewport with a guessed size, so that the first rows need not wait for a
    /// measurement.
    fn default() -> Self {
        Self::new([])
    }
}

impl Viewport<TallRows> {
    /// Makes all rows equally tall again.
    pub(crate) fn reset_heights(&mut self) {
        if !self.taller.is_empty() {
            let top = self.visible().start;
            self.taller = TallRows::default();
            self.go_to(self.start_of(top));
        }
    }

    /// Records the heights of the rows from `first` on. The row at the top of the view stays there.
    pub(crate) fn measure(&mut self, first: usize, heights: &[f64]) {
        let top = self.visible().start;
        let measured = first..first + heights.len();
        let offset_in_row = self.offset - self.start_of(top);
        let was_at_end = self.offset > 0.0 && self.offset >= self.last_offset() - 1.0;
        let recorded = self
            .taller
            .iter()
            .map(|(row, _)| (*row, self.extra_before(row + 1) - self.extra_before(*row)));
        let kept = recorded
            .filter(|(row, _)| !measured.contains(row) && row.abs_diff(top) < MEASURED_REACH);
        let (above, below): (Vec<_>, Vec<_>) = kept.partition(|(row, _)| *row < first);
        let new = measured.clone().zip(heights.iter().map(|height| height - self.row_height));
        let mut sum = 0.0;
        let mut taller = Vec::new();
        for (row, extra) in above.into_iter().chain(new).chain(below) {
            if extra > MIN_EXTRA_HEIGHT {
                sum += extra;
                taller.push((row, sum));
            }
        }
        self.taller = taller.into();
        // The scroll bar is left alone until scrolling rests, since moving it would stop a fling.
        self.offset = (self.start_of(top) + offset_in_row).clamp(0.0, self.last_offset());
        if was_at_end {
            self.go_to(self.last_offset());
        }
    }
}

impl<H: AsRef<[(usize, f64)]>> Viewport<H> {
    pub(crate) fn new(taller: H) -> Self {
        Self {
            rows: 0,
            across: 1,
            row_height: GUESSED_ROW_HEIGHT,
            height: GUESSED_VIEW_HEIGHT,
            offset: 0.0,
            top: 0.0,
            request: (0, 0.0),
            taller,
        }
    }

    /// Makes the view show exactly these rows, for a list that the app draws itself.
    pub(crate) fn show_only(&mut self, rows: &Range<usize>) {
        self.height = rows.len().max(1) as f64 * self.row_height;
        self.go_to(self.start_of(rows.start));
    }

    /// How many rows there are.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// Sets how many rows there are, keeping the view on the same rows where they still exist.
    pub fn set_rows(&mut self, rows: usize) {
        if rows != self.rows {
            self.rows = rows;
            self.go_to(self.offset);
        }
    }

    /// Sets how many rows there are, and scrolls to follow the rows in view, whose indexes have
    /// changed by `by`.
    pub(crate) fn move_rows(&mut self, rows: usize, by: isize) {
        if rows != self.rows || by != 0 {
            self.rows = rows;
            self.go_to(self.offset + (by / self.across.cast_signed()) as f64 * self.row_height);
        }
    }

    /// How many rows stand side by side.
    pub fn across(&self) -> usize {
        self.across
    }

    /// Puts `across` rows side by side, as tiles. The first row in view stays in view.
    pub fn set_across(&mut self, across: usize) {
        if across.max(1) != self.across {
            let first = self.visible().start;
            self.across = across.max(1);
            self.go_to(self.start_of(first));
        }
    }

    /// The offset of a row's top edge.
    fn start_of(&self, index: usize) -> f64 {
        (index / self.across) as f64 * self.row_height + self.extra_before(index)
    }

    /// The total extra height of the taller rows before this one.
    fn extra_before(&self, index: usize) -> f64 {
        let taller = self.taller.as_ref();
        taller[..taller.partition_point(|(row, _)| *row < index)]
            .last()
            .map_or(0.0, |(_, sum)| *sum)
    }

    /// How many rows lie above an offset, including a fraction of the last. Within a taller row,
    /// that fraction is at most a half.
    fn rows_to(&self, offset: f64) -> f64 {
        let taller = self.taller.as_ref();
        let passed =
            taller.partition_point(|(row, sum)| (row + 1) as f64 * self.row_height + sum <= offset);
        let even =
            (offset - taller[..passed].last().map_or(0.0, |(_, sum)| *sum)) / self.row_height;
        taller.get(passed).map_or(even, |(row, _)| even.min(*row as f64 + 0.5))
    }

    fn content_height(&self) -> f64 {
        self.start_of(self.rows.next_multiple_of(self.across))
    }

    /// Sets the height of the view and of a row. The zeros that a hidden element reports are
    /// ignored.
    pub fn resize(&mut self, height: f64, row_height: f64) {
        if height > 0.0
            && row_height >= 1.0
            && (height, row_height) != (self.height, self.row_height)
        {
            let offset = self.offset / self.row_height * row_height;
            self.height = height;
            self.row_height = row_height;
            self.go_to(offset);
        }
    }

    /// Records a new scroll position. `gesture` is true for a wheel or a finger, and false for the
    /// scroll bar.
    pub fn scrolled(&mut self, top: f64, gesture: bool) {
        let top = top.clamp(0.0, self.last_top());
        let step = top - self.top;
        // A page scrolls to whole device pixels, so it may miss a request by a fraction.
        if step.abs() < 1.0 {
            return;
        }
        self.top = top;
        // A longer step than this is a drag of the scroll bar. A drag just after a turn of the
        // wheel is reported as a gesture, but no wheel moves as far as `UNSCALED_END` at once.
        let longest_step = if gesture { UNSCALED_END } else { 2.0 * self.height };
        if step.abs() > longest_step {
            self.offset = rescale(top, self.last_top(), self.last_offset());
        } else {
            self.offset = (self.offset + step).clamp(0.0, self.last_offset());
            if top < 1.0 || top > self.last_top() - 1.0 {
                self.settle();
            }
        }
    }

    /// Moves the scroll bar to match the rows, without moving the rows. Call this when scrolling
    /// comes to rest.
    pub fn settle(&mut self) {
        self.go_to(self.offset);
    }

    /// Scrolls as little as is needed to show the whole of this row.
    pub fn reveal(&mut self, index: usize) {
        let start = self.start_of(index);
        let end = self.start_of(index + self.across);
        self.go_to(self.offset.max(end - self.height).min(start));
    }

    /// Scrolls to a row as [`Self::reveal`] does, but centres a row that was out of sight.
    pub fn jump_to(&mut self, index: usize) {
        if !self.visible().contains(&index) {
            self.go_to(self.start_of(index.saturating_sub(self.page() / 2)));
        }
        self.reveal(index);
    }

    /// Scrolls to the first row.
    pub fn go_to_start(&mut self) {
        self.go_to(0.0);
    }

    /// Moves the view to an offset, and asks the element to scroll if its position must change.
    fn go_to(&mut self, offset: f64) {
        self.offset = offset.clamp(0.0, self.last_offset());
        let top = rescale(self.offset, self.last_offset(), self.last_top());
        if (top - self.top).abs() >= 1.0 {
            self.top = top;
            self.request = (self.request.0.wrapping_add(1), top);
        }
    }

    /// The last request to scroll: a number that rises with each request, and the position that the
    /// element should scroll to.
    pub fn request(&self) -> (u32, f64) {
        self.request
    }

    /// The rows of which any part is in view.
    pub fn visible(&self) -> Range<usize> {
        let first_line = self.rows_to(self.offset) as usize;
        let end_line = self.rows_to(self.offset + self.height).ceil() as usize;
        (first_line * self.across).min(self.rows)..(end_line * self.across).min(self.rows)
    }

    /// The rows to put in the page: those in view, and a few on either side.
    pub fn drawn(&self) -> Range<usize> {
        let step = REDRAW_STEP.next_multiple_of(self.across);
        let overscan = OVERSCAN.next_multiple_of(self.across);
        // Both ends follow the first row, so that they move in the same frame.
        let first = self.visible().start / step * step;
        let in_view = (self.height / self.row_height).ceil() as usize * self.across;
        first.saturating_sub(overscan)..(first + in_view + overscan).min(self.rows)
    }

    /// How many rows Page Down moves by.
    pub fn page(&self) -> usize {
        let shown = match self.taller.as_ref() {
            [] => self.height / self.row_height,
            _ => self.rows_to(self.offset + self.height) - self.rows_to(self.offset),
        };
        (shown as usize).saturating_sub(1).max(1) * self.across
    }

    /// The height to give the element that holds the rows.
    pub fn track_height(&self) -> f64 {
        self.content_height().min(MAX_TRACK_HEIGHT)
    }

    /// The position of a row's top edge within the element that holds the rows.
    pub fn row_top(&self, index: usize) -> f64 {
        self.start_of(index) - (self.offset - self.top).round()
    }

    fn last_offset(&self) -> f64 {
        (self.content_height() - self.height).max(0.0)
    }

    fn last_top(&self) -> f64 {
        (self.track_height() - self.height).max(0.0)
    }
}

/// Maps a position in `0..=from` to one in `0..=to`, one to one near both ends.
fn rescale(position: f64, from: f64, to: f64) -> f64 {
    if from == to || position <= UNSCALED_END {
        position
    } else if position >= from - UNSCALED_END {
        to - (from - position)
    } else {
        let share = (position - UNSCALED_END) / (from - 2.0 * UNSCALED_END);
        (UNSCALED_END + share * (to - 2.0 * UNSCALED_END)).round()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn viewport(rows: usize, height: f64, row_height: f64) -> Viewport {
        let mut viewport = Viewport::default();
        viewport.resize(height, row_height);
        viewport.set_rows(rows);
        viewport
    }

    fn any_viewport() -> impl Strategy<Value = Viewport> {
        let rows = prop_oneof![0_usize..100, 100_usize..400_000, 400_000_usize..=10_000_000];
        (rows, 100_u32..2200, 20_u32..60)
            .prop_map(|(rows, height, row)| viewport(rows, height.into(), row.into()))
    }

    /// Turns the wheel, and stops at the element's ends as a browser would.
    fn wheel(viewport: &mut Viewport, step: f64) {
        viewport.scrolled((viewport.top + step).clamp(0.0, viewport.last_top()), true);
    }

    #[test]
    fn the_last_of_ten_million_rows_is_reachable_by_the_scroll_bar() {
        let mut viewport = viewport(10_000_000, 600.0, 32.0);
        assert!(viewport.track_height() < 17_000_000.0);
        viewport.scrolled(viewport.track_height() - 600.0, false);
        assert_eq!(viewport.visible().end, 10_000_000);
        assert_eq!(viewport.row_top(10_000_000), viewport.track_height());
    }

    #[test]
    fn taller_rows_push_the_others_down_and_what_is_in_view_stays_put() {
        let mut viewport = Viewport::new(TallRows::default());
        viewport.resize(100.0, 20.0);
        viewport.set_rows(100);
        viewport.measure(0, &[20.0, 90.0, 20.0]);
        assert_eq!(
            (viewport.visible(), viewport.row_top(2), viewport.track_height()),
            (0..2, 110.0, 2_070.0)
        );
        viewport.reveal(1);
        assert_eq!(viewport.offset, 10.0);
        viewport.reveal(50);
        let before = (viewport.visible(), viewport.row_top(50), viewport.request());
        viewport.measure(40, &[50.0, 50.0]);
        assert_eq!((viewport.visible(), viewport.row_top(50), viewport.request()), before);
        viewport.reveal(99);
        viewport.measure(98, &[60.0, 60.0]);
        assert_eq!((viewport.visible(), viewport.row_top(100) - viewport.top), (98..100, 100.0));
    }

    #[test]
    fn tiles_are_drawn_in_whole_lines_and_keep_the_place() {
        let mut viewport = viewport(1_003, 600.0, 100.0);
        viewport.scrolled(50_000.0, false);
        viewport.set_across(5);
        assert_eq!(
            (viewport.visible(), viewport.drawn(), viewport.track_height()),
            (500..530, 485..545, 20_100.0)
        );
        viewport.reveal(1_002);
        assert_eq!(viewport.visible(), 975..1_003);
    }

    #[test]
    fn a_wheel_that_never_rests_still_arrives_at_the_first_row() {
        let mut viewport = viewport(10_000_000, 600.0, 32.0);
        viewport.reveal(10_000);
        let start = viewport.offset;
        let turns = (1..10_000).find(|_| {
            wheel(&mut viewport, -100.0);
            viewport.offset == 0.0
        });
        assert!(turns.is_some_and(|turns| f64::from(turns) * 100.0 >= start), "{turns:?}");
    }

    #[test]
    fn three_in_four_rows_scrolled_by_change_nothing_in_the_page() {
        let mut viewport = viewport(1_000_000, 600.0, 32.0);
        viewport.reveal(500);
        let changes = (0..400).filter(|_| {
            let before = viewport.drawn();
            wheel(&mut viewport, 32.0);
            viewport.drawn() != before
        });
        assert_eq!(changes.count(), 100);
    }

    proptest! {
        #![proptest_config(seeded(512))]

        #[test]
        fn the_drawn_rows_always_cover_the_view(
            mut viewport in any_viewport(),
            moves in proptest::collection::vec((0..5, 0.0..=1.0), 1..30),
        ) {
            for (kind, amount) in moves {
                let rows = viewport.rows as f64;
                match kind {
                    0 => viewport.scrolled(viewport.last_top() * amount, false),
                    1 => wheel(&mut viewport, (amount - 0.5) * 6000.0),
                    2 => viewport.reveal((rows * amount) as usize),
                    3 => viewport.set_rows((rows * amount * 2.0) as usize),
                    _ => viewport.settle(),
                }
                let drawn = viewport.drawn();
                let bottom = (viewport.top + viewport.height).min(viewport.track_height());
                prop_assert!(drawn.end <= viewport.rows && drawn.len() < 200);
                prop_assert!(viewport.row_top(drawn.start) <= viewport.top + 1.0);
                prop_assert!(viewport.row_top(drawn.end) >= bottom - 1.0);
                prop_assert!(viewport.top <= viewport.last_top() + 1.0);
            }
        }

        #[test]
        fn any_row_can_be_revealed_whole(
            mut viewport in any_viewport(),
            from in 0.0..=1.0,
            to in 0.0..1.0,
        ) {
            prop_assume!(viewport.rows > 0);
            let index = (viewport.rows as f64 * to) as usize;
            viewport.scrolled(viewport.last_top() * from, false);
            viewport.reveal(index);
            let above = viewport.row_top(index) - viewport.top;
            prop_assert!(above >= -1.0 && above + viewport.row_height <= viewport.height + 1.0);
            prop_assert!(viewport.visible().contains(&index));
        }

        #[test]
        fn a_wheel_moves_the_rows_one_to_one_and_settling_does_not_move_them(
            mut viewport in any_viewport(), from in 0.0..=1.0_f64, step in 1_i32..3000, up: bool,
        ) {
            viewport.scrolled((viewport.last_top() * from).round(), false);
            let step = f64::from(if up { -step } else { step });
            let expected = (viewport.offset + step).clamp(0.0, viewport.last_offset());
            wheel(&mut viewport, step);
            viewport.settle();
            prop_assert_eq!(viewport.offset, expected);
        }

        #[test]
        fn dragging_further_never_shows_earlier_rows(
            viewport in any_viewport(),
            a in 0.0..=1.0_f64,
            b in 0.0..=1.0,
        ) {
            let first_at = |share: f64| {
                let mut viewport = viewport;
                viewport.scrolled(viewport.last_top() * share, false);
                viewport.visible().start
            };
            prop_assert!(first_at(a.min(b)) <= first_at(a.max(b)));
        }
    }
}
