//! What a header says, once its spelling and the words round its name are taken off.

use greenroom_model::text::fold;

/// Words that say which of several addresses, phones or emails a column has, the most wanted first.
const BLOCKS: [&str; 7] = [
    "main primary address addresses",
    "billing billto rechnungs po postal mailing address1 addresses1",
    "business work office company geschaftlich buro bureau professionnel trabajo",
    "home private personal privat domicile personnel",
    "address2 addresses2 address3",
    "shipping shipto delivery liefer sa livraison",
    "other secondary alternate alt weitere weiterer weiteres autre",
];
/// Words that say whose value it is, in a list of those.
const OWNERS: &str = "client customer contact contacts1 artist kunden";
/// What follows the name in "E-mail 2 - Value" and "Phones".
const ENDINGS: &str = "value number address s 1 2 3 4 5";
const MOST_WORDS_OFF: usize = 3;

/// A header without case, accents, spacing or punctuation.
pub fn whole(header: &str) -> String {
    fold(header).chars().filter(|c| c.is_alphanumeric()).collect()
}

/// The same without what is in brackets, such as a unit.
pub fn normal(header: &str) -> String {
    whole(header.split(['(', '[']).find(|part| !part.trim().is_empty()).unwrap_or_default())
}

/// Whether a list of words, with spaces between them, has this one.
pub fn is_among(word: &str, list: &str) -> bool {
    list.split_whitespace().any(|other| other == word)
}

pub fn mentions(header: &str, list: &str) -> bool {
    let header = whole(header);
    list.split_whitespace().any(|word| header.contains(word))
}

/// A name that is left of a header.
#[derive(Clone)]
pub struct Reading {
    pub name: String,
    /// Its place in [`BLOCKS`], where it has a word of those.
    pub block: Option<u8>,
    pub has_ending: bool,
}

/// Each way to read a header with words taken off, those with the fewest first.
pub fn readings(header: &str) -> Vec<Reading> {
    let plain = |name| Reading { name, block: None, has_ending: false };
    let (mut all, mut done) = (vec![plain(whole(header)), plain(normal(header))], 0);
    for _ in 0..MOST_WORDS_OFF {
        let shorter: Vec<Reading> = all[done..].iter().flat_map(shorter).collect();
        done = all.len();
        all.extend(shorter);
    }
    all
}

fn shorter(reading: &Reading) -> Vec<Reading> {
    let Reading { name, block, has_ending } = reading;
    let with = |name: &str, block, has_ending| Reading { name: name.to_owned(), block, has_ending };
    let owned = OWNERS.split(' ').filter_map(|word| name.strip_prefix(word));
    let ended = ENDINGS.split(' ').filter_map(|word| name.strip_suffix(word));
    let blocks = (0..).zip(BLOCKS).flat_map(|(place, words)| {
        let rests =
            words.split(' ').filter_map(|word| name.strip_prefix(word).or(name.strip_suffix(word)));
        rests.map(move |rest| with(rest, Some(place).max(*block), *has_ending))
    });
    let all = owned.map(|rest| with(rest, *block, *has_ending)).chain(blocks);
    all.chain(ended.map(|rest| with(rest, *block, true))).collect()
}
