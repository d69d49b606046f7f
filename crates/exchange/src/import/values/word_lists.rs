//! Comparing text with lists of known words. A list is one string, with spaces between its words.

use greenroom_model::text::squashed;

/// A header as it is compared: [`squashed`], and without what is in brackets, such as a unit.
pub fn header_key(header: &str) -> String {
    squashed(header.split(['(', '[']).find(|part| !part.trim().is_empty()).unwrap_or_default())
}

/// Whether the word is one of the list's.
pub fn is_among(word: &str, list: &str) -> bool {
    // Most words are nowhere in the list, and searching it is much quicker than splitting it.
    !word.is_empty() && list.contains(word) && list.split_whitespace().any(|other| other == word)
}

/// Whether any word of the list occurs in the header, even as a part of a longer word.
pub fn mentions(header: &str, list: &str) -> bool {
    let header = squashed(header);
    list.split_whitespace().any(|word| header.contains(word))
}
