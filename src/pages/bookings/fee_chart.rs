//! The chart of the matching bookings' fees, month by month.

use chrono::{Datelike, NaiveDate};
use dioxus::prelude::*;

use crate::{
    controls::{BarChart, Command, CommandButton, Glyph, HoverLink},
    model::{Filter, Money, MonthFees, SavedRecord},
    pages::{book::use_book, parts::sentence, records::use_page_state, row::Row},
};

/// The first day of the month that a booking starts in, which links its row to a bar.
pub fn month_of(saved: &Row<SavedRecord>) -> Option<NaiveDate> {
    saved.record.booking()?.start.date().with_day(1)
}

/// One year's fees. A click on a month filters the list to it, and another click undoes that.
#[component]
pub fn FeeChart(link: HoverLink<Option<NaiveDate>>) -> Element {
    let book = use_book();
    let mut page = use_page_state();
    // The chosen month is left out of the filter, so that the other months keep their bars. The
    // columns' filters are conditions too, and are left out with it.
    let filter = use_memo(move || Filter { conditions: Vec::new(), ..page.filter.cloned() });
    let months = use_resource(move || async move {
        book.revision.read();
        book.api().fees_by_month(filter()).await
    });
    let mut chosen_year = use_signal(|| page.limits.peek().month.map(|day| day.year()));
    use_effect(move || {
        if let Some(month) = page.limits.read().month {
            chosen_year.set(Some(month.year()));
        }
    });
    let hover = use_hook(|| link.by(|month: &MonthFees| Some(month.first_day)));
    let months = match months.cloned().transpose() {
        Ok(months) => months.unwrap_or_default(),
        Err(error) => {
            return rsx! {
                p { class: "form-failure", role: "alert", {sentence(&error)} }
            };
        }
    };

    let years = months.iter().map(|month| month.first_day.year());
    let this_year = book.today.read().year();
    let nearest_year = years.clone().min_by_key(|year| (year - this_year).abs());
    let year = chosen_year().or(nearest_year).unwrap_or(this_year);
    let earlier_year = years.clone().rfind(|other| *other < year);
    let later_year = years.clone().find(|other| *other > year);
    let go_to_year = |label, glyph, year: Option<i32>| {
        Command::new(label, move || chosen_year.set(year))
            .icon(glyph)
            .enabled_when(move || year.is_some())
    };
    let toggle_month = move |month: MonthFees| {
        let mut limits = page.limits.write();
        let is_chosen = limits.month == Some(month.first_day);
        limits.month = if is_chosen { None } else { Some(month.first_day) };
    };
    let locale = book.locale.cloned();
    let formats = book.formats.cloned();
    rsx! {
        section { class: "fee-chart", aria_label: "Chart",
            div { class: "actions",
                CommandButton {
                    command: go_to_year("Earlier year", Glyph::BACK, earlier_year),
                    icon_only: true,
                    "data-variant": "quiet",
                }
                strong { "{year}" }
                CommandButton {
                    command: go_to_year("Later year", Glyph::FORWARD, later_year),
                    icon_only: true,
                    "data-variant": "quiet",
                }
            }
            BarChart {
                label: "Fees by month",
                items: whole_year(year, &months),
                amount: |month: MonthFees| month.fees.minor() as f64,
                text: move |MonthFees { first_day, .. }| {
                    format!("{} {}", locale.month(first_day.month()), first_day.year())
                },
                axis_label: move |month: MonthFees| rsx! {
                    {locale.short_month(month.first_day.month())}
                },
                format: move |minor: f64| formats.money(Money::from_minor(minor as i64)),
                selected: move |month: MonthFees| page.limits.read().month == Some(month.first_day),
                on_select: toggle_month,
                hover,
            }
        }
    }
}

/// All twelve months of `year`, with zero for each that `months` lacks.
fn whole_year(year: i32, months: &[MonthFees]) -> Vec<MonthFees> {
    let fees_of = |first_day| {
        let found = months.iter().find(|month| month.first_day == first_day);
        found.copied().unwrap_or(MonthFees { first_day, fees: Money::ZERO })
    };
    (1..=12).filter_map(|month| NaiveDate::from_ymd_opt(year, month, 1)).map(fees_of).collect()
}
