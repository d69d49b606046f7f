//! Filtering customers by a range of balances.

use dioxus::prelude::*;

use crate::{
    controls::{NumberRange, RangeSlider, Scale},
    model::Money,
    pages::{address::view::Limits, book::use_book, records::use_page_state},
};

/// The least span of the slider's scale, in minor units.
const MIN_SPAN: f64 = 10_000.0;
/// About how many steps the slider's scale has at most.
const MOST_STEPS: u32 = 100;

/// An amount on the slider's scale. The scale is in minor units, which a float holds exactly.
fn to_number(amount: Money) -> f64 {
    amount.minor() as f64
}

fn to_money(number: f64) -> Money {
    Money::from_minor(number.round() as i64)
}

/// A slider with two thumbs that sets the page's lowest and highest balance.
#[component]
pub fn BalanceRange() -> Element {
    let book = use_book();
    let mut page = use_page_state();
    let bounds = use_resource(move || async move {
        book.revision.read();
        book.api().balance_bounds().await.ok()
    });
    let scale = use_memo(move || {
        let (lowest, highest) = bounds.cloned().flatten().unwrap_or_default();
        let start = to_number(lowest);
        let end = to_number(highest).max(start + MIN_SPAN);
        Scale::round(start, end, MOST_STEPS)
    });
    let mut value = use_signal(NumberRange::default);
    use_effect(move || {
        let Limits { min, max, .. } = page.limits.cloned();
        let whole = scale().whole();
        value.set(NumberRange {
            start: min.map_or(whole.start, to_number),
            end: max.map_or(whole.end, to_number),
        });
    });
    // A thumb at its end sets no limit, so that the view still holds when balances grow.
    let set_limits = move |NumberRange { start, end }| {
        let whole = scale().whole();
        page.limits.set(Limits {
            min: (start > whole.start).then(|| to_money(start)),
            max: (end < whole.end).then(|| to_money(end)),
            month: None,
        });
    };
    let format_amount = move |number| book.formats.read().money(to_money(number));
    rsx! {
        div { class: "balance-range",
            if bounds.cloned().flatten().is_some() {
                span { {format_amount(value().start)} }
                RangeSlider {
                    label: "Balance",
                    value,
                    scale: scale(),
                    format: format_amount,
                    on_change: set_limits,
                }
                span { {format_amount(value().end)} }
            }
        }
    }
}
