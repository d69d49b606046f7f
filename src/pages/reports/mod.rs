//! The reports' page: choosing a report, showing it and exporting it.

mod export;
mod table;

use dioxus::prelude::*;
use export::export_button;
use table::ReportTable;

use super::{
    book::use_book,
    glyphs,
    parts::{Blank, DateField, DateKind, PageTitle, Segments, sentence, use_toaster},
    records::PartyField,
    row::Row,
};
use crate::model::{Days, Holder, List, RecordId, Report};

#[derive(Clone, Copy, PartialEq)]
enum ReportKind {
    Ageing,
    Tax,
    /// The statement of one record of this list.
    Statement(List),
}

const KINDS: [(ReportKind, &str); 4] = [
    (ReportKind::Ageing, "Ageing"),
    (ReportKind::Tax, "Tax"),
    (ReportKind::Statement(List::Customers), "Customer"),
    (ReportKind::Statement(List::Artists), "Artist"),
];

/// The page opens on the statement of the record `of`, or else on the ageing report.
#[component]
pub fn ReportsPage(#[props(!optional)] of: Option<(List, RecordId)>) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let mut kind =
        use_signal(|| of.map_or(ReportKind::Ageing, |(list, _)| ReportKind::Statement(list)));
    let mut party = use_signal(|| None);
    let from = use_signal(String::new);
    let to = use_signal(String::new);
    let is_menu_open = use_signal(|| false);
    use_hook(|| {
        if let Some((list, id)) = of {
            spawn(async move {
                let saved = book.api().record(list, id).await.ok().flatten();
                party.set(saved.map(Row));
            });
        }
    });
    // There is no report while a date is faulty, or a statement lacks its customer or artist.
    let report = use_memo(move || {
        let optional_day = |text: Signal<String>| match text.read().trim() {
            "" => Some(None),
            text => book.formats.read().typed_date(text, book.today.cloned()).ok().map(Some),
        };
        let days = || Some(Days { from: optional_day(from)?, to: optional_day(to)? });
        let party_id = party.read().as_ref().map(|saved| saved.id);
        Some(match kind() {
            ReportKind::Ageing => Report::Ageing(optional_day(to)?),
            ReportKind::Tax => Report::Tax(days()?),
            ReportKind::Statement(List::Artists) => {
                Report::Statement(Holder::Artist(party_id?), days()?)
            }
            ReportKind::Statement(_) => Report::Statement(Holder::Customer(party_id?), days()?),
        })
    });
    let table = use_resource(move || async move {
        book.revision.read();
        Some(book.api().report(report()?).await)
    });
    let party_list = match kind() {
        ReportKind::Statement(list @ (List::Customers | List::Artists)) => Some(list),
        _ => None,
    };
    rsx! {
        PageTitle { page: "Reports" }
        header { class: "page-head",
            h1 { "Reports" }
            {export_button(report, is_menu_open, toaster)}
        }
        div { class: "report-choices",
            Segments {
                label: "Report",
                options: KINDS.map(|(kind, label)| (kind, label.to_owned())).to_vec(),
                value: kind(),
                on_change: move |chosen| {
                    party.set(None);
                    kind.set(chosen);
                },
            }
            // A loop, since Dioxus remounts a component for a new key only inside one.
            for list in party_list {
                PartyField {
                    key: "{list.name()}",
                    list,
                    value: party,
                    tried: false,
                }
            }
            if kind() != ReportKind::Ageing {
                DateField {
                    label: "From",
                    text: from,
                    kind: DateKind::Day,
                }
            }
            DateField {
                label: if kind() == ReportKind::Ageing { "As it stood on" } else { "To" },
                text: to,
                kind: DateKind::Day,
            }
        }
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
    }
}
