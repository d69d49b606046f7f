//! A customer's latest ledger entries, as the children of their row.

use dioxus::prelude::*;

use crate::{
    controls::Subrows,
    model::{Formats, HistoryLine, Holder, SavedRecord},
    pages::{book::Book, row::Row},
};

/// How many entries are shown under a row.
const MOST_ENTRIES: usize = 100;

#[derive(Clone, PartialEq)]
enum Subrow {
    Entry(HistoryLine),
    /// The note that stands for the entries that are not shown.
    Earlier,
}

pub fn ledger_subrows(book: Book) -> Subrows<Row<SavedRecord>> {
    let load = move |saved: Row<SavedRecord>| async move {
        // One entry more than is shown tells whether there are earlier ones.
        let lines = book
            .api()
            .history(Holder::Customer(saved.id), false, 0..MOST_ENTRIES as u64 + 1)
            .await?;
        let has_earlier = lines.len() > MOST_ENTRIES;
        let mut subrows: Vec<_> = lines.into_iter().take(MOST_ENTRIES).map(Subrow::Entry).collect();
        if has_earlier {
            subrows.push(Subrow::Earlier);
        }
        Ok(subrows)
    };
    let draw = move |subrow: &Subrow| match subrow {
        Subrow::Entry(line) => draw_entry(line, book.formats.cloned()),
        Subrow::Earlier => rsx! { "Earlier entries are in the customer’s history." },
    };
    Subrows::new(|saved: &Row<SavedRecord>| saved.has_history, load, draw)
}

fn draw_entry(line: &HistoryLine, formats: Formats) -> Element {
    rsx! {
        span { class: "entry-date", "{formats.date(line.date)} " }
        span { class: "entry-memo",
            if line.invoice.is_some() {
                "{line.memo} "
            } else {
                "{line.kind.label()} "
                if !line.memo.is_empty() {
                    "· {line.memo} "
                }
            }
        }
        bdi { "{formats.money(line.change)}" }
    }
}
