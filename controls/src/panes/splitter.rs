use dioxus::prelude::*;

use crate::platform::{use_id, use_script, use_styles};

/// A side of a box. Start is the left, in left-to-right writing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Side {
    /// Where lines begin.
    #[default]
    Start,
    /// Where lines end.
    End,
    /// Above.
    Top,
    /// Below.
    Bottom,
}

impl Side {
    pub(super) fn name(self) -> &'static str {
        ["start", "end", "top", "bottom"][self as usize]
    }

    pub(super) fn is_beside(self) -> bool {
        matches!(self, Self::Start | Self::End)
    }
}

/// A bar that is dragged, or moved with the arrow keys, to size the pane next to it.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let width = use_signal(|| 240.0);
/// rsx! { div { display: "flex", nav { width: "{width}px" } Splitter { label: "Width of the folders", value: width } main {} } }
/// # }
/// ```
///
/// CSS properties: `--gr-line` and `--gr-accent`.
#[component]
pub fn Splitter(
    /// Its name, for screen readers.
    #[props(into)]
    label: String,
    /// The pane's width or height in CSS pixels, both ways.
    value: Signal<f64>,
    /// Which side of the bar the pane is on.
    #[props(default)]
    side: Side,
    /// The least size.
    #[props(default = 120.0)]
    min: f64,
    /// The greatest size.
    #[props(default = 640.0)]
    max: f64,
    /// Called when the user has changed the size.
    #[props(default)]
    on_change: EventHandler<f64>,
    /// Passed on to the bar.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = use_id("splitter");
    let resize = move |wanted: f64| {
        value.set(wanted.min(max).max(min).round());
        on_change(value());
    };
    use_script(include_str!("../../assets/splitter.js"), id.to_string(), resize);
    rsx! {
        div { "data-gr": "splitter", "data-gr-id": "{id}", role: "separator", tabindex: 0, aria_label: label, "data-side": side.name(), aria_orientation: if side.is_beside() { "vertical" } else { "horizontal" },
            aria_valuenow: value(), aria_valuemin: min, aria_valuemax: max, ..attributes,
        }
    }
}
