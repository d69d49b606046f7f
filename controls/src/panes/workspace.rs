use dioxus::prelude::*;

use super::tab::Tab;
use crate::{Command, CommandButton, Glyph, Icon, platform::use_styles, wording::use_wording};

/// A host for one closable page, which shows nothing while there is none.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let mut open = use_signal(|| Some("Rider"));
/// rsx! { Workspace { tab: open().map(|name| Tab::new(name, rsx! { "Two towels." })), on_close: move |_| open.set(None) } }
/// # }
/// ```
///
/// CSS properties: `--gr-line` and `--gr-surface-sunken`. Parts: `.gr-bar`.
#[component]
pub fn Workspace(
    /// The page. One with another id starts afresh.
    #[props(!optional)]
    tab: Option<Tab>,
    /// Called with its id when the user asks to close it.
    on_close: EventHandler<String>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let wording = use_wording();
    let page = tab.into_iter().map(|Tab { id, title, content, glyph, .. }| {
        let closed = id.clone();
        let close = Command::new(wording.close_named.replace("{label}", &title), move || on_close(closed.clone()));
        rsx! {
            section { key: "{id}", "data-gr": "workspace", aria_label: title.clone(), ..attributes.clone(),
                div { class: "gr-bar",
                    if let Some(glyph) = glyph { Icon { glyph } }
                    span { class: "gr-list-title", "{title}" }
                    CommandButton { command: close.icon(Glyph::CLOSE), icon_only: true, "data-variant": "quiet" }
                }
                {content}
            }
        }
    });
    rsx! { {page} }
}
