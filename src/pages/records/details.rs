//! The details pane: the one selected record, or what several come to.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::{
    links::LinkedFiles,
    own::{Slot, use_own},
    state::{Prompt, use_page},
    tabs::{OpenTabs, open_command},
    totals::Sums,
};
use crate::{
    controls::{Command, CommandButton},
    model::{Field, Filter, Formats, Money, Record, RecordId, Saved, Value, text::counted},
    pages::{
        book::use_book,
        glyphs,
        parts::{Blank, DropZone, Goal, sentence},
    },
};

#[component]
pub fn Details() -> Element {
    let (page, own) = (use_page(), use_own());
    let (is_empty, single) =
        page.selection.with(|selection| (selection.is_empty(), selection.single().copied()));
    let noun = page.list.noun();
    rsx! {
        aside { class: "details", aria_label: "Details", "data-open": !is_empty,
            if let Some(id) = single {
                One { id }
            } else if is_empty {
                Blank { glyph: own.read().glyph(), title: "No {noun} selected", text: "Choose a row to see its details here." }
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
            Sums { summary }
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
fn Card(saved: Saved, #[props(default)] is_tab: bool) -> Element {
    let (book, page, own) = (use_book(), use_page(), use_own());
    let edited = saved.clone();
    let edit = Command::new("Edit", move || page.ask(Prompt::Edit(Some(edited.clone()))))
        .icon(glyphs::EDIT);
    let open = open_command(use_context(), page, own, &saved).filter(|_| !is_tab);
    let facts = facts(&saved.record, book.formats.cloned(), book.today.cloned());
    // This very record, even if a payment has just taken it out of the filter.
    let only = Filter::only(page.list, vec![saved.id]);
    let delete = Command::new(
        format!("{} this {}", own.read().delete_verb(), page.list.noun()),
        move || page.ask(Prompt::Delete(only.clone())),
    );
    rsx! {
        DropZone { class: "card", goal: Goal::Record(page.list, saved.id),
            Head { title: saved.record.title(), closable: !is_tab,
                for command in open.into_iter().chain([edit, delete.icon(glyphs::DELETE)].into_iter().filter(|_| !own.read().is_fixed(&saved))) {
                    CommandButton { command, icon_only: true, "data-variant": "quiet" }
                }
            }
            {own.read().pane(Slot::CardHead(&saved))}
            dl { class: "facts",
                for (field, text) in facts {
                    div { "data-long": field.spec().is_multiline.then_some(""),
                        dt { "{field.label()}" }
                        dd { "{text}" }
                    }
                }
            }
            LinkedFiles { list: page.list, id: saved.id }
        }
        {own.read().pane(Slot::CardFoot { saved: &saved, is_tab })}
    }
}

/// The fields that have something to say, in the order of the form.
fn facts(record: &Record, formats: Formats, today: NaiveDate) -> Vec<(Field, String)> {
    let (list, blank) = (record.list(), Record::from_values(record.list(), []));
    let others =
        list.fields_where(|spec| spec.is_stored() && !spec.is_plain() && !spec.is_internal);
    let fields = list.form().into_iter().flat_map(|(_, fields)| fields).chain(others);
    let fact = |field| match (field, record.get(field)) {
        // The head of the card and its foot have these.
        (Field::NAME | Field::BALANCE | Field::OPENING_BALANCE, _) | (_, Value::Empty) => None,
        (Field::ARTIST, _) | (Field::OUTSTANDING | Field::BILLED, Value::Money(Money::ZERO)) => {
            None
        }
        (_, value @ Value::Flag(false)) if blank.get(field) == value => None,
        (_, Value::Birthday(birthday)) => {
            let soon =
                match birthday.next(today).map(|next| (next - today).num_days().unsigned_abs()) {
                    Some(0) => " (today)".to_owned(),
                    Some(days @ 1..=60) => format!(" (in {})", counted(days, "day")),
                    _ => String::new(),
                };
            Some((field, formats.birthday(birthday) + &soon))
        }
        _ => Some((field, record.shown(field, formats))),
    };
    fields.filter_map(fact).collect()
}

/// A record in a tab of its own.
#[component]
pub fn RecordTab(id: RecordId) -> Element {
    let (book, page, tabs) = (use_book(), use_page(), use_context::<OpenTabs>());
    let record = use_resource(move || async move {
        book.revision.read();
        let record = book.api().record(page.list, id).await?;
        record.iter().for_each(|saved| tabs.rename(saved));
        crate::api::Result::Ok(record)
    });
    rsx! {
        article { class: "record-tab",
            match record.cloned() {
                None => rsx! {},
                Some(Ok(Some(saved))) => rsx! { Card { saved, is_tab: true } },
                Some(Ok(None)) => rsx! { p { class: "details-note", "This {page.list.noun()} has been deleted." } },
                Some(Err(error)) => rsx! { p { class: "details-note", role: "alert", {sentence(&error)} } },
            }
        }
    }
}
