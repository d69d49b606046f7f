//! The controls by themselves, live.

mod checks;
mod looks;
mod times;

use dioxus::prelude::*;

#[component]
pub fn GalleryPage() -> Element {
    rsx! {
        document::Title { "Gallery – Greenroom" }
        header { class: "page-head", h1 { "Gallery" } }
        div { class: "gallery",
            Exhibit { title: "One date picker, three looks", text: "All three hold the same date. Each calendar is the one that its picker opens.", looks::Looks {} }
            Exhibit { title: "Ranges and times", text: "A range in German with week numbers, a time in steps, and both together.", times::Times {} }
            Exhibit { title: "Check grid", text: "Paid requires Billed, Void excludes it, and the star is view state.", checks::CheckGrid {} }
        }
    }
}

#[component]
fn Exhibit(title: &'static str, text: &'static str, children: Element) -> Element {
    rsx! {
        section { aria_label: title,
            h2 { "{title}" }
            p { "{text}" }
            div { class: "exhibits", {children} }
        }
    }
}
