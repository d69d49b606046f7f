//! Reading keys on any keyboard layout and with any input method.

use dioxus::{core::provide_root_context, prelude::*};

use super::script::run_script;

/// The key that the user means. With Ctrl or ⌘, a letter of another script counts as the Latin
/// letter on the same physical key. AltGr, which Windows reports as Ctrl and Alt, types a character
/// and is left alone.
pub fn intended_key(event: &KeyboardEvent) -> Key {
    let key = event.key();
    let held = event.modifiers();
    let is_command = held.meta() || (held.ctrl() && !held.alt());
    let is_non_latin = matches!(&key, Key::Character(text) if !text.is_ascii());
    if is_command
        && is_non_latin
        && let Some(letter) = event.code().to_string().strip_prefix("Key")
    {
        return Key::Character(letter.to_lowercase());
    }
    key
}

/// Stops the keys that an input method is composing with from reaching any handler. A script does
/// this, since Safari marks those keys in a way that Dioxus does not pass on.
pub fn use_composition_guard() {
    #[derive(Clone)]
    struct GuardInstalled;

    use_effect(|| {
        if try_consume_context::<GuardInstalled>().is_none() {
            provide_root_context(GuardInstalled);
            run_script(include_str!("../../assets/scripts/composition.js"), true);
        }
    });
}
