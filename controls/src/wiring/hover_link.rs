//! Linked hovering: pointing at an item in one place marks the same item in another.

use std::rc::Rc;

use dioxus::{core::current_scope_id, html::events, prelude::*};

use crate::platform::use_styles;

/// Tracks which key is hovered or focused, among all the components that share the link.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let link = use_hover_link::<&str>();
/// rsx! {
///     HoverTarget { link, value: "oslo", "Oslo" }
///     HoverTarget { link, value: "oslo", "Norway’s capital" }
///     p { {link.current()} }
/// }
/// # }
/// ```
pub struct HoverLink<K: 'static>(Signal<Option<(K, ScopeId)>>);

/// Makes a link to share among [`HoverTarget`]s, lists and charts.
pub fn use_hover_link<K: 'static>() -> HoverLink<K> {
    HoverLink(use_signal(|| None))
}

impl<K: Clone + PartialEq> HoverLink<K> {
    /// The key that is hovered or focused. A component that reads it is redrawn when it changes.
    pub fn current(self) -> Option<K> {
        self.0.read().as_ref().map(|(key, _)| key.clone())
    }

    /// Joins a list or a chart to the link. `key` returns the key of each of its items.
    pub fn by<T>(self, key: impl Fn(&T) -> K + 'static) -> HoverKey<T> {
        let key = Rc::new(key);
        let hovered_key = key.clone();
        HoverKey {
            point_at: Rc::new(move |item| self.point_at(item.map(&*hovered_key))),
            is_linked: Rc::new(move |item| self.is_hovered_elsewhere(&key(item))),
        }
    }

    /// Sets or clears the hovered key. A component clears only a key that it has set itself, since
    /// the pointer may enter the next component before it leaves this one.
    fn point_at(mut self, key: Option<K>) {
        let scope = current_scope_id();
        let is_own = self.0.peek().as_ref().is_some_and(|(_, owner)| *owner == scope);
        let hovered = key.map(|key| (key, scope));
        if (hovered.is_some() || is_own) && *self.0.peek() != hovered {
            self.0.set(hovered);
        }
    }

    /// Whether this key is hovered in a component other than the current one.
    fn is_hovered_elsewhere(self, key: &K) -> bool {
        self.0
            .read()
            .as_ref()
            .is_some_and(|(current, owner)| current == key && *owner != current_scope_id())
    }
}

impl<K> Clone for HoverLink<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for HoverLink<K> {}

impl<K> PartialEq for HoverLink<K> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

type PointAt<T> = Rc<dyn Fn(Option<&T>)>;

/// Joins the items of a list or a chart to a [`HoverLink`]. An item carries `data-linked` while its
/// key is hovered elsewhere.
pub struct HoverKey<T> {
    point_at: PointAt<T>,
    is_linked: Rc<dyn Fn(&T) -> bool>,
}

impl<T> HoverKey<T> {
    pub(crate) fn point_at(&self, item: Option<&T>) {
        (self.point_at)(item);
    }

    pub(crate) fn is_linked(&self, item: &T) -> bool {
        (self.is_linked)(item)
    }
}

impl<T> Clone for HoverKey<T> {
    fn clone(&self) -> Self {
        Self { point_at: self.point_at.clone(), is_linked: self.is_linked.clone() }
    }
}

impl<T> PartialEq for HoverKey<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.point_at, &other.point_at)
    }
}

/// The listeners that report hovering. They are separate from the other attributes, so that an
/// element with no link listens for nothing.
pub(crate) fn hover_listeners(is_over: impl Fn(bool) + Clone + 'static) -> Vec<Attribute> {
    let entered = is_over.clone();
    vec![
        events::onmouseenter(move |_| entered(true)),
        events::onmouseleave(move |_| is_over(false)),
    ]
}

/// Joins any content to a [`HoverLink`], which has an example. The element carries `data-linked`
/// while another with the same key is hovered, tapped or focused.
///
/// CSS properties: `--gr-link-colour`.
#[component]
pub fn HoverTarget<K: Clone + PartialEq + 'static>(
    /// The link to join.
    link: HoverLink<K>,
    /// The key that this target shares with those that it is linked to.
    value: K,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
    /// The target's content.
    children: Element,
) -> Element {
    use_styles();
    let is_linked = link.is_hovered_elsewhere(&value);
    let set_hovered =
        use_callback(move |is_over: bool| link.point_at(is_over.then(|| value.clone())));
    rsx! {
        div {
            "data-gr": "hover",
            "data-linked": is_linked.then_some(""),
            tabindex: 0,
            onmouseenter: move |_| set_hovered(true),
            onmouseleave: move |_| set_hovered(false),
            onfocusin: move |_| set_hovered(true),
            onfocusout: move |_| set_hovered(false),
            ..attributes,
            {children}
        }
    }
}
