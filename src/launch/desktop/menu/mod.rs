//! The window's menu bar.

mod bar;
mod events;
mod layout;

pub use bar::{RecentMenu, build_bar};
pub use events::use_menu_actions;
pub use layout::Action;
