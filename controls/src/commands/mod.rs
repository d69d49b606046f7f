//! Commands, and the buttons, menus and shortcuts that run them.

mod button;
mod command;
mod menu;
mod shortcut;

pub use button::{CommandButton, CommandButtonProps};
pub use command::Command;
pub(crate) use menu::is_menu_key;
pub use menu::{Anchor, Menu, MenuItem, MenuProps};
pub use shortcut::Shortcut;
