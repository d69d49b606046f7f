//! A list of links to the parts of an app.

use dioxus::prelude::*;

use crate::{
    Glyph, Icon,
    platform::{use_id, use_script, use_styles},
};

/// One entry of a [`NavigationList`].
#[derive(Clone, PartialEq)]
pub struct NavigationItem {
    label: String,
    href: String,
    glyph: Option<Glyph>,
    badge: String,
    context: Option<Element>,
    current: bool,
}

impl NavigationItem {
    /// Makes an entry that links to `href`.
    pub fn new(label: impl Into<String>, href: impl Into<String>) -> Self {
        Self {
            label: label.into(),
            href: href.into(),
            glyph: None,
            badge: String::new(),
            context: None,
            current: false,
        }
    }

    /// Gives the entry an icon.
    pub fn icon(self, glyph: Glyph) -> Self {
        Self { glyph: Some(glyph), ..self }
    }

    /// Shows a word or a count at the end of the entry.
    pub fn badge(self, badge: impl Into<String>) -> Self {
        Self { badge: badge.into(), ..self }
    }

    /// Shows a line under the entry's label, such as the record that is open on that page.
    pub fn context(self, context: impl Into<Option<Element>>) -> Self {
        Self { context: context.into(), ..self }
    }

    /// Marks the entry as the current page.
    pub fn current(self, current: bool) -> Self {
        Self { current, ..self }
    }
}

/// A list of links to the parts of an app, each of which can show live context. The arrow keys move
/// among the links.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let open = use_signal(|| "Mill Lane");
/// let items = vec![
///     NavigationItem::new("Customers", "/customers").context(rsx! { "{open}" }).current(true),
///     NavigationItem::new("Inbox", "/inbox").badge("3"),
/// ];
/// rsx! {
///     NavigationList {
///         label: "Pages",
///         items,
///         on_navigate: |href| println!("{href}"),
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-control-height`, `--gr-radius` and `--gr-accent`. Parts: `.gr-nav-item`,
/// `.gr-nav-badge`, `.gr-nav-context`.
#[component]
pub fn NavigationList(
    /// The list's name, for screen readers.
    #[props(into)]
    label: String,
    /// The entries, in order.
    items: Vec<NavigationItem>,
    /// Called with an entry's `href` instead of loading it, for use with a router.
    on_navigate: Option<EventHandler<String>>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = use_id("nav");
    use_script(include_str!("../../assets/scripts/navigation-list.js"), id.to_string(), |()| {});
    let links = items.into_iter().enumerate().map(|(index, item)| {
        let NavigationItem { label, href, glyph, badge, context, current } = item;
        let target = href.clone();
        let onclick = move |event: MouseEvent| {
            // With one of these modifiers, a browser opens the link in another tab or window.
            let opens_elsewhere = event
                .modifiers()
                .intersects(Modifiers::CONTROL | Modifiers::META | Modifiers::SHIFT);
            if let Some(navigate) = on_navigate
                && !opens_elsewhere
            {
                event.prevent_default();
                navigate(target.clone());
            }
        };
        rsx! {
            a {
                class: "gr-nav-item",
                href,
                aria_current: current.then_some("page"),
                aria_describedby: "{id}-badge-{index} {id}-context-{index}",
                onclick,
                if let Some(glyph) = glyph {
                    Icon { glyph }
                }
                span { class: "gr-list-title", "{label}" }
                // The badge and context only describe the link, so that its name stays the same.
                span {
                    id: "{id}-badge-{index}",
                    class: "gr-nav-badge",
                    aria_hidden: true,
                    hidden: badge.is_empty(),
                    "{badge}"
                }
                span {
                    id: "{id}-context-{index}",
                    class: "gr-nav-context gr-list-title",
                    aria_hidden: true,
                    hidden: context.is_none(),
                    {context.clone()}
                }
            }
        }
    });
    rsx! {
        nav {
            "data-gr": "navigation",
            "data-gr-id": "{id}",
            aria_label: label,
            ..attributes,
            {links}
        }
    }
}
