//! Filtering customers by a range of balances.

use dioxus::prelude::*;

use crate::{
    controls::{NumberRange, RangeSlider, Scale},
    model::Money,
    pages::{book::use_book, records::use_page, view::Limits},
};

#[component]
pub fn BalanceRange() -> Element {
    let (book, mut page) = (use_book(), use_page());
    let bounds = use_resource(move || async move {
        book.revision.read();
        book.api().balance_bounds().await.ok()
    });
    // In hundredths, of which a float holds any amount exactly.
    let (number, money) = (
        |amount: Money| amount.minor() as f64,
        |number: f64| Money::from_minor(number.round() as i64),
    );
    let scale = use_memo(move || {
        let (lowest, highest) = bounds.cloned().flatten().unwrap_or_default();
        Scale::round(number(lowest), number(highest).max(number(lowest) + 10_000.0), 100)
    });
    let mut value = use_signal(NumberRange::default);
    use_effect(move || {
        let (Limits { min, max, .. }, whole) = (page.limits.cloned(), scale().whole());
        value.set(NumberRange {
            start: min.map_or(whole.start, number),
            end: max.map_or(whole.end, number),
        });
    });
    // A thumb at its end sets no limit, so that the view still holds when balances grow.
    let limit = move |NumberRange { start, end }| {
        let whole = scale().whole();
        page.limits.set(Limits {
            min: (start > whole.start).then(|| money(start)),
            max: (end < whole.end).then(|| money(end)),
            month: None,
        });
    };
    let write = move |number| book.formats.read().money(money(number));
    rsx! {
        div { class: "balance-range",
            if bounds.cloned().flatten().is_some() {
                span { {write(value().start)} }
                RangeSlider { label: "Balance", value, scale: scale(), format: write, on_change: limit }
                span { {write(value().end)} }
            }
        }
    }
}
