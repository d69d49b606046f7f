//! The parts that a browser fetches only when one of them is first opened.

use dioxus::prelude::*;

use crate::{
    model::{FileName, FilePath, HighlightRule, List},
    pages::calendar_place::CalendarPlace,
};

/// Each dialog comes with what closes it.
#[derive(Clone, PartialEq)]
pub enum Part {
    Calendar(CalendarPlace),
    Dates,
    Files(FilePath, Option<FileName>),
    Gallery(Option<String>),
    Settings,
    Columns,
    Import(List, Callback),
    /// With the signal that takes the rules while they are edited.
    Rules(List, Signal<Option<Vec<HighlightRule>>>, Callback),
    Steps(Callback),
}

/// A hook that draws a part, or gives `None` until its code has arrived. The app provides it as context.
#[derive(Clone, Copy)]
pub struct Loader(pub fn(Part) -> Option<Element>);

#[component]
pub fn Later(part: Part) -> Element {
    let Loader(use_part) = use_context();
    // The loader says nothing when it fails.
    use_part(part).unwrap_or_else(|| rsx! { p { class: "banner opening", role: "status", "Loading. If that takes long, reload the page." } })
}
