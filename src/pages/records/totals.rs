//! The count and sums of what matches.

use dioxus::prelude::*;

use super::use_page;
use crate::{
    model::{
        List, Summary,
        text::{counted, grouped},
    },
    pages::book::use_book,
};

#[component]
pub fn Totals() -> Element {
    let (book, page) = (use_book(), use_page());
    let summary = use_resource(move || {
        book.revision.read();
        let filter = page.filter.cloned();
        async move { book.api().summary(filter).await }
    });
    let all = book.overview.read().count(page.list);
    let whole = counted(all, page.list.noun());
    rsx! {
        div { class: "totals", role: "status", aria_label: "Totals",
            // The list itself says so when the book cannot be read.
            if let Some(Ok(summary)) = summary.cloned() {
                p {
                    if summary.count == all { "{whole}" } else { "{grouped(summary.count)} of {whole}" }
                }
                Sums { list: page.list, summary }
            }
        }
    }
}

#[component]
pub fn Sums(list: List, summary: Summary) -> Element {
    let formats = use_book().formats.cloned();
    let sums = match list {
        List::Customers => vec![
            ("Owed to us", summary.owed_to_us),
            ("We owe", summary.owed_by_us),
            ("Net", summary.net()),
        ],
        List::Bookings => vec![("Fees", summary.fees), ("Outstanding", summary.owed_to_us)],
        List::Artists => return rsx! {},
    };
    rsx! {
        dl { class: "sums",
            for (label, amount) in sums {
                div { dt { "{label}" } dd { "{formats.price(amount)}" } }
            }
        }
    }
}
