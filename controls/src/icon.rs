//! Icons, and the glyphs that the controls use.

use dioxus::prelude::*;

/// A line drawing: SVG path data on a 24 by 24 grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glyph(pub &'static str);

impl Glyph {
    /// A chevron that points back: to the left, or to the right in right-to-left writing.
    pub const BACK: Self = Self("M14.5 6.5L9 12l5.5 5.5");
    /// A chevron that points forward: to the right, or to the left in right-to-left writing.
    pub const FORWARD: Self = Self("M9.5 6.5L15 12l-5.5 5.5");
    pub(crate) const FIRST: Self = Self("M17 6.5L11.5 12l5.5 5.5M7.5 6.5v11");
    pub(crate) const LAST: Self = Self("M7 6.5l5.5 5.5L7 17.5M16.5 6.5v11");
    pub(crate) const OPEN: Self = Self("M7.5 10l4.5 4.5 4.5-4.5");
    pub(crate) const CALENDAR: Self = Self("M4.5 6h15v14h-15zM4.5 10.5h15M8.5 3.5v4M15.5 3.5v4");
    pub(crate) const DASH: Self = Self("M6 12h12");
    pub(crate) const CHECK: Self = Self("M5 12.5l4.5 4.5L19 7.5");
    pub(crate) const CLOSE: Self = Self("M6.5 6.5l11 11m0-11l-11 11");
    pub(crate) const GRIP: Self = Self("M9 7h.1M15 7h.1M9 12h.1M15 12h.1M9 17h.1M15 17h.1");
    pub(crate) const FILTER: Self = Self("M4.5 6h15l-6 7v5.5l-3-1.5v-4z");
    pub(crate) const DOCK: Self = Self("M4 5h16v14H4zM14.5 5v14");
    pub(crate) const UP: Self = Self("M12 19V5.5m-5.5 5L12 5l5.5 5.5");
    pub(crate) const DOWN: Self = Self("M12 5v13.5m-5.5-5L12 19l5.5-5.5");
}

/// Draws a glyph in the colour of the text. Screen readers skip the icon, so name the element that
/// holds it.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// rsx! { Icon { glyph: Glyph("M12 5v14M5 12h14") } }
/// # }
/// ```
///
/// CSS properties: `--gr-icon-size`.
#[component]
pub fn Icon(
    /// The glyph to draw.
    glyph: Glyph,
) -> Element {
    // The style sheet mirrors these in right-to-left writing.
    let is_directional = [Glyph::BACK, Glyph::FORWARD, Glyph::FIRST, Glyph::LAST].contains(&glyph);
    rsx! {
        svg {
            class: "gr-icon",
            "data-points": is_directional.then_some(""),
            view_box: "0 0 24 24",
            "aria-hidden": "true",
            path { d: glyph.0 }
        }
    }
}
