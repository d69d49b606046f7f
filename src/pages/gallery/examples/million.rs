//! A very long `Vec` in a signal, which the list sorts and filters in the page.

use dioxus::prelude::*;
use greenroom::controls::*;

#[derive(Clone, PartialEq)]
struct Person {
    code: String,
    name: String,
    email: String,
    city: &'static str,
    balance: i32,
}

impl ListRow for Person {
    type Key = String;

    fn key(&self) -> String {
        self.code.clone()
    }
}

const SYLLABLES: [&str; 16] = [
    "al", "ber", "cor", "dun", "el", "fin", "gar", "hol", "is", "jor", "kel", "lin", "mar", "nor",
    "os", "vik",
];
const CITIES: [&str; 4] = ["Cork", "Lyon", "Oslo", "Porto"];
/// Knuth's multiplicative hash, which gives neighbouring numbers very different bits.
const HASH_FACTOR: u32 = 2_654_435_761;

/// A person whose name, city and balance are picked by the bits of their number's hash.
fn invent_person(number: u32) -> Person {
    let hash = number.wrapping_mul(HASH_FACTOR) as usize;
    let syllable = |shift: usize| SYLLABLES[(hash >> shift) % SYLLABLES.len()];
    let first_name = [28, 24, 20].map(syllable).concat();
    let last_name = [16, 12, 8].map(syllable).concat();
    Person {
        code: format!("C{number:08}"),
        name: [&first_name, " ", &last_name].concat(),
        email: [&last_name, "@example.com"].concat(),
        city: CITIES[(hash >> 6) % CITIES.len()],
        balance: (hash % 2_001) as i32 - 1_000,
    }
}

#[component]
pub fn Example(a_million: bool) -> Element {
    let mut people = use_signal(Vec::new);
    use_effect(use_reactive!(|a_million| {
        let count = if a_million { 1_000_000 } else { 1_000 };
        people.set((1..=count).map(invent_person).collect());
    }));
    let mut filters = use_signal(Filters::new);
    let search = use_signal(String::new);
    let columns = use_hook(|| {
        vec![
            Column::text("Code", |person: &Person| person.code.clone()).sortable().width(100.0),
            Column::text("Name", |person: &Person| person.name.clone())
                .sortable()
                .filter_text()
                .width(160.0),
            Column::text("Email", |person: &Person| person.email.clone()).sortable().width(200.0),
            Column::text("City", |person: &Person| person.city.to_owned()).sortable().width(100.0),
            Column::number("Balance", |person: &Person| person.balance, |n| n.to_string())
                .sortable(),
        ]
    });
    let filter_by_name = move |text| {
        filters.set([("Name".to_owned(), ColumnFilter::Contains(text))].into());
    };
    rsx! {
        TextBox {
            value: search,
            role: "searchbox",
            aria_label: "Part of a name",
            prompt: "Part of a name",
            on_input: filter_by_name,
        }
        div { class: "frame",
            ListView {
                label: "People",
                source: people,
                columns,
                filters,
            }
        }
    }
}
