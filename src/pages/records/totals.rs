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
    // After the count: the sums may read every match, and would take a core from the rows.
    let summary = use_resource(move || async move {
        let (filter, _) = page.counted.cloned().filter(|_| page.list != List::Artists)?;
        // Sums that are under way for an earlier filter are dropped.
        if filter != *page.filter.read() {
            std::future::pending::<()>().await;
        }
        // The list itself says so when the book cannot be read.
        Some((filter.clone(), book.api().summary(filter).await.ok()?))
    });
    let all = book.overview.read().count(page.list);
    let (whole, filter) = (counted(all, page.list.noun()), page.filter.read());
    rsx! {
        div { class: "totals", role: "status", aria_label: "Totals",
            if let Some((of, count)) = page.counted.cloned() {
                p { aria_busy: of != *filter,
                    if count == all { "{whole}" } else { "{grouped(count)} of {whole}" }
                }
            }
            if let Some((of, summary)) = summary.cloned().flatten() {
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
