//! A report's figures, as a table.

use dioxus::prelude::*;

use crate::{
    model::{Money, Table, Value, text::grouped},
    pages::book::use_book,
};

#[component]
pub fn ReportTable(table: Table) -> Element {
    let formats = use_book().formats.cloned();
    let row = |values: &Vec<Value>| {
        rsx! {
            tr {
                for (heading, value) in table.headings.iter().zip(values) {
                    td {
                        "data-figure": heading.is_numeric(),
                        "data-zero": *value == Value::Money(Money::ZERO),
                        bdi { {heading.shown(value, formats)} }
                    }
                }
            }
        }
    };
    rsx! {
        div {
            class: "report",
            role: "region",
            aria_label: "{table.title}",
            tabindex: 0,
            table {
                caption {
                    strong { "{table.title}" }
                    " {table.scope}"
                }
                thead {
                    tr {
                        for heading in &table.headings {
                            th {
                                scope: "col",
                                "data-figure": heading.is_numeric(),
                                "{heading.label}"
                            }
                        }
                    }
                }
                tbody { {table.rows.iter().map(row)} }
                tfoot { {row(&table.totals)} }
            }
        }
        if table.count > table.rows.len() as u64 {
            p { class: "totals",
                "These are the first of {grouped(table.count)} lines. \
                 The totals and the export have them all."
            }
        }
    }
}
