//! A value and the text that stands for it in a field.

use dioxus::prelude::*;

/// `Ok(None)` is text that is acceptable but is no value, such as none at all.
pub type ParseResult<V> = Result<Option<V>, String>;

/// Keeps a field's text and its value in step. Text that is refused leaves no value.
pub struct TypedValue<V: 'static> {
    pub text: Signal<String>,
    value: Signal<Option<V>>,
    /// The value as the field last knew it; any other was set from code.
    known: CopyValue<Option<V>>,
    /// Whether the user is midway, and should not be corrected yet.
    typing: Signal<bool>,
    format: Callback<V, String>,
    read: Callback<String, ParseResult<V>>,
    on_change: EventHandler<Option<V>>,
}

impl<V> Clone for TypedValue<V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for TypedValue<V> {}

pub fn use_typed_value<V: Copy + PartialEq>(
    value: Signal<Option<V>>,
    text: Option<Signal<String>>,
    format: impl FnMut(V) -> String + 'static,
    read: impl FnMut(String) -> ParseResult<V> + 'static,
    on_change: EventHandler<Option<V>>,
) -> TypedValue<V> {
    let (format, read) = (use_callback(format), use_callback(read));
    let shown = value().map(format.into_closure());
    let own = use_signal(|| shown.clone().unwrap_or_default());
    let known = use_hook(|| CopyValue::new(*value.peek()));
    let mut typed = TypedValue {
        text: text.unwrap_or(own),
        value,
        known,
        typing: use_signal(|| false),
        format,
        read,
        on_change,
    };
    // The value was set from code, or the format has changed.
    use_effect(use_reactive((&shown,), move |(shown,)| {
        let is_from_code =
            std::mem::replace(&mut *typed.known.write(), *value.peek()) != *value.peek();
        if is_from_code || shown.is_some() && !*typed.typing.peek() {
            typed.text.set(shown.unwrap_or_default());
        }
    }));
    // Text that was refused may be right after all, now that the bounds have moved.
    let late = (value().is_none() && !typed.typing.cloned())
        .then(|| read(typed.text.cloned()).ok())
        .flatten()
        .flatten();
    use_effect(use_reactive((&late,), move |(late,)| {
        if late.is_some() && typed.text.peek().trim() != "" {
            typed.set(late);
        }
    }));
    typed
}

impl<V: Copy + PartialEq> TypedValue<V> {
    /// Why the text is refused, once the user has finished with it.
    pub fn problem(self) -> Option<String> {
        if self.typing.cloned() { None } else { self.read.call(self.text.cloned()).err() }
    }

    /// What the text stands for now, taken or not.
    pub fn reading(self) -> Option<V> {
        self.read.call(self.text.cloned()).ok().flatten()
    }

    /// Takes text at once if it is complete, so that `27.11.19` is not a date on the way to 1942.
    pub fn input(mut self, text: &str) {
        self.typing.set(true);
        match self.read.call(text.to_owned()) {
            Ok(Some(value)) if self.format.call(value) == text => self.set(Some(value)),
            Ok(None) if text.trim().is_empty() => self.set(None),
            _ => {}
        }
    }

    /// Takes the text as it stands: on Enter, and on leaving the field.
    pub fn commit(mut self) {
        if self.typing.replace(false) {
            match self.read.call(self.text.cloned()) {
                Ok(Some(value)) => self.choose(value),
                _ => self.set(None),
            }
        }
    }

    pub fn choose(mut self, value: V) {
        self.typing.set(false);
        self.text.set(self.format.call(value));
        self.set(Some(value));
    }

    fn set(mut self, value: Option<V>) {
        self.known.set(value);
        if *self.value.peek() != value {
            self.value.set(value);
            self.on_change.call(value);
        }
    }
}
