//! A customer's ledger, newest first, with the balance after each entry.

use std::ops::Range;

use dioxus::prelude::*;

use crate::{
    api::Api,
    controls::{Column, Command, ListSource, ListView, Order, Source, SourceError},
    model::{CustomerId, Formats, HistoryLine, Money},
    pages::{
        book::{Book, use_book},
        glyphs,
        parts::{FormDialog, submission, use_toaster},
        row::Row,
    },
};

#[derive(PartialEq)]
struct Ledger(Book, CustomerId);

impl ListSource<Row<HistoryLine>> for Ledger {
    async fn count(&self) -> Result<usize, SourceError> {
        Ok(self.0.api().history_length(self.1).await?.try_into()?)
    }

    async fn rows(
        &self,
        _: &Order<Row<HistoryLine>>,
        range: Range<usize>,
    ) -> Result<Vec<Row<HistoryLine>>, SourceError> {
        let range = range.start as u64..range.end as u64;
        Ok(Row::wrap_all(self.0.api().history(self.1, range).await?))
    }
}

fn columns(formats: Formats) -> Vec<Column<Row<HistoryLine>>> {
    let what = |line: &Row<HistoryLine>| {
        if line.memo.is_empty() { line.kind.label().to_owned() } else { line.memo.clone() }
    };
    let entry = move |line: &Row<HistoryLine>| {
        rsx! {
            span { class: "entry", title: what(line),
                span { {what(line)} }
                small { {formats.date(line.date)} if !line.memo.is_empty() && line.invoice.is_none() { " · {line.kind.label()}" } }
            }
        }
    };
    let amount = |header, get: fn(&Row<HistoryLine>) -> Money| {
        Column::number(header, get, move |amount| formats.money(amount))
            .copy_as(move |line| formats.bare_money(get(line)))
            .width(102.0)
    };
    vec![
        Column::formatted(
            "Date",
            |line: &Row<HistoryLine>| line.date,
            move |date| formats.date(date),
        )
        .width(110.0)
        .hidden(),
        Column::cell("Entry", entry)
            .copy_as(move |line| format!("{} {}", line.date, what(line)))
            .width(100.0)
            .grow(1.0),
        amount("Amount", |line| line.change),
        amount("Balance", |line| line.balance),
    ]
}

#[component]
pub fn History(id: CustomerId, opening: Money) -> Element {
    let book = use_book();
    let columns = use_memo(move || columns(book.formats.cloned()));
    let mut doomed = use_signal(|| None::<HistoryLine>);
    let menu = move |Row(line): Row<HistoryLine>| {
        let (label, is_own) = if line.from_booking {
            ("Posted by a booking: untick it there", false)
        } else if line.invoice.is_some() {
            ("Posted by an invoice: credit it there", false)
        } else {
            ("Delete entry", true)
        };
        vec![
            Command::new(label, move || doomed.set(Some(line.clone())))
                .icon(glyphs::DELETE)
                .enabled_when(move || is_own)
                .into(),
        ]
    };
    rsx! {
        section { class: "history",
            h3 { "History" }
            ListView {
                label: "History",
                source: Source::new(Ledger(book, id)).revision(book.revision.cloned()),
                columns: columns(),
                context_menu: menu,
                empty: rsx! { p { "No charges or payments yet." } },
            }
            p { class: "opening-balance", span { "Opening balance" } span { "{book.formats.read().money(opening)}" } }
        }
        if let Some(line) = doomed() {
            DeleteEntry { line, on_close: move |()| doomed.set(None) }
        }
    }
}

#[component]
fn DeleteEntry(line: HistoryLine, on_close: EventHandler) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let (id, kind) = (line.id, line.kind);
    let delete = move |api: Api| {
        submission(async move {
            api.delete_entry(id).await.map_err(|error| error.to_string())?;
            toaster.changed(format!("{} deleted.", kind.label()));
            on_close(());
            Ok(())
        })
    };
    rsx! {
        FormDialog { title: "Delete this {kind.name()}?", action: "Delete", dangerous: true, on_submit: delete, on_close,
            p { "The {kind.name()} of {book.formats.read().price(line.change.abs())} on {book.formats.read().date(line.date)} will no longer count towards the balance." }
        }
    }
}
