//! Every control by itself: live, with switches for its options and its source beside it.

mod examples;

mod source;

use dioxus::prelude::*;
use examples::{EXAMPLES, Example, SHARED_SOURCE};
use source::Source;

use super::{
    parts::{PageTitle, Select},
    route::{Route, go_to},
};

#[component]
pub fn GalleryPage(#[props(!optional)] example: Option<String>) -> Element {
    let mut is_rtl = use_signal(|| false);
    let shown = || {
        EXAMPLES
            .iter()
            .enumerate()
            .filter(|(_, own)| example.as_ref().is_none_or(|name| name == own.name))
    };
    if shown().next().is_none() {
        return rsx! { super::parts::NotFound { path: Route::Gallery(example.clone()).to_string() } };
    }
    let options =
        EXAMPLES.iter().map(|example| (Some(example.name.to_owned()), example.title.to_owned()));
    rsx! {
        PageTitle { page: "Gallery" }
        header { class: "page-head gallery-head",
            h1 { "Gallery" }
            div { class: "actions",
                Switch { label: "Right to left", value: is_rtl(), on_change: move |on| is_rtl.set(on) }
                Select {
                    label: "Example",
                    options: [(None, "All controls".to_owned())].into_iter().chain(options).collect::<Vec<_>>(),
                    value: example.clone(),
                    on_change: |name| go_to(Route::Gallery(name).to_string()),
                }
            }
        }
        div { class: "gallery",
            for (index, _) in shown() {
                Exhibit { key: "{index}", index, is_rtl: is_rtl() }
            }
            if shown().any(|(_, example)| example.source.contains("super::gigs")) {
                section { aria_label: "Shared rows",
                    h2 { "The rows that the examples share" }
                    Source { label: "Source of the shared rows", text: SHARED_SOURCE }
                }
            }
        }
    }
}

#[component]
fn Exhibit(index: usize, is_rtl: bool) -> Element {
    let Example { name, title, text, source, switches, show } = EXAMPLES[index];
    let mut values = use_signal(|| switches.iter().map(|(_, is_on)| *is_on).collect::<Vec<_>>());
    rsx! {
        section { aria_label: title, "data-example": name,
            h2 { "{title}" }
            p { "{text}" }
            div { class: "row switches", role: "group", aria_label: "Options",
                for (at, (prop, _)) in switches.iter().enumerate() {
                    Switch { label: *prop, value: values.read()[at], on_change: move |on| values.write()[at] = on }
                }
            }
            div { class: "exhibits",
                div { class: "live", dir: if is_rtl { "rtl" } else { "ltr" }, {show(&values.read())} }
                Source { label: "Source of {title}", text: source }
            }
        }
    }
}

#[component]
fn Switch(label: String, value: bool, on_change: EventHandler<bool>) -> Element {
    rsx! {
        label { class: "check",
            input { r#type: "checkbox", role: "switch", checked: value, onchange: move |event| on_change(event.checked()) }
            "{label}"
        }
    }
}
