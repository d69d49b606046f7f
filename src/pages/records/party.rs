//! Choosing a record of another list, such as a booking's artist.

use dioxus::prelude::*;

use super::source::Records;
use crate::{
    controls::{ComboBox, SortKey},
    model::{Field, Filter, List, Party, Record, Saved, Value},
    pages::{book::use_book, row::Row},
};

/// Stands for a party in the picker until another is chosen.
pub fn stand_in(list: List, party: &Party) -> Row<Saved> {
    Row(Saved {
        id: party.id,
        version: 0,
        has_history: false,
        record: Record::from_values(list, [(Field::NAME, Value::text(&party.name))]),
    })
}

#[component]
pub fn PartyField(
    list: List,
    value: Signal<Option<Row<Saved>>>,
    tried: bool,
    #[props(default)] autofocus: bool,
) -> Element {
    let book = use_book();
    let (label, id) = (list.title().trim_end_matches('s'), format!("party-{}", list.noun()));
    // What tells namesakes apart.
    let option = move |saved: Row<Saved>| {
        let facts = [Field::CODE, Field::COMPANY, Field::CITY]
            .map(|field| saved.record.get(field).shown(book.formats.cloned()));
        let facts = facts
            .into_iter()
            .filter(|fact| !fact.is_empty())
            .take(2)
            .collect::<Vec<_>>()
            .join(" · ");
        rsx! { span { "{saved.record.name()} " } small { "{facts}" } }
    };
    let problem = match book.overview.read().count(list) {
        0 => Some(format!("Add one under {} first.", list.title())),
        _ => (tried && value.read().is_none())
            .then(|| format!("Choose the {} from the list.", list.noun())),
    };
    rsx! {
        div { class: "field",
            label { r#for: "{id}", "{label}" }
            ComboBox {
                label,
                field_id: id.clone(),
                value,
                search: move |search| Records::source(book, Filter { search, ..Filter::all(list) }),
                sort: vec![SortKey::ascending(Field::NAME.name())],
                text: |saved: Row<Saved>| saved.record.name().to_owned(),
                option,
                problem,
                "data-autofocus": autofocus.then_some(""),
            }
        }
    }
}
