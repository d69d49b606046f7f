//! Dioxus components that know nothing of the app: a list view, a tree, date pickers and more.
//!
//! Each brings its own styles and script, works by keyboard, mouse and touch, and passes extra
//! attributes on to its root element.

mod combo_box;
mod command;
mod date;
mod dialog;
mod icon;
mod list_view;
mod mediator;
mod menu;
mod script;
mod scroll;
mod splitter;
mod styles;
mod templates;
#[cfg(test)]
mod test_page;
mod text_box;
mod tree_view;
mod wording;

pub use combo_box::{ComboBox, ComboBoxProps};
pub use command::{Command, CommandButton, CommandButtonProps, Shortcut};
pub use date::*;
pub use dialog::{Dialog, DialogProps};
pub use icon::{Glyph, Icon, IconProps};
pub use list_view::*;
pub use mediator::{Mediator, use_mediator, use_mediator_provider, use_subscription};
pub use menu::{Anchor, Menu, MenuItem, MenuProps};
pub use scroll::Viewport;
pub use splitter::{Splitter, SplitterProps};
pub use styles::ControlStyles;
pub use templates::Templates;
pub use text_box::{TextBox, TextBoxProps};
pub use tree_view::*;
pub use wording::Wording;
