//! The style sheets of the app and of the controls.

use dioxus::prelude::*;

use crate::controls::ControlStyles;

/// The app's style sheets. They are compiled in, so that a copy of the binary alone is fully styled.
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
        style { dangerous_inner_html: CSS }
    }
}
