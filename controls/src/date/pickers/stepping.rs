//! The arrow keys, which step the part of a date or time that holds the caret.

use std::rc::Rc;

use chrono::{Datelike, NaiveDate};
use dioxus::prelude::*;

use super::typed_value::TypedValue;
use crate::{
    DateBounds, Month,
    platform::{Script, use_script},
};

/// The pieces of a value's text, each with its pattern letter, such as `d` for the day.
type TextParts = Vec<(char, String)>;

/// Whether a pattern letter is a day, month, year, hour, minute or AM/PM, and not a separator.
fn is_part(letter: char) -> bool {
    "dMyhma".contains(letter)
}

/// Each part's letter and where it starts and ends, in the UTF-16 units that a caret counts.
fn spans(parts: &TextParts) -> impl Iterator<Item = (char, usize, usize)> {
    let mut spans = Vec::new();
    let mut start = 0;
    for (letter, text) in parts {
        let end = start + text.encode_utf16().count();
        if is_part(*letter) {
            spans.push((*letter, start, end));
        }
        start = end;
    }
    spans.into_iter()
}

/// The letter of the part that holds the caret. If the text is not in the pattern's own form, the
/// part is found by counting words.
fn part_at(parts: &TextParts, text: &str, caret: usize) -> Option<char> {
    let found = if parts.iter().map(|(_, text)| text.as_str()).collect::<String>() == text {
        spans(parts).filter(|(_, start, _)| *start <= caret).last()
    } else {
        let before =
            String::from_utf16_lossy(&text.encode_utf16().take(caret + 1).collect::<Vec<_>>());
        let words = before.split(|letter: char| !letter.is_alphanumeric());
        let word_count = words.filter(|word| !word.is_empty()).count();
        spans(parts).take(word_count).last()
    };
    found.or(spans(parts).next()).map(|(letter, ..)| letter)
}

/// The next allowed day when one part steps up or down. The day wraps within its month, and the
/// month within its year.
pub fn stepped_date(
    date: NaiveDate,
    part: char,
    by: i32,
    bounds: &DateBounds,
) -> Option<NaiveDate> {
    let month = Month::of(date);
    let wrapped = |current: u32, by: i32, modulus: u8| {
        (current.cast_signed() + by).rem_euclid(modulus.into())
    };
    let mut dates = (1..=31).map(|steps| match part {
        'd' => month
            .day(wrapped(date.day0(), by * steps, date.num_days_in_month()).cast_unsigned() + 1),
        'M' => month
            .plus(wrapped(date.month0(), by * steps, 12) - date.month0().cast_signed())
            .day(date.day()),
        _ => month.plus(12 * by * steps).day(date.day()),
    });
    dates.find(|date| bounds.allows(*date))
}

/// Makes ↑ and ↓ step the field within the element that has this id. `step` is passed the value, a
/// part's letter, and 1 or −1.
pub fn use_stepping<V: Copy + PartialEq>(
    id: &Rc<str>,
    typed: TypedValue<V>,
    parts: impl Fn(V) -> TextParts + 'static,
    step: impl Fn(V, char, i32) -> Option<V> + 'static,
) {
    let mut script = use_hook(|| CopyValue::new(Script::default()));
    script.set(use_script(
        include_str!("../../../assets/scripts/step.js"),
        id.to_string(),
        move |(caret, by): (usize, i32)| {
            let Some(value) = typed.parsed() else { return };
            let Some(part) = part_at(&parts(value), &typed.text.peek(), caret) else { return };
            let value = step(value, part, by).unwrap_or(value);
            if let Some((_, start, end)) = spans(&parts(value)).find(|(letter, ..)| *letter == part)
            {
                script.read().send((start, end));
            }
            typed.choose(value);
        },
    ));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{DatePattern, Locale, testing::day};

    #[test]
    fn the_caret_names_a_part_however_the_date_was_typed() {
        let parts = |pattern: &'static str| {
            DatePattern::from(pattern).parts(day("2026-03-07"), &Locale::EN_GB)
        };
        let at = |pattern, text, carets: [usize; 4]| {
            carets.map(|caret| part_at(&parts(pattern), text, caret).unwrap())
        };
        assert_eq!(at("dd.MM.yyyy", "07.03.2026", [0, 2, 3, 10]), ['d', 'd', 'M', 'y']);
        assert_eq!(at("dd.MM.yyyy", "7.3.26", [1, 2, 3, 4]), ['d', 'M', 'M', 'y']);
        assert_eq!(at("yyyy年M月d日", "2026年3月7日", [4, 5, 7, 9]), ['y', 'M', 'd', 'd']);
    }

    #[test]
    fn a_part_wraps_by_itself_and_passes_over_days_that_are_ruled_out() {
        let bounds = DateBounds::default()
            .max(day("2028-12-31"))
            .unavailable(|date| date == day("2028-01-01"));
        for (from, part, by, to) in [
            ("2028-01-31", 'd', 1, Some("2028-01-02")),
            ("2028-01-31", 'M', 1, Some("2028-02-29")),
            ("2028-01-31", 'M', -1, Some("2028-12-31")),
            ("2028-02-29", 'y', -1, Some("2027-02-28")),
            ("2028-02-29", 'y', 1, None),
        ] {
            assert_eq!(
                stepped_date(day(from), part, by, &bounds),
                to.map(day),
                "{from} {part} {by}"
            );
        }
    }
}
