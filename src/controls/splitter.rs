use dioxus::prelude::*;

use super::{
    script::{use_id, use_script},
    styles::use_styles,
};

/// An upright bar that is dragged, or moved with the arrow keys, to size the pane before it.
///
/// ```
/// # use {dioxus::prelude::*, greenroom::controls::*};
/// # fn App() -> Element {
/// let width = use_signal(|| 240.0);
/// rsx! { div { display: "flex", nav { width: "{width}px" } Splitter { label: "Width of the folders", size: width } main {} } }
/// # }
/// ```
#[component]
pub fn Splitter(
    /// Its name, for screen readers.
    #[props(into)]
    label: String,
    /// The pane's width in CSS pixels, both ways.
    size: Signal<f64>,
    /// The least width.
    #[props(default = 120.0)]
    min: f64,
    /// The greatest width.
    #[props(default = 640.0)]
    max: f64,
    /// Passed on to the bar.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = use_id("splitter");
    let resize = move |wanted: f64| size.set(wanted.min(max).max(min).round());
    use_script(include_str!("../../assets/controls/splitter.js"), id.to_string(), resize);
    rsx! {
        div { "data-gr": "splitter", "data-gr-id": "{id}", role: "separator", tabindex: 0, aria_label: label, aria_orientation: "vertical",
            aria_valuenow: size(), aria_valuemin: min, aria_valuemax: max, ..attributes,
        }
    }
}
