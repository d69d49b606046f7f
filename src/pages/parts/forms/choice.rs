//! Choosing one of a few typed values.

use dioxus::prelude::*;

/// A drop-down list. Each option is a value and its label.
#[component]
pub fn Select<T: Clone + PartialEq + 'static>(
    label: String,
    options: Vec<(T, String)>,
    value: T,
    on_change: EventHandler<T>,
) -> Element {
    let values: Vec<T> = options.iter().map(|(option, _)| option.clone()).collect();
    let onchange = move |event: FormEvent| {
        if let Ok(index) = event.value().parse::<usize>()
            && let Some(option) = values.get(index)
        {
            on_change(option.clone());
        }
    };
    rsx! {
        select {
            "data-gr": "field",
            aria_label: label,
            onchange,
            for (index, (option, text)) in options.into_iter().enumerate() {
                option {
                    value: index,
                    selected: option == value,
                    "{text}"
                }
            }
        }
    }
}

/// Radio buttons that look like one row of buttons.
#[component]
pub fn Segments<T: Clone + PartialEq + 'static>(
    label: String,
    options: Vec<(T, String)>,
    value: T,
    on_change: EventHandler<T>,
) -> Element {
    let group = dioxus::core::current_scope_id().0;
    rsx! {
        div {
            class: "segments",
            role: "radiogroup",
            aria_label: label,
            for (option, text) in options {
                label {
                    input {
                        r#type: "radio",
                        name: "segments-{group}",
                        checked: option == value,
                        onchange: move |_| on_change(option.clone()),
                    }
                    span { "{text}" }
                }
            }
        }
    }
}
