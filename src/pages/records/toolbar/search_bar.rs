//! The bar above a list: its search box, its filters, and the legend of its highlight rules.

use dioxus::prelude::*;

use super::view_menu::ViewMenu;
use crate::{
    controls::{ColumnFilter, Command, CommandButton, Icon, TextBox},
    model::Field,
    pages::{
        address::column_filters,
        book::{Book, use_book},
        glyphs,
        records::state::{
            PageSlot, PageState, Prompt, use_commands, use_list_page, use_page_state,
        },
    },
};

#[component]
pub fn SearchBar() -> Element {
    let mut page = use_page_state();
    let list_page = use_list_page();
    rsx! {
        div {
            class: "filters",
            role: "search",
            div { class: "search",
                Icon { glyph: glyphs::SEARCH }
                TextBox {
                    value: page.search,
                    r#type: "search",
                    role: "searchbox",
                    aria_label: "Search {page.list.name()}",
                    prompt: list_page.read().search_prompt(),
                    maxlength: 200,
                    "spellcheck": "false",
                    on_mounted: move |element| page.search_box.set(Some(element)),
                }
            }
            {list_page.read().pane(PageSlot::Filters)}
            ViewMenu {}
            HighlightLegend {}
            FilterChips {}
        }
    }
}

/// Says what each colour means. A click on a rule shows only its rows, and another shows all again.
#[component]
fn HighlightLegend() -> Element {
    let mut page = use_page_state();
    let commands = use_commands();
    let chosen = page.rule.cloned();
    rsx! {
        div {
            class: "legend",
            role: "group",
            aria_label: "Highlights",
            for rule in page.rules.cloned() {
                button {
                    r#type: "button",
                    class: "chip",
                    aria_pressed: rule.id == chosen,
                    "data-colour": rule.colour.name(),
                    onclick: move |_| page.rule.set(if rule.id == chosen { None } else { rule.id }),
                    span { class: "marker" }
                    "{rule.name}"
                }
            }
            CommandButton {
                command: commands.rules,
                icon_only: !page.rules.read().is_empty(),
                "data-variant": "quiet",
            }
        }
    }
}

/// A chip for each column's filter, since the column itself may be out of sight.
#[component]
fn FilterChips() -> Element {
    let book = use_book();
    let page = use_page_state();
    rsx! {
        if !page.filters.read().is_empty() {
            div {
                class: "filter-chips",
                role: "group",
                aria_label: "Column filters",
                for (column, filter) in page.filters.cloned() {
                    {filter_chip(book, page, column, &filter)}
                }
            }
        }
    }
}

/// One column's filter in words, with buttons that edit and clear it.
fn filter_chip(book: Book, mut page: PageState, column: String, filter: &ColumnFilter) -> Element {
    let Some(field) = Field::named(page.list, &column) else { return rsx! {} };
    let label = book.overview.read().steps.label(field).to_owned();
    let description = column_filters::describe(field, filter, book.formats.cloned());
    let prompt = Prompt::Filter(Some(column.clone()));
    let edit =
        Command::new(format!("{label}: {description}"), move || page.open_prompt(prompt.clone()));
    let clear = Command::new(format!("Clear the filter on {label}"), move || {
        page.filters.write().remove(&column);
    });
    rsx! {
        span { class: "filter-chip",
            CommandButton {
                command: edit,
                "data-variant": "quiet",
            }
            CommandButton {
                command: clear.icon(glyphs::CLOSE),
                icon_only: true,
                "data-variant": "quiet",
            }
        }
    }
}
