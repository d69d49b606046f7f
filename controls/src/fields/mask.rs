//! What each key does to masked text. Plain Rust.

use std::ops::Range;

const BLANK: char = '_';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum MaskPosition {
    Fixed(char),
    Digit,
    /// With whether it is made a capital.
    Letter(bool),
    Either(bool),
}

impl MaskPosition {
    fn take(self, typed: char) -> Option<char> {
        let cased = |capital| if capital { typed.to_uppercase().next() } else { Some(typed) };
        match self {
            Self::Digit if typed.is_ascii_digit() => Some(typed),
            Self::Letter(capital) if typed.is_alphabetic() => cased(capital),
            Self::Either(capital) if typed.is_alphanumeric() => cased(capital),
            _ => None,
        }
    }

    fn blank(self) -> char {
        if let Self::Fixed(fixed) = self { fixed } else { BLANK }
    }

    fn is_open(self) -> bool {
        !matches!(self, Self::Fixed(_))
    }
}

/// The shape of a field's text. A pattern converts to one.
///
/// | In a pattern | Stands for |
/// | --- | --- |
/// | `0` | a digit |
/// | `L` | a letter |
/// | `A` | a letter or a digit |
/// | `>` | nothing; the letters after it are made capitals |
/// | `\` | the next character itself |
/// | anything else | itself |
///
/// ```
/// let mask = greenroom_controls::Mask::new("(000) 0000");
/// assert_eq!(mask.format("0301"), "(030) 1___");
/// assert!(!mask.is_complete("(030) 1___"));
/// assert_eq!(mask.entered("(030) 1234"), "0301234");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mask(Vec<MaskPosition>);

/// What the user did, to the characters that were selected.
#[derive(Clone, Debug, serde::Deserialize)]
pub(super) enum Keystroke {
    Insert(String),
    Backspace,
    Delete,
}

impl Mask {
    /// Reads a pattern.
    pub fn new(pattern: &str) -> Self {
        let (mut positions, mut capitals, mut pattern) = (Vec::new(), false, pattern.chars());
        while let Some(sign) = pattern.next() {
            match sign {
                '0' => positions.push(MaskPosition::Digit),
                'L' => positions.push(MaskPosition::Letter(capitals)),
                'A' => positions.push(MaskPosition::Either(capitals)),
                '>' => capitals = true,
                '\\' => positions.extend(pattern.next().map(MaskPosition::Fixed)),
                fixed => positions.push(MaskPosition::Fixed(fixed)),
            }
        }
        Self(positions)
    }

    /// Any text as the field shows it: `_` where a character is missing, or nothing if all are.
    pub fn format(&self, text: &str) -> String {
        self.edit("", 0..0, &Keystroke::Insert(text.to_owned())).0
    }

    /// Whether no character is missing.
    pub fn is_complete(&self, text: &str) -> bool {
        self.entered(text).chars().count()
            == self.0.iter().filter(|position| position.is_open()).count()
    }

    /// What was typed, without the mask's own characters.
    pub fn entered(&self, text: &str) -> String {
        self.0
            .iter()
            .zip(self.format(text).chars())
            .filter_map(|(position, typed)| position.take(typed))
            .collect()
    }

    pub(super) fn blank(&self) -> String {
        self.0.iter().map(|position| position.blank()).collect()
    }

    /// The text and the caret after a stroke. Characters are overwritten, and never move along.
    pub(super) fn edit(
        &self,
        text: &str,
        selected: Range<usize>,
        stroke: &Keystroke,
    ) -> (String, usize) {
        let (positions, end) = (&self.0, self.0.len());
        let mut letters: Vec<char> =
            text.chars().chain(self.blank().chars().skip(text.chars().count())).take(end).collect();
        let open_from = |from: usize| (from..end).find(|at| positions[*at].is_open());
        let mut caret = selected.start.min(end);
        let cleared = match stroke {
            _ if !selected.is_empty() => caret..selected.end.min(end),
            Keystroke::Insert(_) => caret..caret,
            Keystroke::Delete => open_from(caret).map_or(caret..caret, |at| at..at + 1),
            Keystroke::Backspace => (0..caret)
                .rfind(|at| positions[*at].take(letters[*at]).is_some())
                .map_or(caret..caret, |at| at..at + 1),
        };
        caret = cleared.start;
        cleared.for_each(|at| letters[at] = positions[at].blank());
        if let Keystroke::Insert(typed) = stroke {
            for typed in typed.chars() {
                let open = open_from(caret);
                // Pasted text has the mask's own characters too, of which some may be digits.
                if positions.get(caret) == Some(&MaskPosition::Fixed(typed)) {
                    caret += 1;
                } else if let Some((at, taken)) = open.and_then(|at| {
                    Some((at, positions[at].take(typed).or((typed == BLANK).then_some(BLANK))?))
                }) {
                    (letters[at], caret) = (taken, at + 1);
                }
            }
            caret = open_from(caret).unwrap_or(end);
        }
        let text: String = letters.into_iter().collect();
        if text == self.blank() { (String::new(), 0) } else { (text, caret) }
    }
}

impl From<&str> for Mask {
    fn from(pattern: &str) -> Self {
        Self::new(pattern)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn keys_skip_what_is_fixed_and_refuse_what_does_not_fit() {
        let mask = Mask::new("+44 >LL-00");
        let type_in = |(text, caret): (String, usize), key: char| {
            mask.edit(&text, caret..caret, &Keystroke::Insert(key.into()))
        };
        assert_eq!("1ab?x7".chars().fold(Default::default(), type_in), ("+44 AB-7_".to_owned(), 8));
        assert_eq!(
            mask.edit("+44 AB-7_", 7..7, &Keystroke::Backspace),
            ("+44 A_-7_".to_owned(), 5)
        );
        assert_eq!(mask.edit("+44 AB-7_", 6..6, &Keystroke::Delete), ("+44 AB-__".to_owned(), 7));
        assert_eq!(mask.edit("+44 AB-7_", 0..9, &Keystroke::Delete), (String::new(), 0));
    }

    #[test]
    fn a_pasted_prefix_is_not_taken_for_digits() {
        let mask = Mask::new("+44 0000");
        assert_eq!(["+44 4412", "4412"].map(|text| mask.format(text)), ["+44 4412"; 2]);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn any_stroke_leaves_text_that_fits(pattern in "[0LA>( é-]{0,8}", text in "[1aß_( é-]{0,9}", start in 0_usize..12, length in 0_usize..4, typed in "[2bİ_ -]{0,3}") {
            let mask = Mask::new(&pattern);
            for stroke in [Keystroke::Insert(typed), Keystroke::Backspace, Keystroke::Delete] {
                let (edited, caret) = mask.edit(&mask.format(&text), start..start + length, &stroke);
                prop_assert!(caret <= edited.chars().count());
                prop_assert!(edited.is_empty() || edited.chars().count() == mask.0.len());
                prop_assert_eq!(mask.format(&edited), edited);
            }
        }
    }
}
