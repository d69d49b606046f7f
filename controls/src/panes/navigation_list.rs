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
    /// A link.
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

    /// Gives it an icon.
    pub fn icon(self, glyph: Glyph) -> Self {
        Self { glyph: Some(glyph), ..self }
    }

    /// Puts a word or a count at its end.
    pub fn badge(self, badge: impl Into<String>) -> Self {
        Self { badge: badge.into(), ..self }
    }

    /// Puts a line under its label, such as the record that is open there.
    pub fn context(self, context: impl Into<Option<Element>>) -> Self {
        Self { context: context.into(), ..self }
    }

    /// Marks it as where the user is.
    pub fn current(self, current: bool) -> Self {
        Self { current, ..self }
    }
}

/// Links to the parts of an app, which can show what is going on there. The arrow keys move among them.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let open = use_signal(|| "Mill Lane");
/// let items = vec![
///     NavigationItem::new("Customers", "/customers").context(rsx! { "{open}" }).current(true),
///     NavigationItem::new("Inbox", "/inbox").badge("3"),
/// ];
/// rsx! { NavigationList { label: "Pages", items, on_navigate: |href| println!("{href}") } }
/// # }
/// ```
///
/// CSS properties: `--gr-control-height`, `--gr-radius` and `--gr-accent`. Parts: `.gr-nav-item`,
/// `.gr-nav-badge`, `.gr-nav-context`.
#[component]
pub fn NavigationList(
    /// Its name, for screen readers.
    #[props(into)]
    label: String,
    /// The entries, in order.
    items: Vec<NavigationItem>,
    /// Called with an entry's address, in place of loading it; for a router.
    on_navigate: Option<EventHandler<String>>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = use_id("nav");
    use_script(include_str!("../../assets/navigation-list.js"), id.to_string(), |()| {});
    rsx! {
        nav { "data-gr": "navigation", "data-gr-id": "{id}", aria_label: label, ..attributes,
            for (index, NavigationItem { label, href, glyph, badge, context, current }) in items.into_iter().enumerate() {
                a { class: "gr-nav-item", href: href.clone(), aria_current: current.then_some("page"), aria_describedby: "{id}-badge-{index} {id}-context-{index}",
                    onclick: move |event| {
                        // With a modifier, a browser opens it elsewhere.
                        if let Some(navigate) = on_navigate.filter(|_| !event.modifiers().intersects(Modifiers::CONTROL | Modifiers::META | Modifiers::SHIFT)) {
                            event.prevent_default();
                            navigate(href.clone());
                        }
                    },
                    if let Some(glyph) = glyph { Icon { glyph } }
                    span { class: "gr-list-title", "{label}" }
                    // They describe it, so that its name stays the same.
                    span { id: "{id}-badge-{index}", class: "gr-nav-badge", aria_hidden: true, hidden: badge.is_empty(), "{badge}" }
                    span { id: "{id}-context-{index}", class: "gr-nav-context gr-list-title", aria_hidden: true, hidden: context.is_none(), {context.clone()} }
                }
            }
        }
    }
}
