use dioxus::prelude::*;

use crate::{
    platform::{use_id, use_styles},
    wording::use_wording,
};

/// Two radio buttons on a `bool`.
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
    /// The answer, both ways.
    value: Signal<bool>,
    /// Draws what stands beside each button; by default Yes or No.
    option: Option<Callback<bool, Element>>,
    /// Keeps the user from changing it.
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
    let (id, wording) = (use_id("yes-no"), use_wording());
    rsx! {
        div { "data-gr": "yes-no", role: "radiogroup", aria_label: label, ..attributes,
            for (answer, text) in [(true, &wording.yes), (false, &wording.no)] {
                label {
                    input { r#type: "radio", name: "{id}", disabled, checked: value() == answer,
                        onchange: move |_| {
                            value.set(answer);
                            on_change(answer);
                        },
                    }
                    {option.map_or_else(|| rsx! { "{text}" }, |option| option(answer))}
                }
            }
        }
    }
}
