//! The menus of rows, groups and columns, and the pop-up of a filter.

use dioxus::prelude::*;

use super::{
    ColumnLayout, FilterFields, ListRow, ListViewProps, Pinned, SortKey,
    header::header_id,
    moving::Goal,
    sort::after_click,
    state::{ListCore, Model, OpenMenu},
};
use crate::{Command, Menu, MenuItem, Shortcut, Wording, panes::Popup};

pub fn open_menu<T: ListRow>(
    state: ListCore<T>,
    id: &str,
    props: &ListViewProps<T>,
    wording: &Wording,
) -> Element {
    let on_close = move |()| state.update(|model| model.menu = None);
    let (label, items, anchor) = match state.with(|model| model.menu.clone()) {
        None => return rsx! {},
        Some(OpenMenu::Filter(column)) => {
            let found = state.with(|model| {
                model
                    .placement
                    .place_of(&column)
                    .map(|place| (place, model.placement.visible[place].clone()))
            });
            let Some((place, column)) = found else { return rsx! {} };
            return rsx! {
                Popup {
                    label: wording.filter_of.replace("{label}", &column.look.header),
                    below: header_id(id, place),
                    on_close,
                    FilterFields {
                        column,
                        filters: state.filters,
                        on_close,
                    }
                }
            };
        }
        Some(OpenMenu::Column(column, anchor)) => {
            (&wording.column_menu, column_menu(state, &column, wording), anchor)
        }
        Some(OpenMenu::Groups(anchor)) => {
            let fold = |(label, open): (&str, bool)| {
                Command::new(label, move || state.fold_all(open)).into()
            };
            (
                &wording.group_menu,
                [(&*wording.collapse_all, false), (&wording.expand_all, true)].map(fold).into(),
                anchor,
            )
        }
        Some(OpenMenu::Row(row, index, anchor)) => {
            let own = props.context_menu.map(|items| items(row.clone())).unwrap_or_default();
            (&wording.row_menu, row_menu(state, (row, index), own, wording), anchor)
        }
    };
    rsx! {
        for anchor in [anchor] {
            Menu { key: "{anchor:?}", label: label.clone(), items: items.clone(), anchor, on_close }
        }
    }
}

fn row_menu<T: ListRow>(
    state: ListCore<T>,
    (row, index): (T, usize),
    own: Vec<MenuItem>,
    wording: &Wording,
) -> Vec<MenuItem> {
    let mut items = Vec::new();
    if let Some(column) = state.column_to_edit() {
        let (label, is_editable) = (
            wording.edit_cell.replace("{label}", &column.look.header),
            state.is_editable(&column, &row),
        );
        let edit = Command::new(label, move || state.edit(row.clone(), index, column.clone()));
        items.push(edit.shortcut(Shortcut::new(Key::F2)).enabled_when(move || is_editable).into());
    }
    if state.with(|model| model.cells.has_cursor && model.cells.on_block.is_some()) {
        let fill = Command::new(wording.fill_down.clone(), move || _ = state.fill_down());
        items.push(fill.shortcut(Shortcut::letter('d').ctrl()).into());
    }
    items.extend(own);
    if state.with(Model::offers_moves) {
        let step = |(label, key, by): (&str, Key, isize)| {
            Command::new(label, move || state.move_cursor_row(Goal::By(by)))
                .shortcut(Shortcut::new(key).alt())
                .into()
        };
        items.push(MenuItem::Separator);
        items.extend(
            [(&*wording.move_up, Key::ArrowUp, -1), (&wording.move_down, Key::ArrowDown, 1)]
                .map(step),
        );
    }
    if !state.with(|model| model.picking.is_on) {
        return items;
    }
    // The long press has begun a selection of several, which goes on unless something else is chosen.
    let ending = |item| match item {
        MenuItem::Command(command) => command.preceded_by(move || state.stop_picking()).into(),
        other => other,
    };
    let go_on = [Command::new(wording.select_several.clone(), || ()).into(), MenuItem::Separator];
    go_on.into_iter().chain(items.into_iter().map(ending)).collect()
}

/// All that can be done to a column by pointer, for those who use keys or a finger.
fn column_menu<T: ListRow>(state: ListCore<T>, id: &str, wording: &Wording) -> Vec<MenuItem> {
    let (mut sort, mut layout) = (state.sort, state.layout);
    let (visible, columns) = (state.visible_columns(), state.query().1.columns);
    let Some(place) = visible.iter().position(|column| column.look.id == id) else {
        return Vec::new();
    };
    let mut items = Vec::new();

    if visible[place].has_filter() {
        let id = id.to_owned();
        let open = move || state.update(|model| model.menu = Some(OpenMenu::Filter(id.clone())));
        items.extend([Command::new(wording.filter.clone(), open).into(), MenuItem::Separator]);
    }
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

    let script = state.with(|model| model.script.clone());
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
    for (label, side) in [(&wording.pin_start, Pinned::Start), (&wording.pin_end, Pinned::End)] {
        let (id, is_there) = (id.to_owned(), layout.read().pinned(&visible[place].look) == side);
        let pin = move || layout.write().pin(&id, if is_there { Pinned::No } else { side });
        items.push(MenuItem::Toggle(Command::new(label.clone(), pin), is_there));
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
