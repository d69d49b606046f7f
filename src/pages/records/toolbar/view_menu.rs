//! The View menu: saved views, groups, columns and printing.

use dioxus::prelude::*;

use super::save_view::current_view;
use crate::{
    controls::{Anchor, Command, CommandButton, Menu, MenuItem, Shortcut},
    model::{Field, List, SavedView},
    pages::{
        address::view::View,
        book::{Book, use_book},
        glyphs,
        memory::{Memory, use_memory},
        parts::{Toaster, use_toaster},
        records::state::{PageState, Prompt, use_page_state},
    },
};

/// The View button and its menu. The button names the saved view that the page matches, if any.
#[component]
pub fn ViewMenu() -> Element {
    let book = use_book();
    let page = use_page_state();
    let toaster = use_toaster();
    let mut is_open = use_signal(|| false);
    let memory = use_memory();
    let views = book.overview.read().views(page.list).to_vec();
    let active = views.iter().find(|view| **view == current_view(page, view.name.clone()));

    let mut commands = view_commands(page);
    if let Some(view) = active {
        commands.push(delete_command(book, toaster, page.list, view.name.clone()));
    }
    let mut sections: Vec<Vec<MenuItem>> = vec![
        views.iter().map(|view| saved_view_item(page, view, Some(view) == active)).collect(),
        page.list.groupings().into_iter().map(|field| grouping_item(page, field)).collect(),
        commands.into_iter().map(MenuItem::from).collect(),
        vec![cell_cursor_item(memory), print_command(page).into()],
    ];
    sections.retain(|section| !section.is_empty());

    let label = match active {
        Some(view) => format!("View: {}", view.name),
        None => "View".to_owned(),
    };
    rsx! {
        CommandButton {
            command: Command::new(label, move || is_open.set(true)).icon(glyphs::TABLE),
            id: "view",
            class: "view-button",
            aria_haspopup: "menu",
            aria_expanded: is_open(),
        }
        if is_open() {
            Menu {
                label: "View",
                items: sections.join(&MenuItem::Separator),
                anchor: Anchor::Below("view".into()),
                on_close: move |()| is_open.set(false),
            }
        }
    }
}

fn saved_view_item(mut page: PageState, view: &SavedView, is_active: bool) -> MenuItem {
    let SavedView { name, query, layout } = view.clone();
    let apply = move || {
        page.apply_view(View::parse(page.list, &query));
        page.layout.set(serde_json::from_str(&layout).unwrap_or_default());
    };
    MenuItem::Toggle(Command::new(name, apply), is_active)
}

fn grouping_item(mut page: PageState, field: Field) -> MenuItem {
    let is_on = page.group.cloned() == Some(field);
    let toggle = move || page.group.set(if is_on { None } else { Some(field) });
    let label = format!("Group by {}", field.label().to_lowercase());
    MenuItem::Toggle(Command::new(label, toggle), is_on)
}

/// The commands that change, save or reset the current view.
fn view_commands(mut page: PageState) -> Vec<Command> {
    let reset = move || {
        page.apply_view(View::default());
        page.layout.take();
    };
    vec![
        Command::new("Filter by column…", move || page.open_prompt(Prompt::Filter(None))),
        Command::new("Columns…", move || page.open_prompt(Prompt::Columns)),
        Command::new("Save view…", move || page.open_prompt(Prompt::SaveView)),
        Command::new("Reset view", reset),
    ]
}

fn delete_command(book: Book, toaster: Toaster, list: List, view_name: String) -> Command {
    Command::new(format!("Delete “{view_name}”"), move || {
        let view_name = view_name.clone();
        spawn(async move {
            if let Err(error) = book.api().delete_view(list, view_name).await {
                toaster.fail(&error);
            }
        });
    })
}

fn cell_cursor_item(mut memory: Signal<Memory>) -> MenuItem {
    let is_on = memory.read().has_cell_cursor;
    let toggle = move || memory.write().has_cell_cursor = !is_on;
    MenuItem::Toggle(Command::new("Select cells", toggle), is_on)
}

fn print_command(page: PageState) -> Command {
    let print = move || {
        if let Some(list_view) = page.list_view.cloned() {
            list_view.print();
        }
    };
    Command::new("Print…", print).shortcut(Shortcut::letter('p').ctrl())
}
