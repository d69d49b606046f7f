//! Dioxus components that know nothing of the app: a list view, and what goes round one.
//!
//! Each brings its own styles and script, works by keyboard, mouse and touch, and passes extra
//! attributes on to its root element.

mod command;
mod dialog;
mod icon;
mod list_view;
mod menu;
mod script;
mod scroll;
mod styles;
#[cfg(test)]
mod test_page;
mod text_box;
mod wording;

pub use command::{Command, CommandButton, CommandButtonProps, Shortcut};
pub use dialog::{Dialog, DialogProps};
pub use icon::{Glyph, Icon, IconProps};
pub use list_view::*;
pub use menu::{Anchor, Menu, MenuItem, MenuProps};
pub use scroll::Viewport;
pub use styles::ControlStyles;
pub use text_box::{TextBox, TextBoxProps};
pub use wording::Wording;
