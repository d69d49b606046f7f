//! The search pane: a search box, the list's own filters, those on its columns, and the legend of highlight rules.

use dioxus::prelude::*;

use super::{
    commands::use_commands,
    list::use_columns,
    own::{Slot, use_own},
    state::{Prompt, use_page},
    views::ViewButton,
};
use crate::{
    controls::{Command, CommandButton, Dialog, FilterFields, Icon, TextBox},
    model::Field,
    pages::{book::use_book, column_filters, glyphs, parts::Select},
};

#[component]
pub fn Filters() -> Element {
    let (mut page, own) = (use_page(), use_own());
    rsx! {
        div { class: "filters", role: "search",
            div { class: "search",
                Icon { glyph: glyphs::SEARCH }
                TextBox {
                    value: page.search,
                    r#type: "search",
                    role: "searchbox",
                    aria_label: "Search {page.list.name()}",
                    prompt: own.read().search_prompt(),
                    maxlength: 200,
                    "spellcheck": "false",
                    on_mounted: move |element| page.search_box.set(Some(element)),
                }
            }
            {own.read().pane(Slot::Filters)}
            ViewButton {}
            Legend {}
            Chips {}
        }
    }
}

/// Says what each colour means. A click on a rule shows only its rows.
#[component]
fn Legend() -> Element {
    let (mut page, commands) = (use_page(), use_commands());
    let chosen = page.rule.cloned();
    rsx! {
        div { class: "legend", role: "group", aria_label: "Highlights",
            for rule in page.rules.cloned() {
                button {
                    r#type: "button",
                    class: "chip",
                    aria_pressed: rule.id == chosen,
                    "data-colour": rule.colour.name(),
                    onclick: move |_| page.rule.set(rule.id.filter(|_| rule.id != chosen)),
                    span { class: "marker" }
                    "{rule.name}"
                }
            }
            CommandButton { command: commands.rules, icon_only: !page.rules.read().is_empty(), "data-variant": "quiet" }
        }
    }
}

/// The filters on columns, which may be out of sight themselves.
#[component]
fn Chips() -> Element {
    let (book, mut page) = (use_book(), use_page());
    let chip = |(column, filter): (String, _)| {
        let field = Field::named(page.list, &column)?;
        let label = if let Field::Step(step) = field {
            book.overview.read().steps.name(step).to_owned()
        } else {
            field.label().to_owned()
        };
        let (words, cleared) =
            (column_filters::describe(field, &filter, book.formats.cloned()), column.clone());
        let clear = Command::new(format!("Clear the filter on {label}"), move || {
            drop(page.filters.write().remove(&cleared))
        });
        Some(rsx! {
            span { class: "filter-chip",
                CommandButton { command: Command::new(format!("{label}: {words}"), move || page.ask(Prompt::Filter(Some(column.clone())))), "data-variant": "quiet" }
                CommandButton { command: clear.icon(glyphs::CLOSE), icon_only: true, "data-variant": "quiet" }
            }
        })
    };
    rsx! {
        if !page.filters.read().is_empty() {
            div { class: "filter-chips", role: "group", aria_label: "Column filters", {page.filters.cloned().into_iter().filter_map(chip)} }
        }
    }
}

#[component]
pub fn FilterDialog(#[props(!optional)] column: Option<String>) -> Element {
    let (page, mut chosen) = (use_page(), use_signal(|| column));
    let columns: Vec<_> =
        use_columns()().into_iter().filter(|column| column.has_filter()).collect();
    let primary = page.list.described().primary.name();
    let Some(column) = columns
        .iter()
        .find(|column| column.identity() == chosen.read().as_deref().unwrap_or(&primary))
        .cloned()
    else {
        return rsx! {};
    };
    let options: Vec<_> = columns
        .iter()
        .map(|column| (column.identity().to_owned(), column.label().to_owned()))
        .collect();
    rsx! {
        Dialog { title: "Filter by column", class: "filter-dialog", on_close: move |()| page.close_prompt(),
            Select { label: "Column", options, value: column.identity().to_owned(), on_change: move |id| chosen.set(Some(id)) }
            FilterFields { column, filters: page.filters, on_close: move |()| page.close_prompt() }
        }
    }
}
