//! What a cell looks like, whatever its header says.

use greenroom_model::{Shape, WrittenDate};

use super::headers::is_among;

/// What databases and spreadsheets write where they have no value.
pub fn is_void(cell: &str) -> bool {
    is_error(cell) || matches!(cell, "NULL" | "\\N" | "(null)")
}

pub fn is_error(cell: &str) -> bool {
    const ERRORS: &str = "#N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #ERROR! #NV #BEZUG! #WERT! #VALEUR! #N/D";
    cell.starts_with('#')
        && (is_among(cell, ERRORS) || cell.len() > 2 && cell.bytes().all(|byte| byte == b'#'))
}

/// What people write where they have none. In a name or a note, it may be meant.
pub fn is_placeholder(cell: &str) -> bool {
    const WORDS: &str = "n/a n.a. none (none) null nil nan nat unknown undefined tba tbc tbd t.b.a. t.b.c. t.b.d. k.a. keine unbekannt";
    cell.len() < 10
        && (cell.chars().all(|c| "-–—?.".contains(c))
            || WORDS.split(' ').any(|word| word.eq_ignore_ascii_case(cell)))
}

/// A long number that a spreadsheet has shortened, such as 4.47701E+11. Its last figures are gone.
pub fn is_spoiled(cell: &str) -> bool {
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    matches!(cell.as_bytes(), [b'1'..=b'9', b'.' | b',', ..])
        && cell[2..]
            .split_once("E+")
            .or(cell[2..].split_once("e+"))
            .is_some_and(|(a, b)| is_number(a) && is_number(b))
}

fn is_email(text: &str) -> bool {
    let is_host = |host: &str| host.contains('.') && !host.contains('@');
    !text.contains(' ')
        && text.split_once('@').is_some_and(|(own, host)| !own.is_empty() && is_host(host))
}

fn figures(text: &str) -> usize {
    text.bytes().filter(u8::is_ascii_digit).count()
}

/// Figures alone could be any number, so it takes a plus or the grouping of a phone's.
fn is_phone(text: &str) -> bool {
    let is_grouped = text.contains([' ', '-', '/', '.'])
        && (text.starts_with(['0', '('])
            || matches!(text.as_bytes(), [_, _, _, b'-' | b'.', _, _, _, b'-' | b'.', _, _, _, _]));
    (7..=15).contains(&figures(text))
        && text.chars().all(|c| c.is_ascii_digit() || "+()-./ \u{a0}".contains(c))
        && (text.starts_with('+') && !text.ends_with(".00") || is_grouped)
        && !(figures(text) <= 8 && WrittenDate::parse(text).is_ok_and(|date| date.is_whole()))
}

pub fn shape(cell: &str) -> Shape {
    let first =
        |shape| several(cell, shape).and_then(|parts| parts.first().copied()).unwrap_or(cell);
    match cell {
        _ if is_email(first(Shape::Email)) => Shape::Email,
        _ if is_phone(first(Shape::Phone)) => Shape::Phone,
        _ if ["http://", "https://", "www."].iter().any(|start| cell.starts_with(start)) => {
            Shape::Link
        }
        _ => Shape::Plain,
    }
}

/// The values of a cell that has more than one. Google puts ` ::: ` between them.
pub fn several(cell: &str, shape: Shape) -> Option<Vec<&str>> {
    if !cell.bytes().any(|byte| matches!(byte, b':' | b';' | b',' | b'/' | b'|' | b'\n')) {
        return None;
    }
    let split = |between: &str| {
        let parts: Vec<&str> =
            cell.split(between).map(str::trim).filter(|part| !part.is_empty()).collect();
        let is_one = |part: &&str| match shape {
            _ if between == ":::" => true,
            Shape::Email => is_email(part),
            // "0221 / 555 0100" is one.
            Shape::Phone => figures(part) >= 8,
            _ => false,
        };
        (parts.len() > 1 && parts.iter().all(is_one)).then_some(parts)
    };
    [":::", ";", ",", "\n", "|", "/"].into_iter().find_map(split)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_can_be_nothing_else_is_taken_for_a_phone_number() {
        for phone in
            ["+447700900001", "020 7946 0001", "(555) 010-0100", "555-010-0100", "0221/5550100"]
        {
            assert_eq!(shape(phone), Shape::Phone, "{phone}");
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
            assert_eq!(shape(other), Shape::Plain, "{other}");
        }
    }

    #[test]
    fn a_cell_is_split_only_where_each_part_is_whole() {
        assert_eq!(several("a@x.org; b@x.org", Shape::Email).unwrap(), ["a@x.org", "b@x.org"]);
        assert_eq!(several("020 7946 0001 / 07700 900001", Shape::Phone).unwrap().len(), 2);
        assert_eq!(several("0221 / 555 0100", Shape::Phone), None);
        assert_eq!(several("a@x.org, ask for Ada", Shape::Email), None);
    }
}
