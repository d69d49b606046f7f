//! Pointing at a thing in one place, and marking its twin in another.

use std::rc::Rc;

use dioxus::{core::current_scope_id, html::events, prelude::*};

use crate::platform::use_styles;

/// Knows which key the pointer or the focus is on, among all that share it.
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
    /// The key that is pointed at. Whatever reads it is drawn again when it changes.
    pub fn current(self) -> Option<K> {
        self.0.read().as_ref().map(|(key, _)| key.clone())
    }

    /// Joins a list or a chart to the link, by the key of each of its items.
    pub fn by<T>(self, key: impl Fn(&T) -> K + 'static) -> HoverKey<T> {
        let key = Rc::new(key);
        let own = key.clone();
        HoverKey {
            point_at: Rc::new(move |item| self.point_at(item.map(&*own))),
            is_linked: Rc::new(move |item| self.is_twin(&key(item))),
        }
    }

    /// Leaving clears only what this component has set, since another may have been entered first.
    fn point_at(mut self, key: Option<K>) {
        let scope = current_scope_id();
        let is_own = self.0.peek().as_ref().is_some_and(|(_, owner)| *owner == scope);
        let now = key.map(|key| (key, scope));
        if (now.is_some() || is_own) && *self.0.peek() != now {
            self.0.set(now);
        }
    }

    fn is_twin(self, key: &K) -> bool {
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

/// How the items of a list or a chart take part in a [`HoverLink`]. A twin carries `data-linked`.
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

/// Apart from the other attributes, so that what is not linked listens for nothing.
pub(crate) fn hover_listeners(is_over: impl Fn(bool) + Clone + 'static) -> Vec<Attribute> {
    let entered = is_over.clone();
    vec![
        events::onmouseenter(move |_| entered(true)),
        events::onmouseleave(move |_| is_over(false)),
    ]
}

/// Anything that takes part in a [`HoverLink`], which has an example. It carries `data-linked`
/// while a twin of it is pointed at, tapped or focused.
///
/// CSS properties: `--gr-link-colour`.
#[component]
pub fn HoverTarget<K: Clone + PartialEq + 'static>(
    /// The link.
    link: HoverLink<K>,
    /// What it has in common with its twins.
    value: K,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
    /// The content.
    children: Element,
) -> Element {
    use_styles();
    let is_linked = link.is_twin(&value);
    let is_over = use_callback(move |is_over: bool| link.point_at(is_over.then(|| value.clone())));
    rsx! {
        div { "data-gr": "hover", "data-linked": is_linked.then_some(""), tabindex: 0,
            onmouseenter: move |_| is_over(true),
            onmouseleave: move |_| is_over(false),
            onfocusin: move |_| is_over(true),
            onfocusout: move |_| is_over(false),
            ..attributes,
            {children}
        }
    }
}
