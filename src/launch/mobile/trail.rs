//! What Back does on a phone.
//!
//! Android sends Back to the web view's own history, and leaves the app when that is used up. So that
//! history is kept one entry deep for each page to go back to, and for each dialog or menu that is open.

use serde::{Deserialize, Serialize};

/// From the web view.
#[derive(Debug, Deserialize)]
pub enum News {
    /// How many dialogs and menus are open.
    Layers(usize),
    /// Its history now stands at this depth.
    Arrived(usize),
}

/// To the web view.
#[derive(Debug, PartialEq, Serialize)]
pub enum Order {
    /// Add the entry for this depth.
    Push(usize),
    Go(isize),
    /// Treat the top dialog or menu as Escape does.
    Dismiss,
}

#[derive(Default)]
pub struct Trail {
    /// How many pages there are to go back to.
    pub pages: usize,
    layers: usize,
    depth: usize,
    /// The deepest entry that there is.
    reach: usize,
    /// Where an order of ours is taking it.
    heading: Option<usize>,
}

/// What the user's Back meant.
#[derive(Debug, PartialEq)]
pub enum Step {
    Dismiss,
    PreviousPage,
}

impl Trail {
    pub fn hear(&mut self, news: News) -> Option<Step> {
        let depth = match news {
            News::Layers(layers) => {
                self.layers = layers;
                return None;
            }
            News::Arrived(depth) => depth,
        };
        let is_back = depth < self.heading.take().unwrap_or(self.depth);
        self.depth = depth;
        is_back.then_some(if self.layers > 0 { Step::Dismiss } else { Step::PreviousPage })
    }

    /// The next order that brings the web view's history to the depth that it should have.
    pub fn order(&mut self) -> Option<Order> {
        let wanted = self.pages + self.layers;
        if self.heading.is_some() || wanted == self.depth {
            return None;
        }
        // An entry is used again if it can be: Android skips those that were added without a tap.
        if self.depth == self.reach && wanted > self.depth {
            (self.depth, self.reach) = (self.depth + 1, self.depth + 1);
            return Some(Order::Push(self.depth));
        }
        let to = *self.heading.insert(wanted.min(self.reach));
        Some(Order::Go(to.cast_signed() - self.depth.cast_signed()))
    }
}

impl Step {
    pub fn order(&self) -> Option<Order> {
        (*self == Self::Dismiss).then_some(Order::Dismiss)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// Carries out all orders as a web view would, and returns how many entries were added.
    fn settle(trail: &mut Trail, depth: &mut usize) -> usize {
        let mut added = 0;
        while let Some(order) = trail.order() {
            if let Order::Go(by) = order {
                *depth = depth.checked_add_signed(by).unwrap();
                assert_eq!(trail.hear(News::Arrived(*depth)), None);
            } else {
                (*depth, added) = (*depth + 1, added + 1);
                assert_eq!(order, Order::Push(*depth));
            }
        }
        added
    }

    #[test]
    fn back_asks_a_form_then_leaves_the_page_then_leaves_the_app_and_adds_no_entry() {
        let (mut trail, mut depth) = (Trail { pages: 1, ..Trail::default() }, 0);
        trail.hear(News::Layers(1));
        assert_eq!(settle(&mut trail, &mut depth), 2);
        // The form has changes, and stays open.
        for _ in 0..2 {
            depth -= 1;
            assert_eq!(trail.hear(News::Arrived(depth)).unwrap().order(), Some(Order::Dismiss));
            assert_eq!((settle(&mut trail, &mut depth), depth), (0, 2));
        }
        trail.hear(News::Layers(0));
        settle(&mut trail, &mut depth);
        assert_eq!(trail.hear(News::Arrived(depth - 1)), Some(Step::PreviousPage));
        trail.pages = 0;
        assert_eq!((trail.order(), trail.depth), (None, 0));
    }

    proptest! {
        #![proptest_config(greenroom_testing::seeded(64))]

        #[test]
        fn the_history_is_as_deep_as_there_are_ways_back(states in proptest::collection::vec((0..4_usize, 0..3_usize), 0..12)) {
            let (mut trail, mut depth) = (Trail::default(), 0);
            for (pages, layers) in states {
                trail.pages = pages;
                trail.hear(News::Layers(layers));
                settle(&mut trail, &mut depth);
                prop_assert_eq!(depth, pages + layers);
            }
        }
    }
}
