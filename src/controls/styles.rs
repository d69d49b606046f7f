use dioxus::{core::provide_root_context, prelude::*};

/// All in the `greenroom` cascade layer, so that any rule of the host's wins over them.
const CSS: &str = concat!(
    "@layer greenroom {",
    include_str!("../../assets/controls/theme.css"),
    include_str!("../../assets/controls/basics.css"),
    include_str!("../../assets/controls/list-view.css"),
    include_str!("../../assets/controls/checks.css"),
    include_str!("../../assets/controls/date.css"),
    include_str!("../../assets/controls/tiles.css"),
    include_str!("../../assets/controls/tree-view.css"),
    include_str!("../../assets/controls/folding.css"),
    include_str!("../../assets/controls/choices.css"),
    include_str!("../../assets/controls/slider.css"),
    include_str!("../../assets/controls/chart.css"),
    include_str!("../../assets/controls/panes.css"),
    "}"
);

#[derive(Clone)]
struct Styled;

/// Puts the controls' styles in the page with the first paint.
///
/// It is optional: without it, the first control adds them a frame later. Use it once, at the root.
#[component]
pub fn ControlStyles() -> Element {
    use_hook(|| provide_root_context(Styled));
    rsx! { style { dangerous_inner_html: CSS } }
}

pub(super) fn use_styles() {
    use_hook(|| {
        if try_consume_context::<Styled>().is_none() {
            provide_root_context(Styled);
            document::document()
                .create_style(document::StyleProps::builder().children(rsx! { "{CSS}" }).build());
        }
    });
}
