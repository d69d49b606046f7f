//! One row of the settings' page.

use dioxus::prelude::*;

/// A setting's title and explanation, beside the controls that change it.
#[component]
pub fn Setting(title: &'static str, text: &'static str, children: Element) -> Element {
    rsx! {
        section { class: "setting",
            div {
                h2 { "{title}" }
                p { "{text}" }
            }
            {children}
        }
    }
}
