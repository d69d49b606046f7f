//! How text is compared: without case or accents, and with numbers by their size.

use crate::platform::decomposed;

/// Accents, and the points of Hebrew and Arabic. The vowel signs of other scripts are letters.
fn is_optional(mark: char) -> bool {
    matches!(mark, '\u{300}'..='\u{36f}' | '\u{591}'..='\u{5bd}' | '\u{5c1}' | '\u{5c2}' | '\u{64b}'..='\u{652}')
}

pub fn folded(mut text: String) -> String {
    if text.is_ascii() {
        text.make_ascii_lowercase();
        return text;
    }
    decomposed(&text).filter(|mark| !is_optional(*mark)).flat_map(char::to_lowercase).collect()
}

pub fn starts_with(text: &str, prefix: &str) -> bool {
    folded(text.to_owned()).starts_with(&folded(prefix.to_owned()))
}

/// `part` is folded already. On short texts this is quicker than `str::contains`, which prepares its search.
pub fn contains(text: String, part: &str) -> bool {
    let (text, part) = (folded(text).into_bytes(), part.as_bytes());
    let Some(first) = part.first() else { return true };
    (0..text.len()).any(|at| text[at] == *first && text[at..].starts_with(part))
}

/// Adds the bytes that sort as the text does. A number has its length before it, and its leading zeros after.
pub fn push_key(text: String, key: &mut Vec<u8>) {
    let length = |figures: usize| u8::try_from(figures).unwrap_or(u8::MAX);
    for run in folded(text).as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
        if run[0].is_ascii_digit() {
            let zeros = run.iter().take_while(|figure| **figure == b'0').count();
            key.extend([b'0', length(run.len() - zeros)]);
            key.extend_from_slice(&run[zeros..]);
            key.push(length(zeros));
        } else {
            key.extend_from_slice(run);
        }
    }
}

pub fn key(text: String) -> Vec<u8> {
    let mut key = Vec::new();
    push_key(text, &mut key);
    key
}

/// The places of the texts in their order. Each is folded once, and equal ones keep their order.
pub fn order(texts: &mut dyn Iterator<Item = String>, descending: bool) -> Vec<u32> {
    let (mut bytes, mut starts) = (Vec::new(), Vec::with_capacity(texts.size_hint().0 + 1));
    starts.push(0);
    for text in texts {
        push_key(text, &mut bytes);
        starts.push(bytes.len());
    }
    let key = |place: u32| &bytes[starts[place as usize]..starts[place as usize + 1]];
    let turn = if descending { u64::MAX } else { 0 };
    // Sorted as numbers, a few bytes at a time, so that no comparison reads other memory.
    let mut heads: Vec<(u64, u32)> = (0..).take(starts.len() - 1).map(|place| (0, place)).collect();
    let mut tied = vec![(0..heads.len(), 0)];
    while let Some((range, depth)) = tied.pop() {
        let (mut start, run) = (range.start, &mut heads[range]);
        run.iter_mut().for_each(|(own, place)| *own = head(&key(*place)[depth..]) ^ turn);
        run.sort_unstable();
        for same in run.chunk_by(|a, b| a.0 == b.0) {
            if same.len() > 1 && key(same[0].1).len() > depth + HEAD {
                tied.push((start..start + same.len(), depth + HEAD));
            }
            start += same.len();
        }
    }
    heads.into_iter().map(|(_, place)| place).collect()
}

const HEAD: usize = 7;

/// The first bytes, and then how many there are, or one more if the key goes on.
fn head(key: &[u8]) -> u64 {
    let (mut head, length) = ([0; HEAD + 1], key.len().min(HEAD));
    head[..length].copy_from_slice(&key[..length]);
    head[HEAD] = key.len().min(HEAD + 1) as u8;
    u64::from_be_bytes(head)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn numbers_sort_by_size_and_vowel_signs_count() {
        let texts = ["", "2", "10", "Émile", "eve", "take2", "Take02", "take10", "take10a", "zed"];
        assert!(texts.map(|text| key(text.to_owned())).is_sorted_by(|a, b| a < b));
        assert_ne!(key("राम".to_owned()), key("रीमा".to_owned()));
        assert!(contains("Zoë Müller".to_owned(), "e mu") && !contains("Zoe".to_owned(), "oel"));
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(128))]

        #[test]
        fn the_quick_order_is_that_of_a_stable_sort(
            texts in proptest::collection::vec("(aaaaaa){0,2}[aAé01 \\x00]{0,4}", 0..40),
            descending: bool,
        ) {
            let mut expected: Vec<u32> = (0..texts.len() as u32).collect();
            expected.sort_by(|a, b| {
                let [a, b] = [a, b].map(|place| key(texts[*place as usize].clone()));
                if descending { b.cmp(&a) } else { a.cmp(&b) }
            });
            prop_assert_eq!(order(&mut texts.iter().cloned(), descending), expected);
        }
    }
}
