//! Choosing a record of another list, such as a booking's artist.

use dioxus::prelude::*;

use crate::{
    controls::{ComboBox, SortKey},
    model::{Field, Filter, Formats, List, Party, Record, SavedRecord, Value},
    pages::{book::use_book, records::list::Records, row::Row},
};

/// A row with only a party's id and name, for a [`PartyField`] to show until another is chosen.
/// There is none for a list whose records have no name.
pub fn party_row(list: List, party: &Party) -> Option<Row<SavedRecord>> {
    let record = Record::from_values(list, [(Field::NAME, Value::text(&party.name))]).ok()?;
    Some(Row(SavedRecord { id: party.id, version: 0, has_history: false, record }))
}

/// A combo box that searches `list` for one record.
#[component]
pub fn PartyField(
    list: List,
    value: Signal<Option<Row<SavedRecord>>>,
    /// Whether the user has tried to submit the form, after which an empty field is a problem.
    tried: bool,
    #[props(default)] autofocus: bool,
) -> Element {
    let book = use_book();
    let label = list.title().trim_end_matches('s');
    let id = format!("party-{}", list.noun());
    let option = move |saved: Row<SavedRecord>| {
        let details = distinguishing_details(&saved.record, book.formats.cloned());
        rsx! {
            span { "{saved.record.name()} " }
            small { "{details}" }
        }
    };
    let problem = if book.overview.read().count(list) == 0 {
        Some(format!("Add one under {} first.", list.title()))
    } else if tried && value.read().is_none() {
        Some(format!("Choose the {} from the list.", list.noun()))
    } else {
        None
    };
    let search =
        move |search: String| Records::source(book, Filter { search, ..Filter::all(list) });
    rsx! {
        div { class: "field",
            label { r#for: "{id}", "{label}" }
            ComboBox {
                label,
                field_id: id.clone(),
                value,
                search,
                sort: vec![SortKey::ascending(Field::NAME.name())],
                text: |saved: Row<SavedRecord>| saved.record.name().to_owned(),
                option,
                problem,
                "data-autofocus": autofocus.then_some(""),
            }
        }
    }
}

/// Up to two of a record's code, company and city, which tell namesakes apart.
fn distinguishing_details(record: &Record, formats: Formats) -> String {
    let details: Vec<String> = [Field::CODE, Field::COMPANY, Field::CITY]
        .into_iter()
        .filter(|field| record.list().has(*field))
        .map(|field| record.shown(field, formats))
        .filter(|detail| !detail.is_empty())
        .take(2)
        .collect();
    details.join(" · ")
}
