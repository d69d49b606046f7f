//! The count and sums of what matches.

use dioxus::prelude::*;

use super::{own::use_own, state::use_page};
use crate::{
    model::{
        Summary,
        text::{counted, grouped},
    },
    pages::book::use_book,
};

#[component]
pub fn Totals() -> Element {
    let (book, mut page) = (use_book(), use_page());
    let has_sums = !use_own().read().sums(Summary::default()).is_empty();
    // After the count: the sums may read every match, and would take a core from the rows.
    let _adding = use_resource(move || async move {
        let (filter, _) = page.counted.cloned().filter(|_| has_sums)?;
        // Sums that are under way for an earlier filter are dropped.
        if filter != *page.filter.read() {
            std::future::pending::<()>().await;
        }
        // The list itself says so when the book cannot be read.
        let summary = book.api().summary(filter.clone()).await.ok();
        page.summary.set(summary.map(|summary| (filter, summary)));
        Some(())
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
            if let Some((of, summary)) = page.summary.cloned() {
                div { aria_busy: of != *filter, Sums { summary } }
            }
        }
    }
}

#[component]
pub fn Sums(summary: Summary) -> Element {
    let formats = use_book().formats.cloned();
    let sums = use_own().read().sums(summary);
    if sums.is_empty() {
        return rsx! {};
    }
    rsx! {
        dl { class: "sums",
            for (label, amount) in sums {
                div { dt { "{label}" } dd { "{formats.price(amount)}" } }
            }
        }
    }
}
