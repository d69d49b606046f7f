//! The rows that the chosen rule would colour.

use dioxus::prelude::*;

use crate::{
    controls::{ListView, SelectionMode},
    model::{Colour, Field, Filter, HighlightRule, List, RuleFilter, text::counted},
    pages::{
        book::use_book,
        records::{Records, highlighter, labelled},
    },
};

#[component]
pub fn Preview(list: List, rules: Vec<Result<HighlightRule, String>>, chosen: usize) -> Element {
    let today = use_book().today.cloned();
    let earlier = rules.iter().take(chosen).flatten().cloned().collect();
    rsx! {
        section { class: "rule-preview",
            match rules.get(chosen).cloned() {
                Some(Ok(rule)) => rsx! { Matches { list, coloured: RuleFilter { rule, earlier, today } } },
                Some(Err(reason)) => rsx! { h3 { "Preview" } p { class: "waiting", "To see the rows, {reason}." } },
                None => rsx! { h3 { "Preview" } p { class: "waiting", "With no rules, no row is coloured." } },
            }
        }
    }
}

#[component]
fn Matches(list: List, coloured: ReadSignal<RuleFilter>) -> Element {
    let book = use_book();
    // Without the name and colour, so that changing those does not run the query again.
    let filter = use_memo(move || {
        let mut coloured = coloured();
        (coloured.rule.name, coloured.rule.colour) = ("Preview".to_owned(), Colour::Grey);
        Filter { rule: Some(coloured), ..Filter::all(list) }
    });
    let count = use_resource(move || {
        book.revision.read();
        let filter = filter();
        async move { book.api().summary(filter).await.map(|summary| summary.count) }
    });
    // The fields that the rule looks at are shown, even those that the list hides.
    let fields = use_memo(move || {
        let tested = |field: &Field| {
            coloured.read().rule.conditions.iter().any(|condition| condition.field == *field)
        };
        let is_name = |field: &Field| *field == list.described().primary;
        book.overview
            .read()
            .steps
            .testable(list)
            .into_iter()
            .filter(|field| is_name(field) || tested(field))
            .collect::<Vec<_>>()
    });
    let columns = use_memo(move || {
        fields()
            .into_iter()
            .map(|field| {
                labelled(field, book.overview.read().steps.label(field), book.formats.cloned())
                    .grow(1.0)
            })
            .collect::<Vec<_>>()
    });
    rsx! {
        h3 { "Preview"
            if let Some(Ok(count)) = count.cloned() {
                span { role: "status", "This rule colours {counted(count, list.noun())}." }
            }
        }
        ListView {
            label: "Preview",
            source: Records::source(book, filter()),
            columns: columns(),
            highlight: highlighter(vec![coloured().rule], coloured.read().today),
            selection_mode: SelectionMode::None,
            empty: rsx! { p { "No row matches, or an earlier rule takes them all." } },
        }
    }
}
