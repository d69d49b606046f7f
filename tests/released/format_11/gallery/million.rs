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

fn person(number: u32) -> Person {
    let mixed = number.wrapping_mul(2_654_435_761) as usize;
    let parts = [
        "al", "ber", "cor", "dun", "el", "fin", "gar", "hol", "is", "jor", "kel", "lin", "mar",
        "nor", "os", "vik",
    ];
    let word = |shifts: [usize; 3]| shifts.map(|shift| parts[(mixed >> shift) % 16]).concat();
    let (first, last) = (word([28, 24, 20]), word([16, 12, 8]));
    Person {
        code: format!("C{number:08}"),
        name: [&first, " ", &last].concat(),
        email: [&last, "@example.com"].concat(),
        city: ["Cork", "Lyon", "Oslo", "Porto"][(mixed >> 6) % 4],
        balance: (mixed % 2_001) as i32 - 1_000,
    }
}

#[component]
pub fn Example(a_million: bool) -> Element {
    let mut people = use_signal(Vec::new);
    use_effect(use_reactive!(|a_million| people
        .set((1..=if a_million { 1_000_000 } else { 1_000 }).map(person).collect())));
    let (mut filters, part) = (use_signal(Filters::new), use_signal(String::new));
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
    let find = move |part| filters.set([("Name".to_owned(), ColumnFilter::Contains(part))].into());
    rsx! {
        TextBox { value: part, role: "searchbox", aria_label: "Part of a name", prompt: "Part of a name", on_input: find }
        div { class: "frame", ListView { label: "People", source: people, columns, filters } }
    }
}
