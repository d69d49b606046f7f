use std::fmt;

use dioxus::{
    core::{provide_root_context, spawn_forever},
    prelude::*,
};

use crate::{
    Wording,
    platform::{intended_key, run_script},
};

/// A key, perhaps with modifiers.
///
/// On Apple's devices it is shown with ⌘, ⌥ and ⇧. Their keyboards lack Insert and Delete, for which
/// ⌘I and ⌘⌫ stand there.
#[derive(Clone, Debug, PartialEq)]
pub struct Shortcut {
    key: Key,
    modifiers: Modifiers,
}

impl Shortcut {
    /// The key alone.
    pub fn new(key: Key) -> Self {
        Self { key, modifiers: Modifiers::empty() }
    }

    /// A letter, in either case.
    pub fn letter(letter: char) -> Self {
        Self::new(Key::Character(letter.to_uppercase().collect()))
    }

    /// With Ctrl, or the Command key of a Mac.
    pub fn ctrl(self) -> Self {
        Self { modifiers: self.modifiers | Modifiers::CONTROL, ..self }
    }

    /// With Shift.
    pub fn shift(self) -> Self {
        Self { modifiers: self.modifiers | Modifiers::SHIFT, ..self }
    }

    /// With Alt.
    pub fn alt(self) -> Self {
        Self { modifiers: self.modifiers | Modifiers::ALT, ..self }
    }

    /// Whether this key with exactly these modifiers is the shortcut.
    pub fn matches(&self, key: &Key, modifiers: Modifiers) -> bool {
        let mut held = modifiers & (Modifiers::CONTROL | Modifiers::SHIFT | Modifiers::ALT);
        if modifiers.meta() {
            held |= Modifiers::CONTROL;
        }
        held == self.modifiers
            && match (key, &self.key) {
                (Key::Character(typed), Key::Character(own)) => {
                    typed.to_uppercase() == own.to_uppercase()
                }
                _ => *key == self.key,
            }
    }

    /// Whether the event is this shortcut, or what stands for it on this device.
    pub(crate) fn is_pressed(&self, event: &KeyboardEvent) -> bool {
        let is = |keys: &Self| {
            [event.key(), intended_key(event)]
                .iter()
                .any(|key| keys.matches(key, event.modifiers()))
        };
        is(self) || event.modifiers().meta() && is_apple() && is(&self.on_apple())
    }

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
        match is_apple() {
            true => self.on_apple().joined(["Meta", "Alt", "Shift"], None),
            false => self.joined(["Control", "Alt", "Shift"], None),
        }
    }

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
        held.concat()
            + &match &self.key {
                Key::Backspace => "⌫".to_owned(),
                Key::Enter => "↩".to_owned(),
                other => other.to_string(),
            }
    }

    fn joined(&self, names: [&str; 3], key: Option<&str>) -> String {
        let modifiers =
            [Modifiers::CONTROL, Modifiers::ALT, Modifiers::SHIFT].into_iter().zip(names);
        let held = modifiers.filter(|(modifier, _)| self.modifiers.contains(*modifier));
        held.map(|(_, name)| format!("{name}+")).collect::<String>()
            + &key.map_or_else(|| self.key.to_string(), str::to_owned)
    }
}

/// The page is asked once, and whoever asks here is drawn again if it says yes.
fn is_apple() -> bool {
    #[derive(Clone)]
    struct IsApple(Signal<bool>);

    let IsApple(known) = try_consume_context().unwrap_or_else(|| {
        let mut known = Signal::new_in_scope(false, ScopeId::ROOT);
        spawn_forever(async move {
            if let Ok(true) = run_script(KEYBOARD, true).recv().await {
                known.set(true);
            }
        });
        provide_root_context(IsApple(known))
    });
    known()
}

const KEYBOARD: &str = include_str!("../../assets/keyboard.js");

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
        let (find, f) = (Shortcut::letter('f').ctrl(), Key::Character("f".into()));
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
