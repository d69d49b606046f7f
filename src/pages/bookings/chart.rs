//! The fees of the bookings that match, month by month.

use chrono::{Datelike, NaiveDate};
use dioxus::prelude::*;

use crate::{
    controls::{BarChart, Command, CommandButton, Glyph, HoverLink},
    model::{Filter, Money, MonthFees, Saved},
    pages::{book::use_book, parts::sentence, records::use_page, row::Row},
};

pub fn month_of(saved: &Row<Saved>) -> Option<NaiveDate> {
    saved.record.booking()?.start.date().with_day(1)
}

/// A click on a month filters the list to it.
#[component]
pub fn FeeChart(link: HoverLink<Option<NaiveDate>>) -> Element {
    let (book, mut page) = (use_book(), use_page());
    // Without the month, so that the others stay to be chosen.
    let filter = use_memo(move || Filter { conditions: Vec::new(), ..page.filter.cloned() });
    let months = use_resource(move || async move {
        book.revision.read();
        book.api().fees_by_month(filter()).await
    });
    let mut chosen = use_signal(|| page.limits.peek().month.map(|day| day.year()));
    use_effect(move || {
        if let Some(month) = page.limits.read().month {
            chosen.set(Some(month.year()))
        }
    });
    let hover = use_hook(|| link.by(|month: &MonthFees| Some(month.first_day)));
    let months = match months.cloned().transpose() {
        Ok(months) => months.unwrap_or_default(),
        Err(error) => {
            return rsx! { p { class: "form-failure", role: "alert", {sentence(&error)} } };
        }
    };
    let (years, now) =
        (months.iter().map(|month| month.first_day.year()), book.today.read().year());
    let year = chosen().or(years.clone().min_by_key(|year| (year - now).abs())).unwrap_or(now);
    let step = |label, glyph, to: Option<i32>| {
        Command::new(label, move || chosen.set(to)).icon(glyph).enabled_when(move || to.is_some())
    };
    let items: Vec<_> = (1..=12)
        .filter_map(|month| NaiveDate::from_ymd_opt(year, month, 1))
        .map(|first_day| {
            months
                .iter()
                .copied()
                .find(|month| month.first_day == first_day)
                .unwrap_or(MonthFees { first_day, fees: Money::ZERO })
        })
        .collect();
    let (locale, formats) = (book.locale.cloned(), book.formats.cloned());
    rsx! {
        section { class: "fee-chart", aria_label: "Chart",
            div { class: "actions",
                CommandButton { command: step("Earlier year", Glyph::BACK, years.clone().rfind(|other| *other < year)), icon_only: true, "data-variant": "quiet" }
                strong { "{year}" }
                CommandButton { command: step("Later year", Glyph::FORWARD, years.clone().find(|other| *other > year)), icon_only: true, "data-variant": "quiet" }
            }
            BarChart {
                label: "Fees by month",
                items,
                amount: |month: MonthFees| month.fees.minor() as f64,
                text: move |MonthFees { first_day, .. }| format!("{} {}", locale.month(first_day.month()), first_day.year()),
                axis_label: move |month: MonthFees| rsx! { {locale.short_month(month.first_day.month())} },
                format: move |minor: f64| formats.money(Money::from_minor(minor as i64)),
                selected: move |month: MonthFees| page.limits.read().month == Some(month.first_day),
                on_select: move |month: MonthFees| page.limits.with_mut(|limits| limits.month = Some(month.first_day).filter(|day| limits.month != Some(*day))),
                hover,
            }
        }
    }
}
