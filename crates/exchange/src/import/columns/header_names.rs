//! The names within a longer header, such as "city" in "Billing City".

use greenroom_model::text::squashed;

use crate::import::values::word_lists::header_key;

/// Words that say which of several addresses, phones or emails a column has. Each line is a group,
/// and the most wanted comes first.
const GROUPS: [&str; 7] = [
    "main primary address addresses",
    "billing billto rechnungs po postal mailing address1 addresses1",
    "business work office company geschaftlich buro bureau professionnel trabajo",
    "home private personal privat domicile personnel",
    "address2 addresses2 address3",
    "shipping shipto delivery liefer sa livraison",
    "other secondary alternate alt weitere weiterer weiteres autre",
];
/// Words that only repeat whose list the file is, as in "Client Balance".
const OWNERS: &str = "client customer contact contacts1 artist kunden";
/// What follows the name in "E-mail 2 - Value" and "Phones".
const ENDINGS: &str = "value number address s 1 2 3 4 5";
const MAX_WORDS_REMOVED: usize = 3;

/// What is left of a header when some words are removed, which may be the name of a field.
#[derive(Clone)]
pub struct HeaderName {
    pub name: String,
    /// The index in [`GROUPS`] of a word that was removed.
    pub group: Option<u8>,
    /// Whether one of the [`ENDINGS`] was removed.
    pub had_ending: bool,
}

/// Each name that a header may hold, those with the fewest words removed first.
pub fn names_in(header: &str) -> Vec<HeaderName> {
    let unchanged = |name| HeaderName { name, group: None, had_ending: false };
    let mut names = vec![unchanged(squashed(header)), unchanged(header_key(header))];
    let mut shortened = 0;
    for _ in 0..MAX_WORDS_REMOVED {
        let shorter: Vec<_> = names[shortened..].iter().flat_map(without_one_word).collect();
        shortened = names.len();
        names.extend(shorter);
    }
    names
}

fn without_one_word(longer: &HeaderName) -> Vec<HeaderName> {
    let name = &longer.name;
    let with_name = |rest: &str| HeaderName { name: rest.to_owned(), ..*longer };
    let mut shorter = Vec::new();
    for rest in OWNERS.split(' ').filter_map(|word| name.strip_prefix(word)) {
        shorter.push(with_name(rest));
    }
    for (group, words) in (0..).zip(GROUPS) {
        for word in words.split(' ') {
            if let Some(rest) = name.strip_prefix(word).or(name.strip_suffix(word)) {
                shorter
                    .push(HeaderName { group: Some(group).max(longer.group), ..with_name(rest) });
            }
        }
    }
    for rest in ENDINGS.split(' ').filter_map(|word| name.strip_suffix(word)) {
        shorter.push(HeaderName { had_ending: true, ..with_name(rest) });
    }
    shorter
}
