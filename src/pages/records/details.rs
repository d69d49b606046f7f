//! The details pane: the one selected record, or what several come to.

use dioxus::prelude::*;

use super::{
    Prompt,
    commands::{delete_verb, ledger_commands},
    tabs::open_command,
    totals::Sums,
    use_page,
};
use crate::{
    controls::{Command, CommandButton},
    model::{CustomerId, Field, Filter, Record, RecordId, Saved, Value, text::counted},
    pages::{
        book::use_book,
        customers::{Balance, History},
        files::LinkedFiles,
        glyphs,
        parts::{Blank, sentence},
        shell::list_glyph,
    },
};

#[component]
pub fn Details() -> Element {
    let page = use_page();
    let (is_empty, single) =
        page.selection.with(|selection| (selection.is_empty(), selection.single().copied()));
    let noun = page.list.noun();
    rsx! {
        aside { class: "details", aria_label: "Details", "data-open": !is_empty,
            if let Some(id) = single {
                One { id }
            } else if is_empty {
                Blank { glyph: list_glyph(page.list), title: "No {noun} selected", text: "Choose a row to see its details here." }
            } else {
                Several {}
            }
        }
    }
}

#[component]
fn Head(title: String, #[props(default = true)] closable: bool, children: Element) -> Element {
    let page = use_page();
    rsx! {
        div { class: "details-head",
            h2 { "{title}" }
            {children}
            if closable {
                CommandButton { command: Command::new("Close details", move || page.deselect()).icon(glyphs::CLOSE), icon_only: true, "data-variant": "quiet" }
            }
        }
    }
}

#[component]
fn Several() -> Element {
    let (book, page) = (use_book(), use_page());
    let summary = use_resource(move || {
        book.revision.read();
        let selected = page.selected();
        async move { book.api().summary(selected).await }
    });
    let named = page
        .selection
        .with(|selection| if selection.is_all() { 0 } else { selection.keys().count() as u64 });
    match summary.cloned() {
        None => rsx! { Head { title: "Counting…" } },
        Some(Err(error)) => {
            rsx! { Head { title: "Selection" } p { class: "details-note", role: "alert", {sentence(&error)} } }
        }
        Some(Ok(summary)) => rsx! {
            Head { title: "{counted(summary.count, page.list.noun())} selected" }
            Sums { list: page.list, summary }
            if named > summary.count && summary.count > 0 {
                p { class: "details-note", "Selected rows that no longer match are left out." }
            }
        },
    }
}

#[component]
fn One(id: ReadSignal<RecordId>) -> Element {
    let (book, page) = (use_book(), use_page());
    // The last record stays while the next loads, so that moving down the list does not flicker.
    let record = use_resource(move || {
        book.revision.read();
        let id = id();
        async move { book.api().record(page.list, id).await }
    });
    match record.cloned() {
        None => rsx! {},
        // Its buttons must not be taken for those of the row that is now selected.
        Some(Ok(Some(saved))) => {
            rsx! { div { class: "contents", "inert": (saved.id != id()).then_some(""), Card { saved: saved.clone() } } }
        }
        Some(Ok(None)) => rsx! {
            Head { title: "Not in the book" }
            p { class: "details-note", "This {page.list.noun()} has been deleted, or never existed." }
        },
        Some(Err(error)) => {
            rsx! { Head { title: "Details" } p { class: "details-note", role: "alert", {sentence(&error)} } }
        }
    }
}

#[component]
pub fn Card(saved: Saved, #[props(default)] is_tab: bool) -> Element {
    let (book, page) = (use_book(), use_page());

    let edited = saved.clone();
    let edit = Command::new("Edit", move || page.ask(Prompt::Edit(Some(edited.clone()))))
        .icon(glyphs::EDIT);
    let open = open_command(use_context(), page, &saved).filter(|_| !is_tab);
    let (formats, today) = (book.formats.cloned(), book.today.cloned());
    let facts =
        page.list.fields().iter().filter_map(|&field| match (field, saved.record.get(field)) {
            (Field::Name | Field::Balance | Field::OpeningBalance, _) | (_, Value::Empty) => None,
            (Field::Favourite, Value::Flag(false)) => None,
            (_, Value::Birthday(birthday)) => {
                let soon =
                    match birthday.next(today).map(|next| (next - today).num_days().unsigned_abs())
                    {
                        Some(0) => " (today)".to_owned(),
                        Some(days @ 1..=60) => format!(" (in {})", counted(days, "day")),
                        _ => String::new(),
                    };
                Some((field, formats.birthday(birthday) + &soon))
            }
            (_, value) => Some((field, value.shown(formats))),
        });
    // This very record, even if a payment has just taken it out of the filter.
    let only = Filter::only(page.list, vec![saved.id]);
    let delete =
        Command::new(format!("{} this {}", delete_verb(page.list), page.list.noun()), move || {
            page.ask(Prompt::Delete(only.clone()))
        });
    rsx! {
        div { class: "card",
            Head { title: saved.record.name(), closable: !is_tab,
                for command in open.into_iter().chain([edit, delete.icon(glyphs::DELETE)]) {
                    CommandButton { command, icon_only: true, "data-variant": "quiet" }
                }
            }
            if let Record::Customer(customer) = &saved.record {
                Balance { customer: customer.clone(), commands: ledger_commands(page, &saved) }
            }
            dl { class: "facts",
                for (field, text) in facts {
                    dt { "{field.label()}" }
                    dd { "{text}" }
                }
            }
            LinkedFiles { list: page.list, id: saved.id }
        }
        if let Record::Customer(customer) = &saved.record {
            History { id: CustomerId(saved.id), opening: customer.opening_balance }
        }
    }
}
