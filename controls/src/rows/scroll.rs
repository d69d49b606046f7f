//! Scrolling through more rows than a page can hold.

use serde::Deserialize;

use super::viewport::Viewport;
use crate::platform::use_script;

/// What the scrolling element says of itself, at most once a frame.
#[derive(Clone, Copy, Debug, Deserialize)]
pub struct ScrollReport {
    top: f64,
    height: f64,
    pub width: f64,
    /// How far it is scrolled sideways.
    #[serde(default)]
    pub left: f64,
    /// The user's font size, as a multiple of the usual.
    #[serde(default)]
    pub scale: f64,
    row: f64,
    /// The number of the last request to scroll that the page has carried out.
    request: u32,
    /// Whether a wheel or a finger is moving it, rather than the scroll bar.
    gesture: bool,
    idle: bool,
    /// Whether it is the size that has changed.
    #[serde(default)]
    pub resized: bool,
}

impl ScrollReport {
    pub fn apply(&self, viewport: &mut Viewport<impl AsRef<[(usize, f64)]>>) {
        // A report from before our last request tells of a position that is about to be replaced.
        if self.request == viewport.request().0 {
            viewport.scrolled(self.top, self.gesture);
            if self.idle {
                viewport.settle();
            }
        }
        viewport.resize(self.height, self.row);
    }
}

/// Follows the element with this id, which must carry [`scroll_attribute`] as `data-scroll`.
pub fn use_scroll_reports(id: &str, on_report: impl FnMut(ScrollReport) + 'static) {
    use_script(include_str!("../../assets/scroll.js"), id.to_owned(), on_report);
}

/// A request to scroll travels as an attribute, so that it lands in the same frame as its rows.
pub fn scroll_attribute(viewport: &Viewport<impl AsRef<[(usize, f64)]>>) -> String {
    let (number, top) = viewport.request();
    format!("{number} {top}")
}
