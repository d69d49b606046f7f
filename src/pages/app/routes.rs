//! What each address shows.

use dioxus::{prelude::*, router::routable::SiteMapSegment};

use super::{later::Gallery, shell::Shell};
use crate::pages::{
    address::route::Route,
    lists,
    parts::{Later, NotFound, Part},
};

impl Routable for Route {
    const SITE_MAP: &'static [SiteMapSegment] = &[];

    /// Draws the shell at level 0, and the page at the level of the shell's outlet.
    fn render(&self, level: usize) -> Element {
        match (level, self.clone()) {
            (0, _) => rsx! { Shell {} },
            (_, Self::Records(list, open, view)) => lists::page(list, open, view),
            (_, Self::Calendar(address)) => rsx! { Later { part: Part::Calendar(address) } },
            (_, Self::Files(folder, entry)) => rsx! { Later { part: Part::Files(folder, entry) } },
            (_, Self::Gallery(example)) => rsx! { Gallery { example } },
            (_, Self::Reports(address)) => rsx! { Later { part: Part::Reports(address) } },
            (_, Self::Settings) => rsx! { Later { part: Part::Settings } },
            (_, Self::NotFound(path)) => rsx! { NotFound { path } },
        }
    }
}
