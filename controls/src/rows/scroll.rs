//! The messages between a scrolling element and its [`Viewport`].

use serde::Deserialize;

use super::viewport::Viewport;
use crate::platform::use_script;

/// The scrolling element's position and size, reported at most once a frame.
#[derive(Clone, Copy, Debug, Deserialize)]
pub struct ScrollReport {
    top: f64,
    height: f64,
    pub width: f64,
    /// How far the element is scrolled sideways.
    #[serde(default)]
    pub left: f64,
    /// The user's font size, as a multiple of the usual.
    #[serde(default)]
    pub scale: f64,
    /// The height of a row.
    row: f64,
    /// The number of the last request to scroll that the page has carried out.
    request: u32,
    /// Whether a wheel or a finger is scrolling, rather than the scroll bar.
    gesture: bool,
    /// Whether scrolling has come to rest.
    idle: bool,
    /// Whether the report was caused by a change of size.
    #[serde(default)]
    pub resized: bool,
}

impl ScrollReport {
    /// Updates a viewport to the reported position and size.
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

/// Reports on the element with this id, which must carry [`scroll_attribute`] as `data-scroll`.
pub fn use_scroll_reports(id: &str, on_report: impl FnMut(ScrollReport) + 'static) {
    use_script(include_str!("../../assets/scripts/scroll.js"), id.to_owned(), on_report);
}

/// The viewport's last request to scroll. It travels as an attribute, so that it takes effect in
/// the same frame as its rows.
pub fn scroll_attribute(viewport: &Viewport<impl AsRef<[(usize, f64)]>>) -> String {
    let (number, top) = viewport.request();
    format!("{number} {top}")
}
