//! Masks, and what each keystroke does to masked text.

use std::ops::Range;

/// What the field shows where a character is still missing.
const BLANK: char = '_';

/// What a mask allows at one position of the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum MaskPosition {
    /// A character of the mask itself, which cannot be edited.
    Fixed(char),
    Digit,
    Letter {
        capital: bool,
    },
    LetterOrDigit {
        capital: bool,
    },
}

impl MaskPosition {
    /// The character to store if `typed` is allowed here.
    fn accept(self, typed: char) -> Option<char> {
        let cased = |capital| if capital { typed.to_uppercase().next() } else { Some(typed) };
        match self {
            Self::Digit if typed.is_ascii_digit() => Some(typed),
            Self::Letter { capital } if typed.is_alphabetic() => cased(capital),
            Self::LetterOrDigit { capital } if typed.is_alphanumeric() => cased(capital),
            _ => None,
        }
    }

    fn blank(self) -> char {
        if let Self::Fixed(fixed) = self { fixed } else { BLANK }
    }

    fn is_editable(self) -> bool {
        !matches!(self, Self::Fixed(_))
    }
}

/// The shape of a [`MaskedTextBox`](crate::MaskedTextBox)'s text. A pattern string converts into a
/// mask.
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

/// An edit by the user, which applies to the selected characters or at the caret.
#[derive(Clone, Debug, serde::Deserialize)]
pub(super) enum Keystroke {
    Insert(String),
    Backspace,
    Delete,
}

impl Mask {
    /// Makes a mask from a pattern. [`Mask`] lists the pattern's characters.
    pub fn new(pattern: &str) -> Self {
        let mut positions = Vec::new();
        let mut capital = false;
        let mut pattern = pattern.chars();
        while let Some(sign) = pattern.next() {
            match sign {
                '0' => positions.push(MaskPosition::Digit),
                'L' => positions.push(MaskPosition::Letter { capital }),
                'A' => positions.push(MaskPosition::LetterOrDigit { capital }),
                '>' => capital = true,
                '\\' => positions.extend(pattern.next().map(MaskPosition::Fixed)),
                fixed => positions.push(MaskPosition::Fixed(fixed)),
            }
        }
        Self(positions)
    }

    /// Fits any text to the mask, as the field shows it. A missing character is `_`, and the result
    /// is empty if all are missing.
    pub fn format(&self, text: &str) -> String {
        self.edit("", 0..0, &Keystroke::Insert(text.to_owned())).0
    }

    /// Whether `text` fills every position of the mask.
    pub fn is_complete(&self, text: &str) -> bool {
        self.entered(text).chars().count()
            == self.0.iter().filter(|position| position.is_editable()).count()
    }

    /// The characters that the user entered in `text`, without the mask's own.
    pub fn entered(&self, text: &str) -> String {
        self.0
            .iter()
            .zip(self.format(text).chars())
            .filter_map(|(position, typed)| position.accept(typed))
            .collect()
    }

    /// The field's text while nothing is entered, such as `(___) ____`.
    pub(super) fn blank(&self) -> String {
        self.0.iter().map(|position| position.blank()).collect()
    }

    /// Applies a keystroke, and returns the new text and caret. Characters are overwritten, and
    /// never shift along.
    pub(super) fn edit(
        &self,
        text: &str,
        selected: Range<usize>,
        stroke: &Keystroke,
    ) -> (String, usize) {
        let positions = &self.0;
        let end = self.0.len();
        let mut letters: Vec<char> =
            text.chars().chain(self.blank().chars().skip(text.chars().count())).take(end).collect();
        let next_editable = |from: usize| (from..end).find(|at| positions[*at].is_editable());
        let mut caret = selected.start.min(end);
        let cleared = match stroke {
            _ if !selected.is_empty() => caret..selected.end.min(end),
            Keystroke::Insert(_) => caret..caret,
            Keystroke::Delete => next_editable(caret).map_or(caret..caret, |at| at..at + 1),
            Keystroke::Backspace => (0..caret)
                .rfind(|at| positions[*at].accept(letters[*at]).is_some())
                .map_or(caret..caret, |at| at..at + 1),
        };
        caret = cleared.start;
        for at in cleared {
            letters[at] = positions[at].blank();
        }
        if let Keystroke::Insert(typed) = stroke {
            for typed in typed.chars() {
                // Pasted text may include the mask's fixed characters, even digits. Skip those.
                if positions.get(caret) == Some(&MaskPosition::Fixed(typed)) {
                    caret += 1;
                    continue;
                }
                let Some(at) = next_editable(caret) else { continue };
                let accepted =
                    if typed == BLANK { Some(BLANK) } else { positions[at].accept(typed) };
                if let Some(accepted) = accepted {
                    letters[at] = accepted;
                    caret = at + 1;
                }
            }
            caret = next_editable(caret).unwrap_or(end);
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
        fn any_stroke_leaves_text_that_fits(
            pattern in "[0LA>( é-]{0,8}",
            text in "[1aß_( é-]{0,9}",
            start in 0_usize..12,
            length in 0_usize..4,
            typed in "[2bİ_ -]{0,3}",
        ) {
            let mask = Mask::new(&pattern);
            for stroke in [Keystroke::Insert(typed), Keystroke::Backspace, Keystroke::Delete] {
                let (edited, caret) =
                    mask.edit(&mask.format(&text), start..start + length, &stroke);
                prop_assert!(caret <= edited.chars().count());
                prop_assert!(edited.is_empty() || edited.chars().count() == mask.0.len());
                prop_assert_eq!(mask.format(&edited), edited);
            }
        }
    }
}
