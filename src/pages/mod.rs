//! The app's screens: controls wired to the api. No page knows which platform it is on.

mod book;
mod bookings;
mod calendar;
mod customers;
mod files;
mod gallery;
mod glyphs;
mod later;
mod memory;
mod not_found;
mod parts;
mod records;
mod requests;
mod route;
mod rules;
mod settings;
mod shell;
mod sign_in;
mod view;

use dioxus::prelude::*;

pub use requests::Request;

use crate::controls::ControlStyles;

/// Inside the binary, so that a copy of it alone is fully styled.
const CSS: &str = concat!(
    include_str!("../../assets/app/shell.css"),
    include_str!("../../assets/app/forms.css"),
    include_str!("../../assets/app/records.css"),
    include_str!("../../assets/app/views.css"),
    include_str!("../../assets/app/import.css"),
    include_str!("../../assets/app/rules.css"),
    include_str!("../../assets/app/bookings.css"),
    include_str!("../../assets/app/calendar.css"),
    include_str!("../../assets/app/gallery.css"),
    include_str!("../../assets/app/files.css"),
);

/// The whole app. It needs an [`Api`](crate::api::Api) as context.
#[component]
pub fn App() -> Element {
    rsx! {
        ControlStyles {}
        style { dangerous_inner_html: CSS }
        book::OpenBook { memory::Remembering { Router::<route::Route> {} } }
    }
}

/// Stands in for the app where the book cannot be opened and there is no terminal to say so.
#[component]
pub fn Failure(reason: String) -> Element {
    rsx! {
        ControlStyles {}
        style { dangerous_inner_html: CSS }
        div { class: "app", book::Unopened { reason } }
    }
}
