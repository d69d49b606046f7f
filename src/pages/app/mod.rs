//! What holds the pages together: the open book, the routes, and the shell round them.

mod later;
mod opening;
mod requests;
mod routes;
mod shell;
mod sign_in;

use dioxus::prelude::*;
pub use requests::Request;

use super::{
    glyphs,
    memory::Remembering,
    parts::{Blank, Loader},
    route::Route,
};
use crate::{controls::ControlStyles, model::Upgrade};

/// Inside the binary, so that a copy of it alone is fully styled.
const CSS: &str = concat!(
    include_str!("../../../assets/app/shell.css"),
    include_str!("../../../assets/app/forms.css"),
    include_str!("../../../assets/app/records.css"),
    include_str!("../../../assets/app/views.css"),
    include_str!("../../../assets/app/import.css"),
    include_str!("../../../assets/app/rules.css"),
    include_str!("../../../assets/app/bookings.css"),
    include_str!("../../../assets/app/calendar.css"),
    include_str!("../../../assets/app/gallery.css"),
    include_str!("../../../assets/app/files.css"),
);

#[component]
fn Styles() -> Element {
    rsx! {
        ControlStyles {}
        style { dangerous_inner_html: CSS }
    }
}

/// The whole app. It needs an [`Api`](crate::api::Api) as context.
#[component]
pub fn App() -> Element {
    use_context_provider(|| Loader(later::use_part));
    rsx! {
        Styles {}
        opening::OpenBook { Remembering { Router::<Route> {} } }
    }
}

/// Stands in for the app where the book cannot be opened and there is no terminal to say so.
#[component]
pub fn Failure(reason: String) -> Element {
    rsx! {
        Styles {}
        div { class: "app", opening::Unopened { reason } }
    }
}

/// Stands in for the app while a book of an older format is brought up to date.
#[component]
pub fn Upgrading(step: Upgrade) -> Element {
    let percent = if let Upgrade::Indexing(_, percent) = step { Some(percent) } else { None };
    rsx! {
        Styles {}
        div { class: "app",
            main { class: "alone",
                Blank { glyph: glyphs::REFRESH, title: "Updating your book", text: "This version adds to it, once. If you close the window now, the book stays as it was.",
                    label { class: "field upgrade", "{step}" progress { value: percent, max: 100 } }
                }
            }
        }
    }
}
