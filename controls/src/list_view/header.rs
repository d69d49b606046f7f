//! The header row. Dragging and focus among the headers are in list-view.js.

use std::rc::Rc;

use dioxus::prelude::*;

use super::{
    Checks, ListRow,
    check::HeaderBox,
    placement::{Slot, Slots},
    sort::after_click,
    state::{ListCore, OpenMenu},
};
use crate::{Anchor, Glyph, Icon, commands::is_menu_key, wording::use_wording};

pub fn header_id(list_id: &str, place: usize) -> String {
    format!("{list_id}-column-{place}")
}

#[component]
pub fn Header<T: ListRow>(
    state: ListCore<T>,
    list_id: Rc<str>,
    slots: Slots<T>,
    checks: Checks<T>,
    generation: u64,
) -> Element {
    let mut sort = state.sort;
    let keys = sort.read().clone();
    let (wording, filters) = (use_wording(), state.filters.read());
    let headers = slots.iter().enumerate().map(|(at, Slot { column, place, attributes, .. })| {
        let look = column.look.clone();
        let (is_filtered, filtered) =
            (filters.get(&look.id).is_some_and(|filter| !filter.is_empty()), look.id.clone());
        let rank = keys.iter().position(|key| key.column == look.id);
        let descending = rank.map(|rank| keys[rank].descending);
        let element = header_id(&list_id, *place);
        let open = {
            let id = look.id.clone();
            move |anchor| {
                state.update(|model| model.menu = Some(OpenMenu::Column(id.clone(), anchor)))
            }
        };
        let press = {
            let id = look.id.clone();
            move |modifiers: Modifiers| {
                if look.sortable {
                    let next = after_click(&sort.peek(), &id, modifiers.shift());
                    sort.set(next);
                }
            }
        };
        let aim = |is_there: bool| {
            let id = look.sortable.then(|| look.id.clone());
            move || id.iter().for_each(|id| state.aim(id, is_there))
        };
        let [entered, left, focused, blurred] = [true, false, true, false].map(aim);
        let (mut click, mut enter, open_by_key, below) =
            (press.clone(), press, open.clone(), element.clone());
        rsx! {
            div {
                key: "{look.id}",
                id: element,
                role: "columnheader",
                aria_label: look.header.clone(),
                "aria-description": is_filtered
                    .then(|| wording.filtered.replace("{label}", &look.header)),
                tabindex: if at == 0 { 0 } else { -1 },
                aria_sort: match descending {
                    Some(true) => Some("descending"),
                    Some(false) => Some("ascending"),
                    None => look.sortable.then_some("none"),
                },
                "data-column": look.id.clone(),
                "data-filtered": is_filtered.then_some(""),
                onmouseenter: move |_| entered(),
                onmouseleave: move |_| left(),
                onfocus: move |_| focused(),
                onblur: move |_| blurred(),
                onclick: move |event| click(event.modifiers()),
                oncontextmenu: move |event| {
                    event.prevent_default();
                    open(Anchor::pointer(&event));
                },
                onkeydown: move |event| {
                    match event.key() {
                        Key::Enter => enter(event.modifiers()),
                        Key::Character(text) if text == " " => enter(event.modifiers()),
                        _ if is_menu_key(&event) => open_by_key(Anchor::Below(below.clone())),
                        _ => return,
                    }
                    event.prevent_default();
                    event.stop_propagation();
                },
                ..attributes.clone(),
                span { class: "gr-list-title",
                    {
                        column
                            .title
                            .as_ref()
                            .map_or_else(|| rsx! { "{look.header}" }, |title| title())
                    }
                }
                if let Some(descending) = descending {
                    span {
                        class: "gr-list-sort",
                        aria_hidden: true,
                        Icon { glyph: if descending { Glyph::DOWN } else { Glyph::UP } }
                        if let Some(rank) = rank.filter(|_| keys.len() > 1) {
                            "{rank + 1}"
                        }
                    }
                }
                if let Some(check) = column.check_id() {
                    HeaderBox {
                        state,
                        checks: checks.clone(),
                        check: check.to_owned(),
                        generation,
                        group: None,
                    }
                }
                if column.has_filter() {
                    button {
                        class: "gr-list-filter",
                        r#type: "button",
                        tabindex: -1,
                        aria_haspopup: "dialog",
                        aria_label: wording.filter_of.replace("{label}", &look.header),
                        onclick: move |event| {
                            event.stop_propagation();
                            state.update(|model| {
                                model.menu = Some(OpenMenu::Filter(filtered.clone()))
                            });
                        },
                        onkeydown: |event| event.stop_propagation(),
                        Icon { glyph: Glyph::FILTER }
                    }
                }
                span { class: "gr-list-grip" }
            }
        }
    });
    rsx! {
        div { class: "gr-list-header", role: "rowgroup", "data-sticky": "",
            div { role: "row", aria_rowindex: 1, {headers} }
        }
    }
}
