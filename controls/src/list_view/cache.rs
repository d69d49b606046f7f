//! The rows that a list holds: those near the view, and no others.

use std::{collections::BTreeMap, ops::Range, rc::Rc};

const PAGE: usize = 32;
/// How far beyond the drawn rows are fetched, so that steady scrolling meets no placeholder.
const AHEAD: usize = 32;
/// How many pages are read ahead at once. Each request costs a frame more than its rows do.
const BLOCK: usize = 4;
const KEPT: usize = 8 * PAGE;

/// A request for rows. Its answer is refused if the rows have changed since it was made.
#[derive(Clone, Debug, PartialEq)]
pub struct Ticket {
    pub generation: u64,
    pub range: Range<usize>,
}

struct Page<T> {
    rows: Vec<Rc<T>>,
    generation: u64,
}

pub struct RowCache<T> {
    pages: BTreeMap<usize, Page<T>>,
    generation: u64,
    total: usize,
    /// The generation for which `total` is known; before that it is the best guess.
    counted: Option<u64>,
}

impl<T> Default for RowCache<T> {
    fn default() -> Self {
        Self { pages: BTreeMap::new(), generation: 0, total: 0, counted: None }
    }
}

impl<T> RowCache<T> {
    pub fn generation(&self) -> u64 {
        self.generation
    }

    pub fn total(&self) -> usize {
        self.total
    }

    pub fn is_counted(&self) -> bool {
        self.counted == Some(self.generation)
    }

    /// Whether the total has ever been known, so that zero means empty rather than not yet loaded.
    pub fn has_been_counted(&self) -> bool {
        self.counted.is_some()
    }

    /// Marks everything out of date. Rows in `drawn` stay until replaced, so that nothing flickers.
    pub fn invalidate(&mut self, drawn: &[Range<usize>], same_count: bool) {
        if same_count && self.is_counted() {
            self.counted = Some(self.generation + 1);
        }
        self.generation += 1;
        self.keep_near(drawn, 0);
    }

    /// For a source whose length is learnt only by reading it.
    pub fn forget_total(&mut self) {
        (self.total, self.counted) = (0, None);
    }

    /// Forgets the rows that are far from the view.
    pub fn trim(&mut self, drawn: &[Range<usize>]) {
        self.keep_near(drawn, KEPT);
    }

    fn keep_near(&mut self, drawn: &[Range<usize>], reach: usize) {
        let near = |rows: &Range<usize>| {
            pages(&(rows.start.saturating_sub(reach)..rows.end.max(PAGE) + reach))
        };
        self.pages.retain(|page, _| or_start(drawn).iter().any(|rows| near(rows).contains(page)));
    }

    /// A row, even one that is out of date.
    pub fn get(&self, index: usize) -> Option<&Rc<T>> {
        self.pages.get(&(index / PAGE))?.rows.get(index % PAGE)
    }

    pub fn fresh(&self, index: usize) -> Option<&Rc<T>> {
        self.get(index).filter(|_| self.is_fresh(index / PAGE))
    }

    pub fn position(&self, test: impl Fn(&T) -> bool) -> Option<usize> {
        let mut fresh = self.pages.iter().filter(|(page, _)| self.is_fresh(**page));
        fresh.find_map(|(number, page)| {
            Some(number * PAGE + page.rows.iter().position(|row| test(row))?)
        })
    }

    fn is_fresh(&self, page: usize) -> bool {
        self.pages.get(&page).is_some_and(|page| page.generation == self.generation)
    }

    /// Whether all that is drawn is up to date.
    pub fn covers(&self, drawn: &[Range<usize>]) -> bool {
        if drawn.is_empty() {
            self.is_counted()
        } else {
            drawn.iter().flat_map(pages).all(|page| self.is_fresh(page))
        }
    }

    /// The next request. There are several stretches of rows where collapsed groups lie between.
    pub fn wanted(&self, drawn: &[Range<usize>]) -> Option<Ticket> {
        or_start(drawn).iter().find_map(|rows| self.missing_around(rows))
    }

    /// One request for all that is missing around `drawn`, so that it arrives together.
    fn missing_around(&self, drawn: &Range<usize>) -> Option<Ticket> {
        let end = drawn.end.max(PAGE) + AHEAD;
        let near = drawn.start.saturating_sub(AHEAD)..if self.is_counted() {
            end.min(self.total)
        } else {
            end
        };
        let mut missing = pages(&near).filter(|page| !self.is_fresh(*page));
        let mut first = missing.next()?;
        let mut last = missing.next_back().unwrap_or(first);
        let shown = pages(drawn);
        if !shown.is_empty() && first >= shown.end {
            last = last.max(first + BLOCK - 1);
        } else if last < shown.start {
            first = first.min(last.saturating_sub(BLOCK - 1));
        }
        Some(Ticket { generation: self.generation, range: first * PAGE..(last + 1) * PAGE })
    }

    /// Whether a request under way is still worth waiting for.
    pub fn is_useful(&self, ticket: &Ticket, drawn: &[Range<usize>]) -> bool {
        let overlaps = |wanted: Ticket| {
            wanted.range.start < ticket.range.end && ticket.range.start < wanted.range.end
        };
        ticket.generation == self.generation
            && or_start(drawn).iter().filter_map(|rows| self.missing_around(rows)).any(overlaps)
    }

    pub fn accept(&mut self, Ticket { generation, range }: &Ticket, mut rows: Vec<T>) {
        if *generation != self.generation {
            return;
        }
        rows.truncate(range.len());
        let end = range.start + rows.len();
        if rows.len() < range.len() && (!rows.is_empty() || range.start == 0) {
            self.accept_count(*generation, end);
        } else if !self.is_counted() && !rows.is_empty() {
            self.total = self.total.max(end);
        }
        let mut rows = rows.into_iter().map(Rc::new);
        for page in pages(range) {
            self.pages.insert(
                page,
                Page { rows: rows.by_ref().take(PAGE).collect(), generation: *generation },
            );
        }
    }

    pub fn accept_count(&mut self, generation: u64, total: usize) {
        if generation == self.generation {
            (self.total, self.counted) = (total, Some(generation));
        }
    }
}

/// While no row is drawn, it is the first that are wanted.
fn or_start(drawn: &[Range<usize>]) -> &[Range<usize>] {
    if drawn.is_empty() { std::slice::from_ref(&Range { start: 0, end: 0 }) } else { drawn }
}

/// So many rows, rounded up to what is fetched together.
pub fn whole_pages(rows: usize) -> usize {
    rows.max(1).next_multiple_of(PAGE)
}

fn pages(rows: &Range<usize>) -> Range<usize> {
    if rows.is_empty() { 0..0 } else { rows.start / PAGE..rows.end.div_ceil(PAGE) }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn answer(cache: &mut RowCache<usize>, ticket: &Ticket, total: usize, mark: usize) {
        cache.accept(
            ticket,
            (ticket.range.start..ticket.range.end.min(total)).map(|index| index + mark).collect(),
        );
    }

    #[test]
    fn a_late_answer_never_replaces_a_newer_one() {
        let mut cache = RowCache::default();
        let old = cache.wanted(&[0..20, 25..30]).unwrap();
        cache.invalidate(&[], false);
        let new = cache.wanted(&[0..20, 25..30]).unwrap();
        answer(&mut cache, &new, 10, 500);
        answer(&mut cache, &old, 1000, 0);
        cache.accept_count(old.generation, 1000);
        assert_eq!((cache.get(0).map(|row| **row), cache.total()), (Some(500), 10));
    }

    #[test]
    fn the_first_rows_do_not_wait_for_the_count() {
        let mut cache = RowCache::default();
        let first = cache.wanted(&[]).unwrap();
        answer(&mut cache, &first, 1_000_000, 0);
        assert_eq!((cache.total(), cache.is_counted()), (first.range.end, false));
    }

    #[test]
    fn steady_scrolling_either_way_asks_seldom_and_meets_no_gap() {
        for starts in [Vec::from_iter(5_000..6_280), (5_000..6_280).rev().collect()] {
            let (mut cache, mut requests) = (RowCache::default(), 0);
            cache.accept_count(0, 100_000);
            for start in starts {
                let drawn = start..start + 44;
                let view = std::slice::from_ref(&drawn);
                assert!(requests == 0 || cache.covers(view), "{start}");
                if let Some(ticket) = cache.wanted(view) {
                    answer(&mut cache, &ticket, 100_000, 0);
                    cache.trim(view);
                    requests += 1;
                }
            }
            assert_eq!(requests, 11);
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn one_request_fills_any_view_and_little_is_kept(
            total in prop_oneof![0_usize..200, 200_usize..10_000_000],
            views in proptest::collection::vec((0.0..1.0, 1_usize..130), 1..40),
        ) {
            let mut cache = RowCache::default();
            cache.accept_count(0, total);
            for (share, length) in views {
                let start = (total as f64 * share) as usize;
                let drawn = start..(start + length).min(total);
                let view = std::slice::from_ref(&drawn);
                if let Some(ticket) = cache.wanted(view) {
                    answer(&mut cache, &ticket, total, 0);
                    cache.trim(view);
                }
                prop_assert!(drawn.clone().all(|index| cache.fresh(index).is_some_and(|row| **row == index)));
                prop_assert_eq!(cache.wanted(view), None);
                prop_assert!(cache.pages.len() * PAGE < 1000 && cache.total() == total);
            }
        }
    }
}
