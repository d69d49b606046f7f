//! Dioxus components that know nothing of the app: a list view, date pickers, and their companions.
//!
//! Each brings its own styles and script, works by keyboard, mouse and touch, and passes extra
//! attributes on to its root element.

mod combo_box;
mod command;
mod date;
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

pub use combo_box::{ComboBox, ComboBoxProps};
pub use command::{Command, CommandButton, CommandButtonProps, Shortcut};
pub use date::*;
pub use dialog::{Dialog, DialogProps};
pub use icon::{Glyph, Icon, IconProps};
pub use list_view::*;
pub use menu::{Anchor, Menu, MenuItem, MenuProps};
pub use scroll::Viewport;
pub use styles::ControlStyles;
pub use text_box::{TextBox, TextBoxProps};
pub use wording::Wording;
