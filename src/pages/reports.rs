//! The reports, on the screen and as files.

use dioxus::prelude::*;

use super::{
    book::use_book,
    glyphs,
    parts::{Blank, DateField, DateKind, PageTitle, Segments, sentence, use_toaster},
    records::PartyField,
};
use crate::{
    controls::{Anchor, Command, CommandButton, Menu, MenuItem},
    model::{
        CustomerId, Days, Export, ExportFormat, List, RecordId, Report, Table, Value, text::grouped,
    },
    pages::row::Row,
};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Ageing,
    Tax,
    Statement(List),
}

/// `of` is the record whose statement it opens on.
#[component]
pub fn ReportsPage(#[props(!optional)] of: Option<(List, RecordId)>) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let (mut kind, mut party) = (
        use_signal(|| of.map_or(Kind::Ageing, |(list, _)| Kind::Statement(list))),
        use_signal(|| None),
    );
    let (from, to, mut is_exporting) =
        (use_signal(String::new), use_signal(String::new), use_signal(|| false));
    use_hook(|| {
        of.map(|(list, id)| {
            spawn(
                async move { party.set(book.api().record(list, id).await.ok().flatten().map(Row)) },
            )
        })
    });
    let report = use_memo(move || {
        let day = |text: Signal<String>| match text.read().trim() {
            "" => Some(None),
            text => book.formats.read().typed_date(text, book.today.cloned()).ok().map(Some),
        };
        let (days, id) = (
            || Some(Days { from: day(from)?, to: day(to)? }),
            party.read().as_ref().map(|saved| saved.id),
        );
        Some(match kind() {
            Kind::Ageing => Report::Ageing(day(to)?),
            Kind::Tax => Report::Tax(days()?),
            Kind::Statement(List::Artists) => Report::ArtistStatement(id?, days()?),
            Kind::Statement(_) => Report::Statement(CustomerId(id?), days()?),
        })
    });
    let table = use_resource(move || async move {
        book.revision.read();
        Some(book.api().report(report()?).await)
    });
    let export = |label: String, what: Option<Export>| {
        let is_ready = what.is_some();
        let deliver =
            move || what.clone().into_iter().for_each(|what| toaster.spawn(toaster.deliver(what)));
        MenuItem::from(Command::new(label, deliver).enabled_when(move || is_ready))
    };
    let reports = [ExportFormat::Pdf, ExportFormat::Xlsx].map(|format| {
        export(
            format!("This report as {}", format.label()),
            report().map(|report| Export::Report(report, format)),
        )
    });
    let ledgers = [ExportFormat::Xlsx, ExportFormat::Csv, ExportFormat::Journal].map(|format| {
        export(format!("The whole ledger as {}", format.label()), Some(Export::Ledger(format)))
    });
    let kinds = [
        (Kind::Ageing, "Ageing"),
        (Kind::Tax, "Tax"),
        (Kind::Statement(List::Customers), "Customer"),
        (Kind::Statement(List::Artists), "Artist"),
    ];
    rsx! {
        PageTitle { page: "Reports" }
        header { class: "page-head",
            h1 { "Reports" }
            CommandButton { command: Command::new("Export", move || is_exporting.set(true)).icon(glyphs::EXPORT), id: "export", aria_haspopup: "menu", aria_expanded: is_exporting() }
            if is_exporting() {
                Menu { label: "Export", items: [&reports[..], &[MenuItem::Separator], &ledgers].concat(), anchor: Anchor::Below("export".into()), on_close: move |()| is_exporting.set(false) }
            }
        }
        div { class: "report-choices",
            Segments { label: "Report", options: kinds.map(|(kind, label)| (kind, label.to_owned())).to_vec(), value: kind(),
                on_change: move |chosen| {
                    party.set(None);
                    kind.set(chosen);
                },
            }
            for list in [List::Customers, List::Artists].into_iter().filter(|list| kind() == Kind::Statement(*list)) {
                PartyField { key: "{list.name()}", list, value: party, tried: false }
            }
            if kind() != Kind::Ageing {
                DateField { label: "From", text: from, kind: DateKind::Day }
            }
            DateField { label: if kind() == Kind::Ageing { "As it stood on" } else { "To" }, text: to, kind: DateKind::Day }
        }
        match table.cloned() {
            None => rsx! {},
            Some(None) => rsx! { Blank { glyph: glyphs::TABLE, title: "Nothing to show yet", text: "A statement needs a name. Dates may be left empty." } },
            Some(Some(Err(error))) => rsx! { p { class: "details-note", role: "alert", {sentence(&error)} } },
            Some(Some(Ok(table))) => rsx! { Figures { table } },
        }
    }
}

#[component]
fn Figures(table: Table) -> Element {
    let formats = use_book().formats.cloned();
    let row = |values: &Vec<Value>| {
        rsx! {
            tr {
                for (heading, value) in table.headings.iter().zip(values) {
                    td { "data-figure": heading.is_figure(), "data-zero": *value == Value::Money(Default::default()), bdi { {heading.shown(value, formats)} } }
                }
            }
        }
    };
    rsx! {
        div { class: "report", role: "region", aria_label: "{table.title}", tabindex: 0,
            table {
                caption { strong { "{table.title}" } " {table.scope}" }
                thead { tr { for heading in &table.headings { th { scope: "col", "data-figure": heading.is_figure(), "{heading.label}" } } } }
                tbody { {table.rows.iter().map(row)} }
                tfoot { {row(&table.totals)} }
            }
        }
        if table.count > table.rows.len() as u64 {
            p { class: "totals", "These are the first of {grouped(table.count)} lines. The totals and the export have them all." }
        }
    }
}
