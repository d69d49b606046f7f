//! What the list view and the tree view share: scrolling, editing and selecting by touch.

mod editor;
mod line_keys;
mod picking;
mod refusal;
mod scroll;
mod viewport;

pub use editor::Draft;
pub(crate) use editor::{DraftField, Editor};
pub(crate) use line_keys::LineKeys;
pub(crate) use picking::{Picking, picking_bar};
pub(crate) use refusal::Refusal;
pub(crate) use scroll::{ScrollReport, scroll_attribute, use_scroll_reports};
pub(crate) use viewport::TallRows;
pub use viewport::Viewport;
