//! The search pane: a search box, the filter by balance, and the legend of highlight rules.

use dioxus::prelude::*;

use super::{commands::use_commands, use_page, views::ViewButton};
use crate::{
    controls::{Command, CommandButton, Icon, TextBox, ViewMode},
    model::{List, Standing},
    pages::{
        bookings::FeeChart, customers::BalanceRange, glyphs, memory::use_memory, parts::Segments,
        view::Limits,
    },
};

#[component]
pub fn Filters() -> Element {
    let (mut page, commands) = (use_page(), use_commands());
    let (mut memory, mut is_asked) = (use_memory(), use_signal(|| false));
    // The slider or the chart shows for as long as it hides any rows.
    let is_extended = use_memo(move || match page.list {
        List::Bookings => page.has_chart.cloned(),
        _ => page.limits.cloned() != Limits::default() || is_asked(),
    });
    use_effect(move || {
        if page.limits.cloned() != Limits::default() {
            is_asked.set(true)
        }
    });
    let extend = move || {
        let wanted = !is_extended();
        if page.list == List::Bookings {
            memory.write().shows_chart = wanted
        } else {
            is_asked.set(wanted)
        }
        page.limits.take();
    };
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
                    prompt: match page.list {
                        List::Customers => "Search name, city, code…",
                        List::Artists => "Search name, email, code…",
                        List::Bookings => "Search artist, customer, venue",
                    },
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
            match page.list {
                List::Customers => rsx! {
                    CommandButton { command: Command::new("Range of balances", extend).icon(glyphs::RANGE), icon_only: true, aria_pressed: is_extended() }
                },
                List::Artists => rsx! {
                    Segments {
                        label: "Show as",
                        options: [(ViewMode::Details, "Details"), (ViewMode::List, "List"), (ViewMode::Tiles, "Tiles")].map(|(mode, name)| (mode, name.to_owned())).to_vec(),
                        value: page.mode.cloned(),
                        on_change: move |mode| page.mode.set(mode),
                    }
                },
                List::Bookings => rsx! {
                    CommandButton { command: commands.steps }
                    CommandButton { command: Command::new("Fees by month", extend).icon(glyphs::CHART), class: "shrinks", aria_pressed: is_extended() }
                },
            }
            ViewButton {}
            Legend {}
        }
        if is_extended() {
            if page.list == List::Bookings { FeeChart {} } else { BalanceRange {} }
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
