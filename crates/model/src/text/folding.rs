//! The forms in which text is sorted and searched.
//!
//! A book stores the results of [`fold`] and [`natural`], so a change to either needs a migration,
//! in which the store renews the keys.

use unicode_normalization::char::is_combining_mark;

/// Text without case, accents or repeated spaces: the form in which it is sorted and searched.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    if text.is_ascii() {
        for c in text.chars() {
            push_folded(&mut folded, c.to_ascii_lowercase());
        }
    } else {
        for c in decomposed(text).flat_map(char::to_lowercase) {
            match (folded.chars().next_back(), c) {
                // й, ў and ї are letters of their own, though Unicode takes them apart.
                (Some('и'), '\u{306}') => replace_last(&mut folded, 'й'),
                (Some('у'), '\u{306}') => replace_last(&mut folded, 'ў'),
                (Some('і'), '\u{308}') => replace_last(&mut folded, 'ї'),
                _ if is_accent(c) => {}
                _ if is_combining_mark(c) => folded.push(c),
                _ => push_folded(&mut folded, c),
            }
        }
    }
    folded.truncate(folded.trim_end().len());
    folded
}

/// Text in Unicode's form NFKD. On the web the browser does this, since our own tables would add 40
/// kB to the page.
fn decomposed(text: &str) -> impl Iterator<Item = char> {
    #[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
    return String::from(js_sys::JsString::from(text).normalize("NFKD"))
        .chars()
        .collect::<Vec<_>>()
        .into_iter();
    #[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
    unicode_normalization::UnicodeNormalization::nfkd(text)
}

/// Whether `c` is a mark that people leave off. Other marks, such as the vowel signs of Hindi and
/// Thai and the voicing marks of Japanese, make another word.
fn is_accent(c: char) -> bool {
    is_combining_mark(c)
        && matches!(c,
            '\u{300}'..='\u{489}' | '\u{1ab0}'..='\u{1aff}'
            | '\u{1dc0}'..='\u{1dff}' | '\u{20d0}'..='\u{20ff}'
            // The vowel points of Hebrew, Arabic and Syriac.
            | '\u{591}'..='\u{74a}'
            // Variation selectors, which choose a character's shape.
            | '\u{fe00}'..='\u{fe2f}' | '\u{e0100}'..='\u{e01ef}')
}

fn replace_last(folded: &mut String, letter: char) {
    folded.pop();
    folded.push(letter);
}

fn push_folded(folded: &mut String, c: char) {
    match c {
        _ if c.is_whitespace() || c.is_control() => push_space(folded),
        _ if c.is_ascii() => folded.push(c),
        // Letters that Unicode does not take apart into a base and an accent.
        'ß' => folded.push_str("ss"),
        'æ' => folded.push_str("ae"),
        'œ' => folded.push_str("oe"),
        'þ' => folded.push_str("th"),
        'ø' => folded.push('o'),
        'ł' => folded.push('l'),
        'đ' | 'ð' => folded.push('d'),
        'ħ' => folded.push('h'),
        'ı' => folded.push('i'),
        'ς' => folded.push('σ'),
        '‘' | '’' | '‚' | 'ʼ' => folded.push('\''),
        '“' | '”' | '„' | '«' | '»' => folded.push('"'),
        '\u{2010}'..='\u{2015}' | '−' => folded.push('-'),
        // Invisible characters, such as the soft hyphen.
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{feff}' => {}
        _ if c.is_alphanumeric() => folded.push(c),
        // The search index splits words at ASCII only, so any other sign is set apart by spaces.
        _ => {
            push_space(folded);
            folded.push(c);
            folded.push(' ');
        }
    }
}

/// Appends a space, unless that would lead the text or repeat a space.
fn push_space(folded: &mut String) {
    if !folded.is_empty() && !folded.ends_with(' ') {
        folded.push(' ');
    }
}

/// Text without case, accents, spaces or punctuation.
pub fn squashed(text: &str) -> String {
    fold(text).chars().filter(|c| c.is_alphanumeric()).collect()
}

/// The words of folded text, split exactly as SQLite's `ascii` tokenizer splits them.
pub fn words(folded: &str) -> impl Iterator<Item = &str> {
    folded
        .split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
}

/// Folded text with each run of digits preceded by its length, so that 2 sorts before 10.
pub fn natural(folded: &str) -> String {
    let mut key = String::with_capacity(folded.len() + 2);
    let mut rest = folded;
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let (before, digits) = rest.split_at(start);
        let length = digits.bytes().take_while(u8::is_ascii_digit).count();
        key.push_str(before);
        // A 9 for every nine digits and then the remainder, so that long lengths sort too.
        key.extend(std::iter::repeat_n('9', length / 9));
        key.push(char::from(b'0' + (length % 9) as u8));
        key.push_str(&digits[..length]);
        rest = &digits[length..];
    }
    key + rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn folding_drops_case_accents_and_extra_space() {
        for (text, folded) in [
            ("  Émile   Zola ", "emile zola"),
            ("E\u{301}mile", "emile"),
            ("Søren Łódź Größe", "soren lodz grosse"),
            ("İSTANBUL ıs", "istanbul is"),
            ("O’Neill–Smith", "o'neill-smith"),
            ("ΟΔΌΣ οδός", "οδοσ οδοσ"),
            ("京都ホール", "京都ホール"),
        ] {
            assert_eq!(fold(text), folded);
        }
    }

    #[test]
    fn marks_that_make_another_word_are_kept_and_stay_in_their_word() {
        for (one, other) in
            [("राम", "रीमा"), ("กิน", "กัน"), ("かき", "かぎ"), ("கலா", "கிலோ"), ("мой", "мои")]
        {
            assert_ne!(fold(one), fold(other));
            assert_eq!(words(&fold(other)).count(), 1, "{other}");
        }
        for (pointed, plain) in
            [("مُحَمَّد", "محمد"), ("שָׁלוֹם", "שלום"), ("Пётр", "петр"), ("ｶﾞ", "ガ"), ("ЙОД", "йод")]
        {
            assert_eq!(fold(pointed), fold(plain));
        }
    }

    #[test]
    fn signs_and_punctuation_end_a_word() {
        let folded = fold("★Star AC/DC «Zoë»");
        assert_eq!(words(&folded).collect::<Vec<_>>(), ["★", "star", "ac", "dc", "zoe"]);
    }

    #[test]
    fn numbers_in_codes_sort_by_size() {
        let sorted = ["2", "10", "999999999", "1000000000", "a", "c2", "c2b", "c10"];
        assert!(sorted.map(natural).is_sorted());
    }
}
