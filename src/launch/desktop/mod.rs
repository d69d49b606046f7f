//! The app in a desktop window.

mod book_dialogs;
mod close_guard;
mod menu;
mod platform;
mod recent_books;
mod start;
mod window;
mod window_size;

pub use platform::choose_renderer;
pub use start::show;
