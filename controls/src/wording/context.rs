//! Finding the wording that the app has provided.

use std::rc::Rc;

use dioxus::prelude::*;

use super::english::Wording;

thread_local! {
    static DEFAULT: Rc<Wording> = Rc::default();
}

/// The wording in the context, or English. The component is redrawn if a wording signal changes.
pub(crate) fn use_wording() -> Rc<Wording> {
    let signal = use_hook(try_consume_context::<Signal<Wording>>);
    let mut last = use_hook(|| {
        CopyValue::new(try_consume_context().map_or_else(|| DEFAULT.with(Rc::clone), Rc::new))
    });
    if let Some(signal) = signal
        && *signal.read() != **last.read()
    {
        last.set(Rc::new(signal.cloned()));
    }
    last.cloned()
}

/// The wording in the context, for a handler or closure, which cannot call [`use_wording`].
pub(crate) fn current_wording() -> Wording {
    let signal = try_consume_context::<Signal<Wording>>().map(|signal| signal.peek().clone());
    signal.or_else(try_consume_context).unwrap_or_default()
}
