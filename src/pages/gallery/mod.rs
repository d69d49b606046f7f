//! Every control by itself: live, with switches for its options and its source beside it.

mod examples;
mod source;

use dioxus::prelude::*;
use examples::{EXAMPLES, Example, SHARED_SOURCE};
use source::SourceView;

use super::{
    address::route::{Route, go_to},
    parts::{NotFound, PageTitle, Select},
};

/// Shows the example with this name, or with no name all of them.
#[component]
pub fn GalleryPage(#[props(!optional)] example: Option<String>) -> Element {
    let mut is_rtl = use_signal(|| false);
    let shown: Vec<usize> = (0..EXAMPLES.len())
        .filter(|index| example.as_ref().is_none_or(|name| name == EXAMPLES[*index].name))
        .collect();
    if shown.is_empty() {
        return rsx! { NotFound { path: Route::Gallery(example).to_string() } };
    }
    let uses_shared_rows =
        shown.iter().any(|index| EXAMPLES[*index].source.contains("super::gigs"));
    let mut options = vec![(None, "All controls".to_owned())];
    for Example { name, title, .. } in EXAMPLES {
        options.push((Some((*name).to_owned()), (*title).to_owned()));
    }
    rsx! {
        PageTitle { page: "Gallery" }
        header { class: "page-head gallery-head",
            h1 { "Gallery" }
            div { class: "actions",
                Switch {
                    label: "Right to left",
                    value: is_rtl(),
                    on_change: move |on| is_rtl.set(on),
                }
                Select {
                    label: "Example",
                    options,
                    value: example,
                    on_change: |name| go_to(Route::Gallery(name).to_string()),
                }
            }
        }
        div { class: "gallery",
            for index in shown {
                ExampleSection {
                    key: "{index}",
                    index,
                    is_rtl: is_rtl(),
                }
            }
            if uses_shared_rows {
                section { aria_label: "Shared rows",
                    h2 { "The rows that the examples share" }
                    SourceView { label: "Source of the shared rows", text: SHARED_SOURCE }
                }
            }
        }
    }
}

/// The example at this index of [`EXAMPLES`], with its switches and its source.
#[component]
fn ExampleSection(index: usize, is_rtl: bool) -> Element {
    let Example { name, title, description, source, switches, draw } = EXAMPLES[index];
    let mut values = use_signal(|| switches.iter().map(|(_, is_on)| *is_on).collect::<Vec<_>>());
    rsx! {
        section { aria_label: title, "data-example": name,
            h2 { "{title}" }
            p { "{description}" }
            div {
                class: "row switches",
                role: "group",
                aria_label: "Options",
                for (position, (prop, _)) in switches.iter().enumerate() {
                    Switch {
                        label: *prop,
                        value: values.read()[position],
                        on_change: move |on| values.write()[position] = on,
                    }
                }
            }
            div { class: "exhibits",
                div {
                    class: "live",
                    dir: if is_rtl { "rtl" } else { "ltr" },
                    {draw(&values.read())}
                }
                SourceView { label: "Source of {title}", text: source }
            }
        }
    }
}

#[component]
fn Switch(label: String, value: bool, on_change: EventHandler<bool>) -> Element {
    rsx! {
        label { class: "check",
            input {
                r#type: "checkbox",
                role: "switch",
                checked: value,
                onchange: move |event| on_change(event.checked()),
            }
            "{label}"
        }
    }
}
