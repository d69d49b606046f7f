//! An artist as a tile.

use dioxus::prelude::*;

use crate::model::{Field, Formats, SavedRecord};

pub fn artist_tile(SavedRecord { record, .. }: SavedRecord, formats: Formats) -> Element {
    rsx! {
        div { class: "person",
            span {
                class: "initials",
                aria_hidden: true,
                "{initials(record.name())}"
            }
            strong { "{record.name()} " }
            for field in [Field::BIRTHDAY, Field::EMAIL] {
                small {
                    {record.shown(field, formats)}
                    " "
                }
            }
        }
    }
}

/// The first letter or digit of each of a name's first two words that have one.
fn initials(name: &str) -> String {
    name.split_whitespace()
        .filter_map(|word| word.chars().find(|letter| letter.is_alphanumeric()))
        .take(2)
        .collect()
}
