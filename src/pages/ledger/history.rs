//! A customer's or an artist's entries, newest first, with the balance after each.

use std::ops::Range;

use dioxus::prelude::*;

use super::{
    invoice_or_booking::{open_origin, origin},
    reverse::ReverseDialog,
};
use crate::{
    controls::{Column, Command, CommandButton, ListSource, ListView, Order, Source, SourceError},
    model::{Formats, HistoryLine, Holder, Money},
    pages::{
        address::route::Route,
        book::{Book, use_book},
        glyphs,
        row::Row,
    },
};

/// One holder's entries, as a source for the list view.
#[derive(PartialEq)]
struct HistorySource {
    book: Book,
    holder: Holder,
    with_reversed: bool,
}

impl ListSource<Row<HistoryLine>> for HistorySource {
    async fn count(&self) -> Result<usize, SourceError> {
        Ok(self.book.api().history_length(self.holder, self.with_reversed).await?.try_into()?)
    }

    async fn rows(
        &self,
        _order: &Order<Row<HistoryLine>>,
        range: Range<usize>,
    ) -> Result<Vec<Row<HistoryLine>>, SourceError> {
        let range = range.start as u64..range.end as u64;
        Ok(Row::wrap_all(self.book.api().history(self.holder, self.with_reversed, range).await?))
    }
}

/// An entry's memo, or its kind if it has no memo.
fn description(line: &HistoryLine) -> String {
    if line.memo.is_empty() { line.kind.label() } else { line.memo.clone() }
}

fn entry_cell(line: &HistoryLine, formats: Formats) -> Element {
    let content = rsx! {
        span { {description(line)} }
        small {
            {formats.date(line.date)}
            if !line.memo.is_empty() && line.invoice.is_none() {
                " · {line.kind.label()}"
            }
        }
    };
    match origin(line) {
        Some((list, id)) => rsx! {
            Link { to: Route::record(list, id), class: "entry", title: description(line), {content} }
        },
        None => rsx! {
            span { class: "entry", title: description(line), {content} }
        },
    }
}

fn reverse_command(line: &HistoryLine, mut to_reverse: Signal<Option<HistoryLine>>) -> Command {
    let line = line.clone();
    let can_be_reversed = line.can_be_reversed;
    Command::new("Reverse", move || to_reverse.set(Some(line.clone())))
        .icon(glyphs::UNDO)
        .enabled_when(move || can_be_reversed)
}

fn columns(
    formats: Formats,
    to_reverse: Signal<Option<HistoryLine>>,
) -> Vec<Column<Row<HistoryLine>>> {
    let date_of = |line: &Row<HistoryLine>| line.date;
    let amount_column = |header, amount_of: fn(&Row<HistoryLine>) -> Money| {
        Column::number(header, amount_of, move |amount| formats.money(amount))
            .copy_as(move |line| formats.ungrouped_money(amount_of(line)))
            .width(96.0)
    };
    let reverse_cell = move |line: &Row<HistoryLine>| {
        rsx! {
            if line.can_be_reversed {
                CommandButton {
                    command: reverse_command(line, to_reverse),
                    icon_only: true,
                    "data-variant": "quiet",
                }
            }
        }
    };
    vec![
        Column::formatted("Date", date_of, move |date| formats.date(date)).width(110.0).hidden(),
        Column::cell("Entry", move |line: &Row<HistoryLine>| entry_cell(line, formats))
            .copy_as(move |line| format!("{} {}", line.date, description(line)))
            .width(90.0)
            .wrap()
            .grow(1.0),
        amount_column("Amount", |line| line.change),
        amount_column("Balance", |line| line.balance),
        Column::cell("Reverse", reverse_cell)
            .header(|| rsx! { span { class: "gr-unseen", "Reverse" } })
            .class("cell-action")
            .width(44.0),
    ]
}

/// The list of a holder's entries, with their `opening` balance below it.
#[component]
pub fn History(holder: Holder, opening: Money) -> Element {
    let book = use_book();
    let mut to_reverse = use_signal(|| None::<HistoryLine>);
    let mut with_reversed = use_signal(|| false);
    let columns = use_memo(move || columns(book.formats.cloned(), to_reverse));
    let context_menu = move |Row(line): Row<HistoryLine>| {
        let mut items = vec![reverse_command(&line, to_reverse).into()];
        if let Some((list, _)) = origin(&line) {
            let label = format!("Go to the {}", list.noun());
            items.push(Command::new(label, move || open_origin(&line)).icon(glyphs::ENTER).into());
        }
        items
    };
    let source = HistorySource { book, holder, with_reversed: with_reversed() };
    rsx! {
        section { class: "history",
            div { class: "history-head",
                h3 { "History" }
                label { class: "check",
                    input {
                        r#type: "checkbox",
                        checked: with_reversed(),
                        onchange: move |event| with_reversed.set(event.checked()),
                    }
                    "Show reversed entries"
                }
            }
            ListView {
                label: "History",
                source: Source::new(source).revision(book.revision.cloned()),
                columns: columns(),
                context_menu,
                row_class: |line: Row<HistoryLine>| line.is_cancelled.then(|| "void".to_owned()),
                on_activate: |line: Row<HistoryLine>| open_origin(&line),
                empty: rsx! { p { "No entries yet." } },
            }
            p { class: "opening-balance",
                span { "Opening balance" }
                span { "{book.formats.read().money(opening)}" }
            }
        }
        if let Some(line) = to_reverse() {
            ReverseDialog { line, on_close: move |()| to_reverse.set(None) }
        }
    }
}
