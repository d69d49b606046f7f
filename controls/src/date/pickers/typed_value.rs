//! A value and the text that stands for it in a field.

use dioxus::prelude::*;

/// The result of parsing a field's text. `Ok(None)` is text that is acceptable but gives no value,
/// such as empty text.
pub type ParseResult<V> = Result<Option<V>, String>;

/// Keeps a field's text and its value in step. Text that is refused sets the value to `None`.
pub struct TypedValue<V: 'static> {
    pub text: Signal<String>,
    value: Signal<Option<V>>,
    /// The value as the field last saw it. A value that differs was set from code.
    last_seen: CopyValue<Option<V>>,
    /// Whether the user is still typing, and should not be corrected yet.
    typing: Signal<bool>,
    format: Callback<V, String>,
    parse: Callback<String, ParseResult<V>>,
    on_change: EventHandler<Option<V>>,
}

impl<V> Clone for TypedValue<V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for TypedValue<V> {}

/// Binds a value to a field's text. The text is kept in `text` if that is given.
pub fn use_typed_value<V: Copy + PartialEq>(
    value: Signal<Option<V>>,
    text: Option<Signal<String>>,
    format: impl FnMut(V) -> String + 'static,
    parse: impl FnMut(String) -> ParseResult<V> + 'static,
    on_change: EventHandler<Option<V>>,
) -> TypedValue<V> {
    let format = use_callback(format);
    let parse = use_callback(parse);
    let formatted = value().map(format.into_closure());
    let own_text = use_signal(|| formatted.clone().unwrap_or_default());
    let last_seen = use_hook(|| CopyValue::new(*value.peek()));
    let mut typed = TypedValue {
        text: text.unwrap_or(own_text),
        value,
        last_seen,
        typing: use_signal(|| false),
        format,
        parse,
        on_change,
    };
    // Rewrite the text when the value was set from code, or its format has changed.
    use_effect(use_reactive((&formatted,), move |(formatted,)| {
        let is_from_code = typed.last_seen.replace(*value.peek()) != *value.peek();
        if is_from_code || (formatted.is_some() && !*typed.typing.peek()) {
            typed.text.set(formatted.unwrap_or_default());
        }
    }));
    // Text that was refused may be right after all, now that the bounds have moved.
    let reparsed = if value().is_none() && !typed.typing.cloned() { typed.parsed() } else { None };
    use_effect(use_reactive((&reparsed,), move |(reparsed,)| {
        if reparsed.is_some() && !typed.text.peek().trim().is_empty() {
            typed.set(reparsed);
        }
    }));
    typed
}

impl<V: Copy + PartialEq> TypedValue<V> {
    /// Why the text is refused, once the user has finished with it.
    pub fn problem(self) -> Option<String> {
        if self.typing.cloned() { None } else { self.parse.call(self.text.cloned()).err() }
    }

    /// The value that the text parses to, whether or not it has been committed.
    pub fn parsed(self) -> Option<V> {
        self.parse.call(self.text.cloned()).ok().flatten()
    }

    /// Handles a change of the text. The value is set at once only if the text is complete, so that
    /// `27.11.19` is not taken for a date on the way to `27.11.1942`.
    pub fn input(mut self, text: &str) {
        self.typing.set(true);
        match self.parse.call(text.to_owned()) {
            Ok(Some(value)) if self.format.call(value) == text => self.set(Some(value)),
            Ok(None) if text.trim().is_empty() => self.set(None),
            _ => {}
        }
    }

    /// Sets the value from the text as it stands. Called on Enter, and on leaving the field.
    pub fn commit(mut self) {
        if self.typing.replace(false) {
            match self.parse.call(self.text.cloned()) {
                Ok(Some(value)) => self.choose(value),
                _ => self.set(None),
            }
        }
    }

    /// Sets the value and its text, as the user's own change.
    pub fn choose(mut self, value: V) {
        self.typing.set(false);
        self.text.set(self.format.call(value));
        self.set(Some(value));
    }

    fn set(mut self, value: Option<V>) {
        self.last_seen.set(value);
        if *self.value.peek() != value {
            self.value.set(value);
            self.on_change.call(value);
        }
    }
}
