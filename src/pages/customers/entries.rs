//! A customer's latest ledger entries, as the children of their row.

use dioxus::prelude::*;

use crate::{
    controls::Subrows,
    model::{CustomerId, HistoryLine, Saved},
    pages::{book::Book, row::Row},
};

const SHOWN: usize = 100;

pub fn entries(book: Book) -> Subrows<Row<Saved>> {
    // `None` stands for all that are earlier.
    let load = move |saved: Row<Saved>| async move {
        let lines = book.api().history(CustomerId(saved.id), 0..SHOWN as u64 + 1).await?;
        Ok(lines
            .into_iter()
            .enumerate()
            .map(|(index, line)| (index < SHOWN).then_some(line))
            .collect())
    };
    Subrows::new(
        |saved: &Row<Saved>| saved.has_history,
        load,
        move |line: &Option<HistoryLine>| {
            let Some(line) = line else {
                return rsx! { "Earlier entries are in the customer’s history." };
            };
            let formats = book.formats.cloned();
            rsx! {
                span { class: "entry-date", "{formats.date(line.date)} " }
                span { class: "entry-memo", if line.invoice.is_some() { "{line.memo} " } else { "{line.kind.label()} " if !line.memo.is_empty() { "· {line.memo} " } } }
                bdi { "{formats.money(line.change)}" }
            }
        },
    )
}
