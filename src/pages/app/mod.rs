//! What holds the pages together: the open book, the routes, and the shell round them.

mod later;
mod notices;
mod opening;
mod requests;
mod routes;
mod shell;
mod sign_in;
mod stand_ins;
mod styles;

use dioxus::prelude::*;
pub use requests::Request;
pub use stand_ins::{Failure, Upgrading};

use super::{memory::MemoryProvider, route::Route};

/// The whole app. It needs a [`Device`](crate::device::Device) as context.
#[component]
pub fn App() -> Element {
    rsx! {
        styles::Styles {}
        opening::OpenBook { MemoryProvider { Router::<Route> {} } }
    }
}
