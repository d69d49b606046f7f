//! What holds the pages together: the open book, the routes, and the shell round them.

mod later;
mod menu_requests;
mod navigation;
mod notices;
mod open_book;
mod routes;
mod shell;
mod sign_in;
mod startup_screens;
mod styles;

use dioxus::prelude::*;
pub use menu_requests::MenuRequest;
pub use startup_screens::{OpenFailed, Upgrading};

use super::{address::route::Route, memory::MemoryProvider};

/// The whole app. It needs a [`Device`](crate::device::Device) as context.
#[component]
pub fn App() -> Element {
    rsx! {
        styles::Styles {}
        open_book::OpenBook {
            MemoryProvider { Router::<Route> {} }
        }
    }
}
