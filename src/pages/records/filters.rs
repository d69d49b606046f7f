//! The search pane: a search box, the filter by balance, and the legend of highlight rules.

use dioxus::prelude::*;

use super::{commands::use_commands, use_page};
use crate::{
    controls::{CommandButton, Icon, TextBox},
    model::{List, Standing},
    pages::{glyphs, parts::Segments},
};

#[component]
pub fn Filters() -> Element {
    let (mut page, commands) = (use_page(), use_commands());
    let standings = Standing::ALL.map(|standing| (Some(standing), standing.label().to_owned()));
    rsx! {
        div { class: "filters", role: "search",
            div { class: "search",
                Icon { glyph: glyphs::SEARCH }
                TextBox {
                    value: page.search,
                    r#type: "search",
                    role: "searchbox",
                    aria_label: "Search {page.list.name()}",
                    placeholder: "Search",
                    maxlength: 200,
                    "spellcheck": "false",
                    on_mounted: move |element| page.search_box.set(Some(element)),
                }
            }
            if page.list == List::Customers {
                Segments {
                    label: "Balance",
                    options: [(None, "All".to_owned())].into_iter().chain(standings).collect::<Vec<_>>(),
                    value: page.standing.cloned(),
                    on_change: move |standing| page.standing.set(standing),
                }
            }
            if page.list == List::Bookings {
                CommandButton { command: commands.steps }
            }
            Legend {}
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
