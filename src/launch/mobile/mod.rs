//! The app on a phone, with the book in the app's own data folder.

#[cfg(target_os = "android")]
mod android;
mod app_folders;
mod back_stack;
#[cfg(not(target_os = "android"))]
mod ios;
mod outbox;
mod router_history;
mod start;

pub use start::show;
