//! What clicks, keys and drags do to a tree.

mod dragging;
mod keyboard;
mod selecting;
mod ticking;

pub(crate) use dragging::DragWatcher;
pub(crate) use selecting::SelectAction;
