//! The header row and its menu. Dragging and focus among the headers are in list-view.js.

use std::rc::Rc;

use dioxus::prelude::*;

use super::{
    Checks, Column, ColumnLayout, ListRow, SortKey,
    check::HeaderBox,
    sort::after_click,
    state::{ListState, OpenMenu},
};
use crate::{Anchor, Command, Glyph, Icon, MenuItem, Wording, menu::is_menu_key, script::Script};

#[component]
pub fn Header<T: ListRow>(
    state: ListState<T>,
    list_id: Rc<str>,
    columns: Rc<[Column<T>]>,
    checks: Checks<T>,
    generation: u64,
) -> Element {
    let mut sort = state.sort;
    let keys = sort.read().clone();
    let headers = columns.iter().enumerate().map(|(place, column)| {
        let look = column.look.clone();
        let rank = keys.iter().position(|key| key.column == look.id);
        let descending = rank.map(|rank| keys[rank].descending);
        let element = format!("{list_id}-column-{place}");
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
                tabindex: if place == 0 { 0 } else { -1 },
                aria_sort: match descending {
                    Some(true) => Some("descending"),
                    Some(false) => Some("ascending"),
                    None => look.sortable.then_some("none"),
                },
                "data-column": look.id.clone(),
                "data-check": column.check_id().map(|_| ""),
                "data-end": look.align_end.then_some(""),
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
                span { class: "gr-list-title", "{look.header}" }
                if let Some(descending) = descending {
                    span { class: "gr-list-sort", aria_hidden: true,
                        Icon { glyph: if descending { Glyph::DOWN } else { Glyph::UP } }
                        if let Some(rank) = rank.filter(|_| keys.len() > 1) {
                            "{rank + 1}"
                        }
                    }
                }
                if let Some(check) = column.check_id() {
                    HeaderBox { state, checks: checks.clone(), check: check.to_owned(), generation }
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

/// All that can be done to a column by pointer, for those who use keys or a finger.
pub fn column_menu<T: ListRow>(
    state: ListState<T>,
    id: &str,
    wording: &Wording,
    script: &Script,
) -> Vec<MenuItem> {
    let (mut sort, mut layout) = (state.sort, state.layout);
    let (visible, columns) = (state.visible_columns(), state.query().1.columns);
    let Some(place) = visible.iter().position(|column| column.look.id == id) else {
        return Vec::new();
    };
    let mut items = Vec::new();

    if visible[place].look.sortable {
        let current = sort.read().clone();
        let may_add = !current.is_empty() && current.iter().all(|key| key.column != id);
        let mut sorting = |label: &str, keys: Vec<SortKey>, enabled: bool| {
            items.push(
                Command::new(label, move || sort.set(keys.clone()))
                    .enabled_when(move || enabled)
                    .into(),
            );
        };
        sorting(&wording.sort_ascending, vec![SortKey::ascending(id)], true);
        sorting(&wording.sort_descending, vec![SortKey::descending(id)], true);
        sorting(&wording.sort_then, after_click(&current, id, true), may_add);
        items.push(MenuItem::Separator);
    }

    let script = script.clone();
    items.push(Command::new(wording.fit_column.clone(), move || script.send(place)).into());
    for (label, neighbour) in [
        (&wording.move_column_back, place.checked_sub(1)),
        (&wording.move_column_forward, Some(place + 1)),
    ] {
        let target =
            neighbour.and_then(|place| visible.get(place)).map(|column| column.look.id.clone());
        let (id, enabled) = (id.to_owned(), target.is_some());
        let action = move || target.iter().for_each(|target| state.move_column(&id, target));
        items.push(Command::new(label.clone(), action).enabled_when(move || enabled).into());
    }

    items.push(MenuItem::Separator);
    for column in columns.iter() {
        let (id, shown) = (column.look.id.clone(), visible.contains(column));
        let enabled = !shown || visible.len() > 1;
        let toggle = Command::new(&column.look.header, move || layout.write().show(&id, !shown));
        items.push(MenuItem::Toggle(toggle.enabled_when(move || enabled), shown));
    }
    items.push(MenuItem::Separator);
    items.push(
        Command::new(wording.reset_columns.clone(), move || layout.set(ColumnLayout::default()))
            .into(),
    );
    items
}
