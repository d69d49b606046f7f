//! Dioxus components that know nothing of the app: a list view, a tree, date pickers and more.
//!
//! Each control brings its own styles and script, works by keyboard, mouse and touch, and passes
//! extra attributes on to its root element.
//!
//! Props are named alike throughout. `label` is the name for screen readers. A `Signal` prop is
//! two-way: the control shows its value and writes the user's changes to it. The main one is
//! `value`. `on_change` is called only for the user's own changes, not for those made from code. A
//! template is named for the part that it draws, such as `tile`, `node` or `option`.

mod bar_chart;
mod choices;
mod commands;
mod date;
mod fields;
mod icon;
mod list_view;
mod panes;
mod platform;
mod rows;
#[cfg(test)]
mod testing;
mod tree_view;
mod wiring;
mod wording;

pub use bar_chart::{BarChart, BarChartProps};
pub use choices::*;
pub use commands::*;
pub use date::*;
pub use fields::*;
pub use icon::{Glyph, Icon, IconProps};
pub use list_view::*;
pub use panes::*;
pub use platform::ControlStyles;
pub use rows::{Draft, Viewport};
pub use tree_view::*;
pub use wiring::*;
pub use wording::Wording;
