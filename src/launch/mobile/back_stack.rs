//! What the Back button does on a phone.
//!
//! Android sends Back to the web view's own history, and leaves the app when that is used up. So
//! that history is kept one entry deep for each page to go back to, and for each dialog or menu
//! that is open.

use serde::{Deserialize, Serialize};

/// What `back.js` reports from the web view.
#[derive(Debug, Deserialize)]
pub enum WebViewEvent {
    /// This many dialogs and menus are now open.
    Layers(usize),
    /// The web view's history now stands at this depth.
    Arrived(usize),
}

/// What `back.js` is told to do in the web view.
#[derive(Debug, PartialEq, Serialize)]
pub enum WebViewCommand {
    /// Add the history entry for this depth.
    Push(usize),
    /// Move this many entries forward, or back if negative.
    Go(isize),
    /// Treat the top dialog or menu as Escape does.
    Dismiss,
}

/// What the user meant by pressing Back.
#[derive(Debug, PartialEq)]
pub enum BackAction {
    /// Close the top dialog or menu.
    Dismiss,
    PreviousPage,
}

impl BackAction {
    /// The command that carries out this action, if it is the web view's to carry out.
    pub fn command(&self) -> Option<WebViewCommand> {
        match self {
            Self::Dismiss => Some(WebViewCommand::Dismiss),
            Self::PreviousPage => None,
        }
    }
}

/// Keeps the web view's history as deep as there are things for Back to leave.
#[derive(Default)]
pub struct BackStack {
    /// How many pages there are to go back to.
    pub pages: usize,
    /// How many dialogs and menus are open.
    layers: usize,
    /// The entry at which the web view's history stands.
    depth: usize,
    /// The deepest entry that the web view's history has.
    max_depth: usize,
    /// The depth that a [`WebViewCommand::Go`] is leading to, until the web view arrives.
    pending_depth: Option<usize>,
}

impl BackStack {
    /// Takes in an event, and says what the user meant if it came from pressing Back.
    pub fn handle(&mut self, event: WebViewEvent) -> Option<BackAction> {
        let depth = match event {
            WebViewEvent::Layers(layers) => {
                self.layers = layers;
                return None;
            }
            WebViewEvent::Arrived(depth) => depth,
        };
        let expected_depth = self.pending_depth.take().unwrap_or(self.depth);
        self.depth = depth;
        if depth >= expected_depth {
            None
        } else if self.layers > 0 {
            Some(BackAction::Dismiss)
        } else {
            Some(BackAction::PreviousPage)
        }
    }

    /// The next command that brings the web view's history to the depth that it should have.
    pub fn next_command(&mut self) -> Option<WebViewCommand> {
        let wanted = self.pages + self.layers;
        if self.pending_depth.is_some() || wanted == self.depth {
            return None;
        }
        // An entry is added only if none can be reused: Android skips those added without a tap.
        if self.depth == self.max_depth && wanted > self.depth {
            self.depth += 1;
            self.max_depth = self.depth;
            return Some(WebViewCommand::Push(self.depth));
        }
        let target = wanted.min(self.max_depth);
        self.pending_depth = Some(target);
        Some(WebViewCommand::Go(target.cast_signed() - self.depth.cast_signed()))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// Carries out all commands as a web view would, and returns how many entries were added.
    fn settle(stack: &mut BackStack, depth: &mut usize) -> usize {
        let mut added = 0;
        while let Some(command) = stack.next_command() {
            if let WebViewCommand::Go(by) = command {
                *depth = depth.checked_add_signed(by).unwrap();
                assert_eq!(stack.handle(WebViewEvent::Arrived(*depth)), None);
            } else {
                *depth += 1;
                added += 1;
                assert_eq!(command, WebViewCommand::Push(*depth));
            }
        }
        added
    }

    #[test]
    fn back_asks_a_form_then_leaves_the_page_then_leaves_the_app_and_adds_no_entry() {
        let mut stack = BackStack { pages: 1, ..BackStack::default() };
        let mut depth = 0;
        stack.handle(WebViewEvent::Layers(1));
        assert_eq!(settle(&mut stack, &mut depth), 2);
        // The form has changes, and stays open.
        for _ in 0..2 {
            depth -= 1;
            assert_eq!(
                stack.handle(WebViewEvent::Arrived(depth)).unwrap().command(),
                Some(WebViewCommand::Dismiss)
            );
            assert_eq!((settle(&mut stack, &mut depth), depth), (0, 2));
        }
        stack.handle(WebViewEvent::Layers(0));
        settle(&mut stack, &mut depth);
        assert_eq!(stack.handle(WebViewEvent::Arrived(depth - 1)), Some(BackAction::PreviousPage));
        stack.pages = 0;
        assert_eq!((stack.next_command(), stack.depth), (None, 0));
    }

    proptest! {
        #![proptest_config(greenroom_testing::seeded(64))]

        #[test]
        fn the_history_is_as_deep_as_there_are_ways_back(
            states in proptest::collection::vec((0..4_usize, 0..3_usize), 0..12),
        ) {
            let mut stack = BackStack::default();
            let mut depth = 0;
            for (pages, layers) in states {
                stack.pages = pages;
                stack.handle(WebViewEvent::Layers(layers));
                settle(&mut stack, &mut depth);
                prop_assert_eq!(depth, pages + layers);
            }
        }
    }
}
