//! Messages between components that do not know each other.

use std::{
    any::{Any, TypeId},
    collections::VecDeque,
    rc::Rc,
};

use dioxus::{core::provide_root_context, prelude::*};

/// A mediator's subscribers, and the messages that wait to be delivered.
#[derive(Default)]
struct MessageBus {
    subscribers: Vec<(TypeId, Callback<Rc<dyn Any>>)>,
    queue: VecDeque<Rc<dyn Any>>,
    is_delivering: bool,
}

/// Delivers each message to the components that subscribe to its type.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// #[derive(Clone)]
/// struct Chosen(u32);
///
/// #[component]
/// fn Chooser() -> Element {
///     let mediator = use_mediator();
///     rsx! { button { onclick: move |_| mediator.publish(Chosen(7)), "Seven" } }
/// }
///
/// #[component]
/// fn NumberLabel() -> Element {
///     let mut number = use_signal(|| 0);
///     use_subscription(move |Chosen(chosen)| number.set(chosen));
///     rsx! { "{number}" }
/// }
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Mediator(CopyValue<MessageBus>);

impl Mediator {
    /// Delivers a message before returning. A message that a subscriber publishes is queued until
    /// the current one is delivered, so that all subscribers see the same order.
    pub fn publish<M: Clone + 'static>(mut self, message: M) {
        self.0.write().queue.push_back(Rc::new(message));
        if self.0.read().is_delivering {
            return;
        }
        self.0.write().is_delivering = true;
        while let Some(message) = self.0.with_mut(|bus| bus.queue.pop_front()) {
            let subscribers = self.0.read().subscribers.clone();
            for (_, deliver) in subscribers.iter().filter(|(kind, _)| *kind == (*message).type_id())
            {
                deliver.call(message.clone());
            }
        }
        self.0.write().is_delivering = false;
    }
}

/// Gives this component and those within it a mediator of their own.
pub fn use_mediator_provider() -> Mediator {
    use_context_provider(|| Mediator(CopyValue::new(MessageBus::default())))
}

/// Returns the nearest mediator. Without a provider, there is one for the whole app.
pub fn use_mediator() -> Mediator {
    use_hook(|| {
        try_consume_context().unwrap_or_else(|| {
            provide_root_context(Mediator(CopyValue::new_in_scope(
                MessageBus::default(),
                ScopeId::ROOT,
            )))
        })
    })
}

/// Calls `handler` with each message of its type, until the component is unmounted.
pub fn use_subscription<M: Clone + 'static>(mut handler: impl FnMut(M) + 'static) {
    let Mediator(mut bus) = use_mediator();
    let deliver = use_callback(move |message: Rc<dyn Any>| {
        if let Some(message) = message.downcast_ref::<M>() {
            handler(message.clone());
        }
    });
    use_hook(|| bus.write().subscribers.push((TypeId::of::<M>(), deliver)));
    use_drop(move || {
        if let Ok(mut bus) = bus.try_write() {
            bus.subscribers.retain(|(_, other)| *other != deliver);
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::TestPage;

    #[component]
    fn Listener(name: &'static str) -> Element {
        let mediator = use_mediator();
        let mut heard = use_context::<Signal<Vec<String>>>();
        use_subscription(move |number: u8| {
            heard.push(format!("{name} {number}"));
            if (name, number) == ("a", 1) {
                mediator.publish(2_u8);
            }
        });
        rsx! {}
    }

    #[test]
    fn messages_go_by_type_in_one_order_until_unmounting() {
        let mut page = TestPage::new(|| {
            use_context_provider(|| Signal::new(Vec::<String>::new()));
            let both = use_context_provider(|| Signal::new(true));
            rsx! {
                Listener { name: "a" }
                if both() {
                    Listener { name: "b" }
                }
            }
        });
        page.act(|| consume_context::<Mediator>().publish(1_u8));
        page.act(|| consume_context::<Mediator>().publish(9_u16));
        page.act(|| consume_context::<Signal<bool>>().set(false));
        page.act(|| consume_context::<Mediator>().publish(3_u8));
        assert_eq!(
            page.act(|| consume_context::<Signal<Vec<String>>>().cloned()),
            ["a 1", "b 1", "a 2", "b 2", "a 3"]
        );
    }
}
