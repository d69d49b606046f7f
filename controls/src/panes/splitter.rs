//! A bar that resizes the pane next to it.

use dioxus::prelude::*;

use crate::platform::{use_id, use_script, use_styles};

/// A side of a box.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Side {
    /// The side where lines of text begin: the left, in left-to-right writing.
    #[default]
    Start,
    /// The side where lines of text end: the right, in left-to-right writing.
    End,
    /// The top.
    Top,
    /// The bottom.
    Bottom,
}

impl Side {
    /// The side's value in a `data-side` attribute.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::End => "end",
            Self::Top => "top",
            Self::Bottom => "bottom",
        }
    }

    /// Whether a pane on this side is sized by its width.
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
/// rsx! {
///     div { display: "flex",
///         nav { width: "{width}px" }
///         Splitter { label: "Width of the folders", value: width }
///         main {}
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-line` and `--gr-accent`.
#[component]
pub fn Splitter(
    /// The bar's name, for screen readers.
    #[props(into)]
    label: String,
    /// The pane's width or height in CSS pixels (two-way).
    value: Signal<f64>,
    /// Which side of the bar the pane is on.
    #[props(default)]
    side: Side,
    /// The pane's smallest size, in CSS pixels.
    #[props(default = 120.0)]
    min: f64,
    /// The pane's largest size, in CSS pixels.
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
    use_script(include_str!("../../assets/scripts/splitter.js"), id.to_string(), resize);
    rsx! {
        div {
            "data-gr": "splitter",
            "data-gr-id": "{id}",
            role: "separator",
            tabindex: 0,
            aria_label: label,
            "data-side": side.name(),
            aria_orientation: if side.is_beside() { "vertical" } else { "horizontal" },
            aria_valuenow: value(),
            aria_valuemin: min,
            aria_valuemax: max,
            ..attributes,
        }
    }
}
