//! The reports' page: choosing a report, showing it and exporting it, and closing a period.

mod choices;
mod closing;
mod export;
mod periods;
mod table;

use choices::{ReportChoices, use_report_choices};
use closing::ClosingBar;
use dioxus::prelude::*;
use export::export_button;
use table::ReportTable;

use super::{
    address::{
        report_address::{ReportAddress, ReportKind},
        route::Route,
    },
    book::use_book,
    glyphs,
    parts::{Blank, DateField, DateKind, PageTitle, Segments, sentence, use_toaster},
    records::PartyField,
};
use crate::{
    controls::{Command, CommandButton},
    model::Days,
};

#[component]
pub fn ReportsPage(address: ReportAddress) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let choices = use_report_choices(address);
    let is_menu_open = use_signal(|| false);
    let report = use_memo(move || choices.address()?.report());
    let table = use_resource(move || async move {
        book.revision.read();
        Some(book.api().report(report()?).await)
    });
    rsx! {
        PageTitle { page: "Reports" }
        header { class: "page-head",
            h1 { "Reports" }
            {export_button(report, is_menu_open, toaster)}
        }
        ChoiceFields { choices }
        match table.cloned() {
            None => rsx! {},
            Some(None) => rsx! {
                Blank {
                    glyph: glyphs::TABLE,
                    title: "Nothing to show yet",
                    text: "A statement needs a name. Dates may be left empty.",
                }
            },
            Some(Some(Err(error))) => rsx! {
                p { class: "details-note", role: "alert", {sentence(&error)} }
            },
            Some(Some(Ok(table))) => rsx! { ReportTable { table } },
        }
        ClosingBar {}
    }
}

#[component]
fn ChoiceFields(choices: ReportChoices) -> Element {
    let today = use_book().today.cloned();
    let ReportChoices { mut kind, mut party, from, to, .. } = choices;
    // A period goes by way of the address, so that Back returns to the one before.
    let period_command = |label, days: Days| {
        Command::new(label, move || {
            let address = choices.undated().with_days(days);
            if choices.address().is_none() {
                // The address may be this one already, under a faulty date.
                choices.show_days(days);
            } else if choices.address() != Some(address) {
                navigator().push(Route::Reports(address));
            }
        })
    };
    rsx! {
        div { class: "report-choices",
            Segments {
                label: "Report",
                options: ReportKind::ALL.map(|kind| (kind, kind.label().to_owned())).to_vec(),
                value: kind(),
                on_change: move |chosen| {
                    party.set(None);
                    kind.set(chosen);
                },
            }
            // A loop, since Dioxus remounts a component for a new key only inside one.
            for list in kind().list() {
                PartyField { key: "{list.name()}", list, value: party, tried: false }
            }
            if kind() != ReportKind::Ageing {
                DateField { label: "From", text: from, kind: DateKind::Day }
            }
            DateField {
                label: if kind() == ReportKind::Ageing { "As it stood on" } else { "To" },
                text: to,
                kind: DateKind::Day,
            }
            div { class: "actions",
                CommandButton { command: period_command("Last month", periods::last_month(today)) }
                CommandButton { command: period_command("Last quarter", periods::last_quarter(today)) }
            }
        }
    }
}
