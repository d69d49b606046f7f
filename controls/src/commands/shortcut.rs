//! Keyboard shortcuts: matching them, and naming them on each platform.

use std::fmt;

use dioxus::{
    core::{provide_root_context, spawn_forever},
    prelude::*,
};

use crate::{
    Wording,
    platform::{intended_key, run_script},
};

/// A keyboard shortcut: a key, with or without modifiers.
///
/// On Apple's devices a shortcut is shown with ⌘, ⌥ and ⇧. Their keyboards lack Insert and Delete,
/// so ⌘I and ⌘⌫ stand in for those.
#[derive(Clone, Debug, PartialEq)]
pub struct Shortcut {
    key: Key,
    modifiers: Modifiers,
}

impl Shortcut {
    /// Makes a shortcut of a key with no modifiers.
    pub fn new(key: Key) -> Self {
        Self { key, modifiers: Modifiers::empty() }
    }

    /// Makes a shortcut of a letter, which matches in upper or lower case.
    pub fn letter(letter: char) -> Self {
        Self::new(Key::Character(letter.to_uppercase().collect()))
    }

    /// Adds Ctrl, which on a Mac is the Command key.
    pub fn ctrl(self) -> Self {
        Self { modifiers: self.modifiers | Modifiers::CONTROL, ..self }
    }

    /// Adds Shift.
    pub fn shift(self) -> Self {
        Self { modifiers: self.modifiers | Modifiers::SHIFT, ..self }
    }

    /// Adds Alt.
    pub fn alt(self) -> Self {
        Self { modifiers: self.modifiers | Modifiers::ALT, ..self }
    }

    /// Whether `key`, pressed with exactly these modifiers, is this shortcut.
    pub fn matches(&self, key: &Key, modifiers: Modifiers) -> bool {
        let mut held = modifiers & (Modifiers::CONTROL | Modifiers::SHIFT | Modifiers::ALT);
        if modifiers.meta() {
            held |= Modifiers::CONTROL;
        }
        let is_same_key = match (key, &self.key) {
            (Key::Character(typed), Key::Character(own)) => {
                typed.to_uppercase() == own.to_uppercase()
            }
            _ => *key == self.key,
        };
        held == self.modifiers && is_same_key
    }

    /// Whether the event is this shortcut, or its stand-in on Apple's devices.
    pub(crate) fn is_pressed(&self, event: &KeyboardEvent) -> bool {
        let matches_event = |keys: &Self| {
            [event.key(), intended_key(event)]
                .iter()
                .any(|key| keys.matches(key, event.modifiers()))
        };
        matches_event(self)
            || (event.modifiers().meta() && is_apple() && matches_event(&self.on_apple()))
    }

    /// The shortcut that stands in for this one on a keyboard without Insert and Delete.
    fn on_apple(&self) -> Self {
        let key = match self.key {
            Key::Insert => Key::Character("I".into()),
            Key::Delete => Key::Backspace,
            _ => return self.clone(),
        };
        Self { key, ..*self }.ctrl()
    }

    /// The value for `aria-keyshortcuts`.
    pub(crate) fn aria(&self) -> String {
        if is_apple() {
            self.on_apple().joined(["Meta", "Alt", "Shift"], None)
        } else {
            self.joined(["Control", "Alt", "Shift"], None)
        }
    }

    /// The shortcut as the user reads it on this device, such as `Ctrl+F` or `⌘F`.
    pub(crate) fn display_name(&self, wording: &Wording) -> String {
        if is_apple() { self.on_apple().in_symbols() } else { self.in_words(wording) }
    }

    fn in_words(&self, wording: &Wording) -> String {
        let name = match &self.key {
            Key::Backspace => Some(&wording.key_backspace),
            Key::Delete => Some(&wording.key_delete),
            Key::End => Some(&wording.key_end),
            Key::Enter => Some(&wording.key_enter),
            Key::Escape => Some(&wording.key_escape),
            Key::Home => Some(&wording.key_home),
            Key::Insert => Some(&wording.key_insert),
            Key::PageDown => Some(&wording.key_page_down),
            Key::PageUp => Some(&wording.key_page_up),
            Key::ArrowDown => Some(&wording.key_down),
            Key::ArrowUp => Some(&wording.key_up),
            Key::ArrowLeft => Some(&wording.key_left),
            Key::ArrowRight => Some(&wording.key_right),
            Key::Character(text) if text == " " => Some(&wording.key_space),
            _ => None,
        };
        self.joined([&wording.ctrl, &wording.alt, &wording.shift], name.map(|name| &**name))
    }

    fn in_symbols(&self) -> String {
        let held = [(Modifiers::ALT, "⌥"), (Modifiers::SHIFT, "⇧"), (Modifiers::CONTROL, "⌘")]
            .map(|(modifier, symbol)| if self.modifiers.contains(modifier) { symbol } else { "" });
        let key = match &self.key {
            Key::Backspace => "⌫".to_owned(),
            Key::Enter => "↩".to_owned(),
            other => other.to_string(),
        };
        held.concat() + &key
    }

    /// Joins the modifiers and the key with `+`. `names` are those of Ctrl, Alt and Shift, and
    /// `key` replaces the key's standard name.
    fn joined(&self, names: [&str; 3], key: Option<&str>) -> String {
        let modifiers =
            [Modifiers::CONTROL, Modifiers::ALT, Modifiers::SHIFT].into_iter().zip(names);
        let held = modifiers.filter(|(modifier, _)| self.modifiers.contains(*modifier));
        let prefix: String = held.map(|(_, name)| format!("{name}+")).collect();
        match key {
            Some(key) => format!("{prefix}{key}"),
            None => format!("{prefix}{}", self.key),
        }
    }
}

/// Whether the device is Apple's. It is false until the page, which is asked once, has answered; a
/// component that has called this is then redrawn.
fn is_apple() -> bool {
    #[derive(Clone)]
    struct IsApple(Signal<bool>);

    let IsApple(answer) = try_consume_context().unwrap_or_else(|| {
        let mut answer = Signal::new_in_scope(false, ScopeId::ROOT);
        spawn_forever(async move {
            if let Ok(true) = run_script(KEYBOARD_SCRIPT, true).recv().await {
                answer.set(true);
            }
        });
        provide_root_context(IsApple(answer))
    });
    answer()
}

const KEYBOARD_SCRIPT: &str = include_str!("../../assets/scripts/keyboard.js");

impl fmt::Display for Shortcut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.in_words(&Wording::default()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shortcut_needs_exactly_its_modifiers() {
        let find = Shortcut::letter('f').ctrl();
        let f = Key::Character("f".into());
        assert!(
            find.matches(&f, Modifiers::CONTROL | Modifiers::NUM_LOCK)
                && find.matches(&f, Modifiers::META)
        );
        assert!(
            !find.matches(&f, Modifiers::empty())
                && !find.matches(&f, Modifiers::CONTROL | Modifiers::SHIFT)
        );
        assert_eq!(find.to_string(), "Ctrl+F");
    }

    #[test]
    fn keys_have_their_names_in_other_languages() {
        let keys = Shortcut::new(Key::Delete).ctrl().shift();
        let named = [Wording::german(), Wording::french(), Wording::spanish()]
            .map(|wording| keys.in_words(&wording));
        assert_eq!(named, ["Strg+Umschalt+Entf", "Ctrl+Maj+Suppr", "Ctrl+Mayús+Supr"]);
    }

    #[test]
    fn apple_has_its_own_symbols_order_and_keys() {
        let keys = [
            Shortcut::letter('z').ctrl().shift().alt(),
            Shortcut::new(Key::Delete),
            Shortcut::new(Key::Insert),
            Shortcut::new(Key::F2),
        ];
        assert_eq!(keys.map(|keys| keys.on_apple().in_symbols()), ["⌥⇧⌘Z", "⌘⌫", "⌘I", "F2"]);
    }
}
