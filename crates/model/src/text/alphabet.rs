//! Sorting in the languages whose alphabets have letters that others take for accented ones.

use unicode_normalization::UnicodeNormalization;

use super::folding::fold;

/// The order of letters by which a book sorts text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Alphabet {
    #[default]
    Plain,
    /// Danish and Norwegian.
    Danish,
    Polish,
    Spanish,
    Swedish,
}

impl Alphabet {
    /// Separates the two halves of a [key](Self::key), and sorts before any letter.
    pub const KEY_SEPARATOR: char = '\u{1}';

    /// Each of the alphabet's own letters, with the text that stands for it in a sort. The
    /// stand-ins use click letters, which sort after z and which folding leaves alone.
    fn sort_substitutes(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::Plain => &[],
            Self::Danish => &[
                ("æ", "ǀ"),
                ("ä", "ǀ"),
                ("ø", "ǁ"),
                ("ö", "ǁ"),
                ("å", "ǂ"),
                ("aa", "ǂ"),
                ("ü", "y"),
            ],
            Self::Polish => &[
                ("ą", "aǀ"),
                ("ć", "cǀ"),
                ("ę", "eǀ"),
                ("ł", "lǀ"),
                ("ń", "nǀ"),
                ("ó", "oǀ"),
                ("ś", "sǀ"),
                ("ź", "zǀ"),
                ("ż", "zǁ"),
            ],
            Self::Spanish => &[("ñ", "nǀ")],
            Self::Swedish => {
                &[("å", "ǀ"), ("ä", "ǁ"), ("æ", "ǁ"), ("ö", "ǂ"), ("ø", "ǂ"), ("ü", "y")]
            }
        }
    }

    /// Text in the form whose bytes sort as this alphabet does.
    pub fn order(self, text: &str) -> String {
        // Danish alone has a letter that is written in ASCII: "aa".
        if self == Self::Plain || (text.is_ascii() && self != Self::Danish) {
            return fold(text);
        }
        let mut sortable = text.nfc().collect::<String>().to_lowercase();
        for (letter, substitute) in self.sort_substitutes() {
            sortable = sortable.replace(letter, substitute);
        }
        fold(&sortable)
    }

    /// What a book stores beside a text: its order and, where that differs, its folded form too.
    ///
    /// So a plain index sorts it, and a search finds Åberg by "aberg" in any alphabet.
    pub fn key(self, text: &str) -> String {
        let order = self.order(text);
        if self == Self::Plain {
            return order;
        }
        let folded = fold(text);
        if folded == order { order } else { format!("{order}{}{folded}", Self::KEY_SEPARATOR) }
    }
}

#[cfg(test)]
mod tests {
    use super::{Alphabet::*, *};

    #[test]
    fn each_alphabet_has_its_own_order() {
        for (alphabet, names) in [
            (Plain, "Åberg Adam Ängel Öst Otto Zorn"),
            (Swedish, "Adam Berg Björk Bo Otto Zorn Åberg A\u{308}ngel Öst"),
            (Danish, "Adam Zorn Ærø Ørsted Åby Aarhus"),
            (Polish, "Lutek Łabędź Maj Zych Źrebak Żak"),
            (Spanish, "Muñoz Nuria Ñandú Oca"),
        ] {
            assert!(names.split(' ').map(|name| alphabet.key(name)).is_sorted(), "{names}");
        }
        assert!(Swedish.key("Åke") < Swedish.key("Åke Berg"));
    }

    #[test]
    fn a_key_ends_in_the_folded_text() {
        assert_eq!(Swedish.key("Émile"), "emile");
        assert_eq!(Swedish.key("Åberg").split_once(Alphabet::KEY_SEPARATOR).unwrap().1, "aberg");
    }
}
