//! A grid of equally sized panes.

use dioxus::prelude::*;

use crate::platform::use_styles;

/// A grid that shares its space equally among its children, however many there are.
///
/// The grid fills the height of its parent, if the parent has one.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// rsx! {
///     UniformGrid {
///         for stage in ["Main", "Tent", "Club"] {
///             div { "{stage}" }
///         }
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-grid-gap`.
#[component]
pub fn UniformGrid(
    /// The number of columns. By default the grid is as near square as can be, up to eight wide.
    #[props(!optional, default)]
    columns: Option<usize>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
    /// The panes: one element each.
    children: Element,
) -> Element {
    use_styles();
    rsx! {
        div {
            "data-gr": "uniform-grid",
            ..attributes,
            div {
                style: columns
                    .map(|columns| format!("--gr-columns: {}", columns.max(1)))
                    .unwrap_or_default(),
                {children}
            }
        }
    }
}
