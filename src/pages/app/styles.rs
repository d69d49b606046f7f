use dioxus::prelude::*;

use crate::{api::COMES_STYLED, controls::ControlStyles};

/// Inside the binary, so that a copy of it alone is fully styled.
const CSS: &str = concat!(
    include_str!("../../../assets/app/shell.css"),
    include_str!("../../../assets/app/forms.css"),
    include_str!("../../../assets/app/records.css"),
    include_str!("../../../assets/app/views.css"),
    include_str!("../../../assets/app/import.css"),
    include_str!("../../../assets/app/rules.css"),
    include_str!("../../../assets/app/bookings.css"),
    include_str!("../../../assets/app/invoices.css"),
    include_str!("../../../assets/app/calendar.css"),
    include_str!("../../../assets/app/gallery.css"),
    include_str!("../../../assets/app/files.css"),
);

#[component]
pub fn Styles() -> Element {
    rsx! {
        ControlStyles {}
        // A browser keeps the server's element, and need not download its text twice.
        style { dangerous_inner_html: const { if COMES_STYLED { "" } else { CSS } } }
    }
}
