//! The View menu: groups, columns and named views.

use dioxus::prelude::*;

use super::{
    list::use_columns,
    state::{Page, Prompt, use_page},
};
use crate::{
    api::Api,
    controls::{Anchor, ColumnChooser, Command, CommandButton, Dialog, Menu, MenuItem, Shortcut},
    model::{Field, SavedView, text::fold},
    pages::{
        book::use_book,
        glyphs,
        memory::use_memory,
        parts::{FormDialog, TextField, submission, use_toaster},
        view::View,
    },
};

fn current(page: Page, name: String) -> SavedView {
    SavedView {
        name,
        query: page.view().to_string(),
        layout: serde_json::to_string(&*page.layout.read()).unwrap_or_default(),
    }
}

#[component]
pub fn ViewButton() -> Element {
    let (book, mut page, toaster) = (use_book(), use_page(), use_toaster());
    let (mut open, mut memory) = (use_signal(|| false), use_memory());
    let views = book.overview.read().views(page.list).to_vec();
    let shown = views.iter().find(|view| **view == current(page, view.name.clone())).cloned();
    let named = |view: &SavedView| {
        let SavedView { name, query, layout } = view.clone();
        let apply = move || {
            page.look_through(View::parse(page.list, &query));
            page.layout.set(serde_json::from_str(&layout).unwrap_or_default());
        };
        MenuItem::Toggle(Command::new(name, apply), Some(view) == shown.as_ref())
    };
    let grouping = |&field: &Field| {
        let is_on = page.group.cloned() == Some(field);
        let group = move || page.group.set((!is_on).then_some(field));
        MenuItem::Toggle(
            Command::new(format!("Group by {}", field.label().to_lowercase()), group),
            is_on,
        )
    };
    let delete = shown.clone().map(|SavedView { name, .. }| {
        Command::new(format!("Delete “{name}”"), move || {
            let name = name.clone();
            spawn(async move {
                book.api()
                    .delete_view(page.list, name)
                    .await
                    .unwrap_or_else(|error| toaster.fail(&error))
            });
        })
    });
    let reset = move || {
        page.look_through(View::default());
        page.layout.take();
    };
    let commands = [
        Command::new("Filter by column…", move || page.ask(Prompt::Filter(None))),
        Command::new("Columns…", move || page.ask(Prompt::Columns)),
        Command::new("Save view…", move || page.ask(Prompt::SaveView)),
        Command::new("Reset view", reset),
    ];
    let has_cell_cursor = memory.read().has_cell_cursor;
    let cursor =
        Command::new("Select cells", move || memory.write().has_cell_cursor = !has_cell_cursor);
    let print = Command::new("Print…", move || {
        page.grid.cloned().into_iter().for_each(|grid| grid.print())
    });
    let parts: [Vec<MenuItem>; 4] = [
        views.iter().map(named).collect(),
        page.list.groupings().iter().map(grouping).collect(),
        commands.into_iter().chain(delete).map(MenuItem::from).collect(),
        vec![
            MenuItem::Toggle(cursor, has_cell_cursor),
            print.shortcut(Shortcut::letter('p').ctrl()).into(),
        ],
    ];
    let items = parts
        .into_iter()
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(&MenuItem::Separator);
    let label = shown.map_or("View".to_owned(), |view| format!("View: {}", view.name));
    rsx! {
        CommandButton { command: Command::new(label, move || open.set(true)).icon(glyphs::TABLE), id: "view", class: "view-button", aria_haspopup: "menu", aria_expanded: open() }
        if open() {
            Menu { label: "View", items, anchor: Anchor::Below("view".into()), on_close: move |()| open.set(false) }
        }
    }
}

#[component]
pub fn ColumnsDialog() -> Element {
    let page = use_page();
    let columns = use_columns();
    rsx! {
        Dialog { title: "Columns", class: "record-form", on_close: move |()| page.close_prompt(),
            div { class: "columns",
                ColumnChooser { columns: columns(), layout: page.layout }
                p { class: "hint", "A narrow list leaves some out. A header’s menu brings them back." }
            }
            div { class: "form-foot",
                CommandButton { command: Command::new("Done", move || page.close_prompt()), "data-variant": "primary" }
            }
        }
    }
}

#[component]
pub fn SaveView() -> Element {
    let (book, page) = (use_book(), use_page());
    let name = use_signal(String::new);
    let is_taken = book
        .overview
        .read()
        .views(page.list)
        .iter()
        .any(|view| fold(&view.name) == fold(&name.read()));
    let save = move |api: Api| {
        submission(async move {
            api.save_view(page.list, current(page, name()))
                .await
                .map_err(|error| error.to_string())?;
            page.close_prompt();
            Ok(())
        })
    };
    let hint = if is_taken {
        "There is a view of this name."
    } else {
        "It keeps the search, filters, sort, groups and columns, for everyone who opens the book."
    };
    rsx! {
        FormDialog { title: "Save view", action: if is_taken { "Replace" } else { "Save" }, on_submit: save, on_close: move |()| page.close_prompt(),
            TextField { label: "Name", value: name, autofocus: true, hint: Some(hint.to_owned()) }
        }
    }
}
