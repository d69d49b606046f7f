//! A form's field for text.

use dioxus::prelude::*;

use crate::{controls::TextBox, pages::parts::sentence};

/// A labelled text field, with room below it for a hint or for what is wrong.
#[component]
pub fn TextField(
    label: String,
    value: Signal<String>,
    #[props(!optional, default)] problem: Option<String>,
    #[props(!optional, default)] hint: Option<String>,
    #[props(default)] multiline: bool,
    #[props(default)] wide: bool,
    #[props(default)] autofocus: bool,
    /// Which keyboard a phone shows.
    #[props(default = "text")]
    keyboard: &'static str,
) -> Element {
    let id = format!("field-{}", dioxus::core::current_scope_id().0);
    let has_note = problem.is_some() || hint.is_some();
    rsx! {
        div {
            class: "field",
            "data-wide": wide,
            label { r#for: "{id}", "{label}" }
            TextBox {
                id: "{id}",
                value,
                multiline,
                inputmode: keyboard,
                aria_invalid: problem.is_some(),
                aria_describedby: has_note.then(|| format!("{id}-note")),
                "data-autofocus": autofocus.then_some(""),
            }
            if let Some(problem) = problem {
                p {
                    id: "{id}-note",
                    class: "problem",
                    role: "alert",
                    {sentence(&problem)}
                }
            } else if let Some(hint) = hint {
                p {
                    id: "{id}-note",
                    class: "hint",
                    "{hint}"
                }
            }
        }
    }
}
