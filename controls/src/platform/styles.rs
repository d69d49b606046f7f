//! The controls' style sheet, and adding it to the page.

use dioxus::{core::provide_root_context, prelude::*};

/// Every rule is in the `greenroom` cascade layer, so that any rule of the app's wins over it.
const CSS: &str = concat!(
    "@layer greenroom {",
    include_str!("../../assets/styles/theme.css"),
    include_str!("../../assets/styles/basics.css"),
    include_str!("../../assets/styles/list-view.css"),
    include_str!("../../assets/styles/list-columns.css"),
    include_str!("../../assets/styles/list-rows.css"),
    include_str!("../../assets/styles/print.css"),
    include_str!("../../assets/styles/checks.css"),
    include_str!("../../assets/styles/date.css"),
    include_str!("../../assets/styles/tiles.css"),
    include_str!("../../assets/styles/tree-view.css"),
    include_str!("../../assets/styles/folding.css"),
    include_str!("../../assets/styles/choices.css"),
    include_str!("../../assets/styles/slider.css"),
    include_str!("../../assets/styles/chart.css"),
    include_str!("../../assets/styles/panes.css"),
    include_str!("../../assets/styles/reading.css"),
    "}"
);

/// Provided as root context once the style sheet is in the page.
#[derive(Clone)]
struct StylesAdded;

/// Puts the controls' styles in the page with the first paint.
///
/// This component is optional: without it, the first control adds the styles a frame later. Use it
/// once, at the root.
#[component]
pub fn ControlStyles() -> Element {
    use_hook(|| provide_root_context(StylesAdded));
    rsx! { style { dangerous_inner_html: CSS } }
}

/// Adds the style sheet to the page, unless it is there already.
pub(crate) fn use_styles() {
    use_hook(|| {
        if try_consume_context::<StylesAdded>().is_none() {
            provide_root_context(StylesAdded);
            document::document()
                .create_style(document::StyleProps::builder().children(rsx! { "{CSS}" }).build());
        }
    });
}
