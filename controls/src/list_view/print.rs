//! Printing all rows, as a table that the page shows only on paper.

use std::rc::Rc;

use dioxus::prelude::*;

use super::{Column, Highlight, ListRow, Totals, column::Content, state::ListCore};
use crate::{
    platform::{use_id, use_script},
    wording::use_wording,
};

const MOST_ROWS: usize = 10_000;

/// The rows that are being printed.
pub struct Sheet<T>(Rc<[(usize, T)]>);

impl<T: ListRow> ListCore<T> {
    pub fn print(self) {
        self.update(|model| model.sheet = None);
        self.spawn(async move {
            let rows = match self.count().await {
                Ok(count) if count > MOST_ROWS => {
                    return self
                        .notify(|wording| wording.counted(&wording.print_too_many, MOST_ROWS));
                }
                Ok(count) => self.rows_at(Vec::from_iter(Some(0..count))).await,
                Err(error) => Err(error),
            };
            match rows {
                Ok(rows) => self.update(|model| model.sheet = Some(Sheet(rows.into()))),
                Err(error) => self.notify(|_| error.to_string()),
            }
        });
    }

    pub fn printout(self, label: &str, class: Option<Callback<T, Option<String>>>) -> Element {
        let sheet = self.with(|model| model.sheet.as_ref().map(|Sheet(rows)| rows.clone()));
        rsx! {
            for rows in sheet {
                Printout { key: "{Rc::as_ptr(&rows):p}", state: self, label, class, rows }
            }
        }
    }
}

/// Takes Ctrl+P over, for as long as it is rendered.
#[component]
pub fn PrintKey<T: ListRow>(state: ListCore<T>, id: Rc<str>) -> Element {
    use_script(include_str!("../../assets/scripts/print-key.js"), id.to_string(), move |()| {
        state.print()
    });
    rsx! {}
}

#[component]
fn Printout<T: ListRow>(
    state: ListCore<T>,
    label: String,
    #[props(!optional)] class: Option<Callback<T, Option<String>>>,
    rows: Rc<[(usize, T)]>,
) -> Element {
    let (id, wording, columns) = (use_id("print"), use_wording(), state.visible_columns());
    use_script(include_str!("../../assets/scripts/print.js"), id.to_string(), move |()| {
        state.update(|model| model.sheet = None)
    });
    let (checks, highlight, totals) = state.with(|model| {
        (model.ticking.checks.clone(), model.highlight.clone(), model.totalling.shown.clone())
    });
    let mut start = 0;
    let groups: Vec<_> = state
        .with(|model| model.folding.groups.clone())
        .into_iter()
        .map(|group| {
            start += group.count;
            (start - group.count, group)
        })
        .collect();
    let end = |column: &Column<T>| column.look.align_end.then_some("");
    let sums = |label: String, totals: &Totals| {
        let span =
            columns.iter().take_while(|column| !totals.contains_key(&column.look.id)).count();
        rsx! {
            tr { class: "gr-print-sums",
                if span > 0 { th { colspan: span, "{label}" } }
                for column in columns.iter().skip(span) {
                    td { "data-end": end(column), {totals.get(&column.look.id).cloned()} }
                }
            }
        }
    };
    let cell = |column: &Column<T>, row: &T| {
        let linked = checks.linked(column, row);
        let content = match &*column.content {
            Content::Template(template) if linked.text.is_none() && column.copy.is_none() => {
                template(row)
            }
            _ => rsx! { {checks.seen(column, row, &wording)} },
        };
        rsx! {
            td {
                class: column.look.class.clone(),
                "data-end": end(column),
                "data-colour": linked.colour.as_ref().map(Highlight::colour),
                {content}
            }
        }
    };
    let line = |(index, row): &(usize, T)| {
        let group =
            groups.binary_search_by_key(index, |(start, _)| *start).ok().map(|at| &groups[at].1);
        let highlight = checks.highlight_of(row).or_else(|| highlight.of(row));
        rsx! {
            {group.map(|group| {
                sums(
                    format!(
                        "{} ({}) {}",
                        group.title(&wording),
                        wording.number(group.count),
                        group.note
                    ),
                    &group.totals,
                )
            })}
            tr {
                class: class.and_then(|class| class(row.clone())),
                "data-highlight": highlight.as_ref().map(Highlight::colour),
                {columns.iter().map(|column| cell(column, row))}
            }
        }
    };
    rsx! {
        table { id: "{id}", class: "gr-print",
            caption { "{label}" }
            thead { tr { for column in columns.iter() { th { "data-end": end(column), "{column.look.header}" } } } }
            tbody {
                {rows.iter().map(line)}
                {totals.map(|totals| sums(wording.total.to_string(), &totals))}
            }
        }
    }
}
