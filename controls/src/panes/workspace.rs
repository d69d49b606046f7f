//! A host for one closable page.

use dioxus::prelude::*;

use super::tab::Tab;
use crate::{Command, CommandButton, Glyph, Icon, platform::use_styles, wording::use_wording};

/// A host for one closable page. It shows nothing while there is no page.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let mut open = use_signal(|| Some("Rider"));
/// rsx! {
///     Workspace {
///         tab: open().map(|name| Tab::new(name, rsx! { "Two towels." })),
///         on_close: move |_| open.set(None),
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-line` and `--gr-surface-sunken`. Parts: `.gr-bar`.
#[component]
pub fn Workspace(
    /// The page to show. A page with a different id starts with fresh state.
    #[props(!optional)]
    tab: Option<Tab>,
    /// Called with the page's id when the user asks to close it.
    on_close: EventHandler<String>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let wording = use_wording();
    // Dioxus heeds a key only in a list, so the page is a list of at most one.
    let page = tab.into_iter().map(|Tab { id, title, content, glyph, .. }| {
        let closed_id = id.clone();
        let close = Command::new(wording.close_named.replace("{label}", &title), move || {
            on_close(closed_id.clone())
        });
        rsx! {
            section {
                key: "{id}",
                "data-gr": "workspace",
                aria_label: title.clone(),
                ..attributes.clone(),
                div { class: "gr-bar",
                    if let Some(glyph) = glyph {
                        Icon { glyph }
                    }
                    span { class: "gr-list-title", "{title}" }
                    CommandButton {
                        command: close.icon(Glyph::CLOSE),
                        icon_only: true,
                        "data-variant": "quiet",
                    }
                }
                {content}
            }
        }
    });
    rsx! { {page} }
}
