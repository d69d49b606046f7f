//! The count and the sums of the records that match.

use dioxus::prelude::*;

use crate::{
    model::{
        Summary,
        text::{counted, grouped},
    },
    pages::{
        book::use_book,
        records::state::{RowCount, use_list_page, use_page_state},
    },
};

/// The bar under the list. It also loads the page's summary, which the column totals share.
#[component]
pub fn TotalsBar() -> Element {
    let book = use_book();
    let mut page = use_page_state();
    let has_sums = !use_list_page().read().sums(Summary::default()).is_empty();
    // The sums wait for the count: they may read every match, and would slow the loading of rows.
    let _summing = use_resource(move || async move {
        let Some(RowCount { filter, .. }) = page.last_count.cloned() else { return };
        if !has_sums {
            return;
        }
        // A change of filter drops the sums that are under way. The next count restarts this task.
        if filter != *page.filter.read() {
            std::future::pending::<()>().await;
        }
        // An error is ignored here, since the list itself says when the book cannot be read.
        let summary = book.api().summary(filter.clone()).await.ok();
        page.summary.set(summary.map(|summary| (filter, summary)));
    });
    let total = book.overview.read().count(page.list);
    let total_text = counted(total, page.list.noun());
    let current_filter = page.filter.read();
    rsx! {
        div {
            class: "totals",
            role: "status",
            aria_label: "Totals",
            if let Some(RowCount { filter, count }) = page.last_count.cloned() {
                p { aria_busy: filter != *current_filter,
                    if count == total {
                        "{total_text}"
                    } else {
                        "{grouped(count)} of {total_text}"
                    }
                }
            }
            if let Some((filter, summary)) = page.summary.cloned() {
                div { aria_busy: filter != *current_filter,
                    Sums { summary }
                }
            }
        }
    }
}

/// The labelled amounts that the page's list takes from a summary.
#[component]
pub fn Sums(summary: Summary) -> Element {
    let formats = use_book().formats.cloned();
    let sums = use_list_page().read().sums(summary);
    if sums.is_empty() {
        return rsx! {};
    }
    rsx! {
        dl { class: "sums",
            for (label, amount) in sums {
                div {
                    dt { "{label}" }
                    dd { "{formats.price(amount)}" }
                }
            }
        }
    }
}
