//! A pair of radio buttons for a `bool`.

use dioxus::prelude::*;

use crate::{
    platform::{use_id, use_styles},
    wording::use_wording,
};

/// Two radio buttons, Yes and No, bound to a `bool`.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let catering = use_signal(|| false);
/// rsx! { YesNo { label: "Catering", value: catering } }
/// # }
/// ```
///
/// CSS properties: `--gr-accent` and `--gr-control-height`.
#[component]
pub fn YesNo(
    /// The question, for screen readers.
    #[props(into)]
    label: String,
    /// The answer (two-way).
    value: Signal<bool>,
    /// Draws the label of each button. The default is Yes or No.
    option: Option<Callback<bool, Element>>,
    /// Disables the control.
    #[props(default)]
    disabled: bool,
    /// Called when the user has changed the answer.
    #[props(default)]
    on_change: EventHandler<bool>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = use_id("yes-no");
    let wording = use_wording();
    rsx! {
        div {
            "data-gr": "yes-no",
            role: "radiogroup",
            aria_label: label,
            ..attributes,
            for (answer, text) in [(true, &wording.yes), (false, &wording.no)] {
                label {
                    input {
                        r#type: "radio",
                        name: "{id}",
                        disabled,
                        checked: value() == answer,
                        onchange: move |_| {
                            value.set(answer);
                            on_change(answer);
                        },
                    }
                    if let Some(template) = option {
                        {template(answer)}
                    } else {
                        "{text}"
                    }
                }
            }
        }
    }
}
