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
    let (mut count, mut summary) = (use_signal(|| None), use_signal(|| None));
    // One after the other: the sums may read every match, and would take a core from the rows.
    let _asking = use_resource(move || async move {
        book.revision.read();
        let filter = page.filter.cloned();
        // The list itself says so when the book cannot be read.
        count.set(book.api().count(filter.clone()).await.ok().map(|count| (filter.clone(), count)));
        summary.set(book.api().summary(filter.clone()).await.ok().map(|summary| (filter, summary)));
    });
    let all = book.overview.read().count(page.list);
    let (whole, filter) = (counted(all, page.list.noun()), page.filter.read());
    rsx! {
        div { class: "totals", role: "status", aria_label: "Totals",
            if let Some((of, count)) = count.cloned() {
                p { aria_busy: of != *filter,
                    if count == all { "{whole}" } else { "{grouped(count)} of {whole}" }
                }
            }
            if let Some((of, summary)) = summary.cloned() {
                div { aria_busy: of != *filter, Sums { list: page.list, summary } }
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
