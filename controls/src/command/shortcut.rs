use std::fmt;

use dioxus::prelude::*;

use crate::Wording;

/// A key, perhaps with modifiers.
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

    /// The value for `aria-keyshortcuts`.
    pub(crate) fn aria(&self) -> String {
        self.joined(["Control", "Alt", "Shift"])
    }

    pub(crate) fn worded(&self, wording: &Wording) -> String {
        self.joined([&wording.ctrl, &wording.alt, &wording.shift])
    }

    fn joined(&self, names: [&str; 3]) -> String {
        let modifiers =
            [Modifiers::CONTROL, Modifiers::ALT, Modifiers::SHIFT].into_iter().zip(names);
        let held = modifiers.filter(|(modifier, _)| self.modifiers.contains(*modifier));
        held.map(|(_, name)| format!("{name}+")).collect::<String>() + &self.key.to_string()
    }
}

impl fmt::Display for Shortcut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.worded(&Wording::default()))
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
}
