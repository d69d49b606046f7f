//! The rows that the chosen rule would colour.

use dioxus::prelude::*;

use crate::{
    controls::{ListView, SelectionMode},
    model::{Colour, Field, Filter, HighlightRule, List, RuleFilter, text::counted},
    pages::{
        book::use_book,
        parts::ErrorMessage,
        records::{Records, highlighter, labelled},
    },
};

/// Each of `rules` is a complete rule, or says what its draft still lacks.
#[component]
pub fn RulePreview(
    list: List,
    rules: Vec<Result<HighlightRule, ErrorMessage>>,
    chosen: usize,
) -> Element {
    let today = use_book().today.cloned();
    let earlier = rules.iter().take(chosen).flatten().cloned().collect();
    rsx! {
        section { class: "rule-preview",
            match rules.get(chosen).cloned() {
                Some(Ok(rule)) => rsx! {
                    MatchingRows { list, rule_filter: RuleFilter { rule, earlier, today } }
                },
                Some(Err(reason)) => rsx! {
                    h3 { "Preview" }
                    p { class: "waiting", "To see the rows, {reason}." }
                },
                None => rsx! {
                    h3 { "Preview" }
                    p { class: "waiting", "With no rules, no row is coloured." }
                },
            }
        }
    }
}

#[component]
fn MatchingRows(list: List, rule_filter: ReadSignal<RuleFilter>) -> Element {
    let book = use_book();
    // The filter has a fixed name and colour, so that changing those does not run the query again.
    let filter = use_memo(move || {
        let mut rule_filter = rule_filter();
        rule_filter.rule.name = "Preview".to_owned();
        rule_filter.rule.colour = Colour::Grey;
        Filter { rule: Some(rule_filter), ..Filter::all(list) }
    });
    let count = use_resource(move || {
        book.revision.read();
        let filter = filter();
        async move { book.api().summary(filter).await.map(|summary| summary.count) }
    });
    // The fields that the rule looks at are shown, even those that the list hides.
    let fields = use_memo(move || {
        let is_tested = |field: Field| {
            rule_filter.read().rule.conditions.iter().any(|condition| condition.field == field)
        };
        let mut fields = book.overview.read().steps.testable(list);
        fields.retain(|field| *field == list.description().primary || is_tested(*field));
        fields
    });
    let columns = use_memo(move || {
        let column = |field| {
            labelled(field, book.overview.read().steps.label(field), book.formats.cloned())
                .grow(1.0)
        };
        fields().into_iter().map(column).collect::<Vec<_>>()
    });
    rsx! {
        h3 {
            "Preview"
            if let Some(Ok(count)) = count.cloned() {
                span { role: "status", "This rule colours {counted(count, list.noun())}." }
            }
        }
        ListView {
            label: "Preview",
            source: Records::source(book, filter()),
            columns: columns(),
            highlight: highlighter(vec![rule_filter().rule], rule_filter.read().today),
            selection_mode: SelectionMode::None,
            empty: rsx! { p { "No row matches, or an earlier rule takes them all." } },
        }
    }
}
