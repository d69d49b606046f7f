//! Normalising typed text, so that the digits of any script can be parsed.

use crate::platform::decomposed;

/// The zero of each script in Unicode's basic plane, and of Adlam. A script's other digits follow
/// its zero.
const ZEROS: [u32; 36] = [
    0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6,
    0xe50, 0xed0, 0xf20, 0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0, 0x1a80, 0x1a90, 0x1b50,
    0x1bb0, 0x1c40, 0x1c50, 0xa620, 0xa8d0, 0xa900, 0xa9d0, 0xa9f0, 0xaa50, 0xabf0, 0x1e950,
];

/// The Arabic letter mark, and the left-to-right and right-to-left marks.
const DIRECTION_MARKS: [char; 3] = ['\u{61c}', '\u{200e}', '\u{200f}'];

/// Puts text in lower case, with 0 to 9 for any script's digits, narrow forms for wide ones, and no
/// direction marks.
pub fn normalised(text: &str) -> String {
    let ascii_digit = |letter: char| {
        ZEROS.iter().find_map(|zero| char::from_digit(u32::from(letter).checked_sub(*zero)?, 10))
    };
    decomposed(text)
        .filter(|mark| !DIRECTION_MARKS.contains(mark))
        .map(|letter| ascii_digit(letter).unwrap_or(letter))
        .flat_map(char::to_lowercase)
        .collect()
}
