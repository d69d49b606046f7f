//! Keys as they are meant, on any keyboard.

use dioxus::{core::provide_root_context, prelude::*};

use super::script::run_script;

/// With Ctrl or ⌘, a letter of another script is the Latin one in its place. AltGr, which Windows
/// reports as Ctrl and Alt, types.
pub fn intended_key(event: &KeyboardEvent) -> Key {
    let (key, held) = (event.key(), event.modifiers());
    let is_command = held.meta() || held.ctrl() && !held.alt();
    match &key {
        Key::Character(text) if is_command && !text.is_ascii() => event
            .code()
            .to_string()
            .strip_prefix("Key")
            .map_or(key, |letter| Key::Character(letter.to_lowercase())),
        _ => key,
    }
}

/// Keeps an input method's own keys from every handler. Safari marks them in a way that Dioxus does not pass on.
pub fn use_composition_guard() {
    #[derive(Clone)]
    struct Guarded;

    use_effect(|| {
        if try_consume_context::<Guarded>().is_none() {
            provide_root_context(Guarded);
            run_script(include_str!("../../assets/composition.js"), true);
        }
    });
}
