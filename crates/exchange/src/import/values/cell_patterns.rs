//! What a cell's text looks like, whatever its header says: a blank, an email, a phone number.

use std::ops::RangeInclusive;

use greenroom_model::{TextShape, WrittenDate};

use super::word_lists::is_among;

const SPREADSHEET_ERRORS: &str = "#N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #ERROR! \
    #NV #BEZUG! #WERT! #VALEUR! #N/D";
/// What people write for no value. Most rows are checked against it, so it is already split.
const PLACEHOLDERS: &[&str] = &[
    "n/a",
    "n.a.",
    "none",
    "(none)",
    "null",
    "nil",
    "nan",
    "nat",
    "unknown",
    "undefined",
    "tba",
    "tbc",
    "tbd",
    "t.b.a.",
    "t.b.c.",
    "t.b.d.",
    "k.a.",
    "keine",
    "unbekannt",
];
const MAX_PLACEHOLDER_BYTES: usize = 9;
const PHONE_DIGITS: RangeInclusive<usize> = 7..=15;
/// A part of a cell with fewer digits is no number of its own: "0221 / 555 0100" is one number.
const MIN_DIGITS_OF_LISTED_PHONE: usize = 8;
const MAX_DATE_DIGITS: usize = 8;
/// What Google's contacts put between the values of one cell.
pub const GOOGLE_SEPARATOR: &str = ":::";

/// Whether the cell is what databases and spreadsheets write where they have no value.
pub fn is_null(cell: &str) -> bool {
    is_spreadsheet_error(cell) || matches!(cell, "NULL" | "\\N" | "(null)")
}

/// Whether the cell is a formula's error, or the `###` of a column that was too narrow.
pub fn is_spreadsheet_error(cell: &str) -> bool {
    let is_hashes = || cell.len() > 2 && cell.bytes().all(|byte| byte == b'#');
    cell.starts_with('#') && (is_among(cell, SPREADSHEET_ERRORS) || is_hashes())
}

/// Whether the cell is what people write for no value. In a name or a note, it may be meant.
pub fn is_placeholder(cell: &str) -> bool {
    cell.len() <= MAX_PLACEHOLDER_BYTES
        && (cell.chars().all(|c| "-–—?.".contains(c))
            || PLACEHOLDERS.iter().any(|word| word.eq_ignore_ascii_case(cell)))
}

/// Whether a spreadsheet has shortened a long number, as to 4.47701E+11, and lost its last digits.
pub fn is_shortened_number(cell: &str) -> bool {
    if !matches!(cell.as_bytes(), [b'1'..=b'9', b'.' | b',', ..]) {
        return false;
    }
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let rest = &cell[2..];
    rest.split_once("E+")
        .or(rest.split_once("e+"))
        .is_some_and(|(fraction, exponent)| is_number(fraction) && is_number(exponent))
}

pub fn has_nonzero_digit(cell: &str) -> bool {
    cell.bytes().any(|byte| matches!(byte, b'1'..=b'9'))
}

fn is_email(text: &str) -> bool {
    let is_host = |host: &str| host.contains('.') && !host.contains('@');
    !text.contains(' ')
        && text.split_once('@').is_some_and(|(user, host)| !user.is_empty() && is_host(host))
}

fn count_digits(text: &str) -> usize {
    text.bytes().filter(u8::is_ascii_digit).count()
}

/// Digits alone could be any number, so a phone number needs a plus or a phone's grouping.
fn is_phone(text: &str) -> bool {
    let digits = count_digits(text);
    let is_american =
        matches!(text.as_bytes(), [_, _, _, b'-' | b'.', _, _, _, b'-' | b'.', _, _, _, _]);
    let is_grouped =
        text.contains([' ', '-', '/', '.']) && (text.starts_with(['0', '(']) || is_american);
    let is_international = text.starts_with('+') && !text.ends_with(".00");
    let is_date =
        || digits <= MAX_DATE_DIGITS && WrittenDate::parse(text).is_ok_and(|date| date.is_whole());
    PHONE_DIGITS.contains(&digits)
        && text.chars().all(|c| c.is_ascii_digit() || "+()-./ \u{a0}".contains(c))
        && (is_international || is_grouped)
        && !is_date()
}

/// Whether the cell holds an email, a phone number, a link or anything else.
pub fn shape(cell: &str) -> TextShape {
    let first =
        |shape| split_values(cell, shape).and_then(|parts| parts.first().copied()).unwrap_or(cell);
    if is_email(first(TextShape::Email)) {
        TextShape::Email
    } else if is_phone(first(TextShape::Phone)) {
        TextShape::Phone
    } else if ["http://", "https://", "www."].iter().any(|start| cell.starts_with(start)) {
        TextShape::Link
    } else {
        TextShape::Plain
    }
}

/// The values of a cell that has more than one of this shape.
pub fn split_values(cell: &str, shape: TextShape) -> Option<Vec<&str>> {
    if !cell.bytes().any(|byte| matches!(byte, b':' | b';' | b',' | b'/' | b'|' | b'\n')) {
        return None;
    }
    let is_whole = |part: &&str| match shape {
        TextShape::Email => is_email(part),
        TextShape::Phone => count_digits(part) >= MIN_DIGITS_OF_LISTED_PHONE,
        _ => false,
    };
    for separator in [GOOGLE_SEPARATOR, ";", ",", "\n", "|", "/"] {
        let parts: Vec<&str> =
            cell.split(separator).map(str::trim).filter(|part| !part.is_empty()).collect();
        if parts.len() > 1 && (separator == GOOGLE_SEPARATOR || parts.iter().all(is_whole)) {
            return Some(parts);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_can_be_nothing_else_is_taken_for_a_phone_number() {
        for phone in
            ["+447700900001", "020 7946 0001", "(555) 010-0100", "555-010-0100", "0221/5550100"]
        {
            assert_eq!(shape(phone), TextShape::Phone, "{phone}");
        }
        for other in [
            "0012345678",
            "01.02.2027",
            "2027-03-12",
            "1 250 000",
            "+12500.00",
            "123-45-6789",
            "01067",
        ] {
            assert_eq!(shape(other), TextShape::Plain, "{other}");
        }
    }

    #[test]
    fn a_cell_is_split_only_where_each_part_is_whole() {
        assert_eq!(
            split_values("a@x.org; b@x.org", TextShape::Email).unwrap(),
            ["a@x.org", "b@x.org"]
        );
        assert_eq!(
            split_values("020 7946 0001 / 07700 900001", TextShape::Phone).unwrap().len(),
            2
        );
        assert_eq!(split_values("0221 / 555 0100", TextShape::Phone), None);
        assert_eq!(split_values("a@x.org, ask for Ada", TextShape::Email), None);
    }
}
