//! A customer's ledger, newest first, with the balance after each entry.

use std::ops::Range;

use dioxus::prelude::*;

use crate::{
    api::Api,
    controls::{Column, Command, ListSource, ListView, Order, Source, SourceError},
    model::{Formats, HistoryLine, Holder, Money, RecordId},
    pages::{
        book::{Book, use_book},
        glyphs,
        parts::{FormDialog, submission, use_toaster},
        row::Row,
    },
};

/// One customer's entries, as a source for the list view.
#[derive(PartialEq)]
struct LedgerSource {
    book: Book,
    customer: RecordId,
}

impl ListSource<Row<HistoryLine>> for LedgerSource {
    async fn count(&self) -> Result<usize, SourceError> {
        Ok(self
            .book
            .api()
            .history_length(Holder::Customer(self.customer), false)
            .await?
            .try_into()?)
    }

    async fn rows(
        &self,
        _order: &Order<Row<HistoryLine>>,
        range: Range<usize>,
    ) -> Result<Vec<Row<HistoryLine>>, SourceError> {
        let range = range.start as u64..range.end as u64;
        Ok(Row::wrap_all(
            self.book.api().history(Holder::Customer(self.customer), false, range).await?,
        ))
    }
}

/// An entry's memo, or its kind if it has no memo.
fn description(line: &HistoryLine) -> String {
    if line.memo.is_empty() { line.kind.label() } else { line.memo.clone() }
}

fn entry_cell(line: &HistoryLine, formats: Formats) -> Element {
    rsx! {
        span {
            class: "entry",
            title: description(line),
            span { {description(line)} }
            small {
                {formats.date(line.date)}
                if !line.memo.is_empty() && line.invoice.is_none() {
                    " · {line.kind.label()}"
                }
            }
        }
    }
}

fn columns(formats: Formats) -> Vec<Column<Row<HistoryLine>>> {
    let date_of = |line: &Row<HistoryLine>| line.date;
    let amount_column = |header, amount_of: fn(&Row<HistoryLine>) -> Money| {
        Column::number(header, amount_of, move |amount| formats.money(amount))
            .copy_as(move |line| formats.ungrouped_money(amount_of(line)))
            .width(102.0)
    };
    vec![
        Column::formatted("Date", date_of, move |date| formats.date(date)).width(110.0).hidden(),
        Column::cell("Entry", move |line: &Row<HistoryLine>| entry_cell(line, formats))
            .copy_as(move |line| format!("{} {}", line.date, description(line)))
            .width(100.0)
            .grow(1.0),
        amount_column("Amount", |line| line.change),
        amount_column("Balance", |line| line.balance),
    ]
}

/// The list of a customer's entries, with their `opening` balance below it.
#[component]
pub fn History(id: RecordId, opening: Money) -> Element {
    let book = use_book();
    let columns = use_memo(move || columns(book.formats.cloned()));
    let mut entry_to_delete = use_signal(|| None::<HistoryLine>);
    let context_menu = move |Row(line): Row<HistoryLine>| {
        let why_not = if line.can_be_reversed {
            None
        } else if line.booking.is_some() {
            Some("Posted by a booking: untick it there")
        } else if line.invoice.is_some() {
            Some("Posted by an invoice: credit it there")
        } else {
            None
        };
        let label = why_not.unwrap_or("Delete entry");
        let delete = Command::new(label, move || entry_to_delete.set(Some(line.clone())))
            .icon(glyphs::DELETE)
            .enabled_when(move || why_not.is_none());
        vec![delete.into()]
    };
    let source = Source::new(LedgerSource { book, customer: id }).revision(book.revision.cloned());
    rsx! {
        section { class: "history",
            h3 { "History" }
            ListView {
                label: "History",
                source,
                columns: columns(),
                context_menu,
                empty: rsx! { p { "No charges or payments yet." } },
            }
            p { class: "opening-balance",
                span { "Opening balance" }
                span { "{book.formats.read().money(opening)}" }
            }
        }
        if let Some(line) = entry_to_delete() {
            ConfirmDeleteEntry {
                line,
                on_close: move |()| entry_to_delete.set(None),
            }
        }
    }
}

#[component]
fn ConfirmDeleteEntry(line: HistoryLine, on_close: EventHandler) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let HistoryLine { id, kind, .. } = line;
    let delete = move |api: Api| {
        submission(async move {
            api.reverse(id, book.today.cloned().max(line.date)).await?;
            toaster.announce_change(format!("{} deleted.", kind.label()));
            on_close(());
            Ok(())
        })
    };
    let amount = book.formats.read().price(line.change.abs());
    let date = book.formats.read().date(line.date);
    rsx! {
        FormDialog {
            title: "Delete this {kind.name()}?",
            action: "Delete",
            dangerous: true,
            on_submit: delete,
            on_close,
            p {
                "The {kind.name()} of {amount} on {date} will no longer count towards the balance."
            }
        }
    }
}
