//! The search pane: a search box, the list's own filters, and the legend of highlight rules.

use dioxus::prelude::*;

use super::{
    commands::use_commands,
    own::{Slot, use_own},
    state::use_page,
    views::ViewButton,
};
use crate::{
    controls::{CommandButton, Icon, TextBox},
    pages::glyphs,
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
