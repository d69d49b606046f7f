//! The languages whose alphabets have letters that others take for accented ones.

use unicode_normalization::UnicodeNormalization;

use super::text::fold;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Alphabet {
    #[default]
    Plain,
    /// Norwegian too.
    Danish,
    Polish,
    Spanish,
    Swedish,
}

impl Alphabet {
    /// Parts a key's two halves, and sorts before any letter.
    pub const SEAM: char = '\u{1}';

    /// Each letter with what stands for it. The click letters sort after z, and folding leaves them alone.
    fn letters(self) -> &'static [(&'static str, &'static str)] {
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
        if self == Self::Plain || text.is_ascii() && self != Self::Danish {
            return fold(text);
        }
        let lower = text.nfc().collect::<String>().to_lowercase();
        fold(
            &self.letters().iter().fold(lower, |text, (letter, place)| text.replace(letter, place)),
        )
    }

    /// What a book stores beside a text: its order and, where that differs, its folded form too.
    ///
    /// So a plain index sorts it, and a search finds Åberg by "aberg" in any alphabet.
    pub fn key(self, text: &str) -> String {
        let order = self.order(text);
        match (self != Self::Plain).then(|| fold(text)) {
            Some(folded) if folded != order => format!("{order}{}{folded}", Self::SEAM),
            _ => order,
        }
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
        assert_eq!(Swedish.key("Åberg").split_once(Alphabet::SEAM).unwrap().1, "aberg");
    }
}
