use std::fmt;

use dioxus::{
    core::{provide_root_context, spawn_forever},
    prelude::*,
};

use crate::{Wording, script};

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
        let is = |keys: &Self| keys.matches(&event.key(), event.modifiers());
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
            true => self.on_apple().joined(["Meta", "Alt", "Shift"]),
            false => self.joined(["Control", "Alt", "Shift"]),
        }
    }

    pub(crate) fn worded(&self, wording: &Wording) -> String {
        if is_apple() { self.on_apple().in_symbols() } else { self.in_words(wording) }
    }

    fn in_words(&self, wording: &Wording) -> String {
        self.joined([&wording.ctrl, &wording.alt, &wording.shift])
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

    fn joined(&self, names: [&str; 3]) -> String {
        let modifiers =
            [Modifiers::CONTROL, Modifiers::ALT, Modifiers::SHIFT].into_iter().zip(names);
        let held = modifiers.filter(|(modifier, _)| self.modifiers.contains(*modifier));
        held.map(|(_, name)| format!("{name}+")).collect::<String>() + &self.key.to_string()
    }
}

/// The page is asked once, and whoever asks here is drawn again if it says yes.
fn is_apple() -> bool {
    #[derive(Clone)]
    struct IsApple(Signal<bool>);

    let IsApple(known) = try_consume_context().unwrap_or_else(|| {
        let mut known = Signal::new_in_scope(false, ScopeId::ROOT);
        spawn_forever(async move {
            if let Ok(true) = script::run(KEYBOARD, true).recv().await {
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
