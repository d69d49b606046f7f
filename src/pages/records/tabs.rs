//! Records that are open in tabs beside their list.

use dioxus::prelude::*;

use super::{Page, Records, column, details::Card, highlighter, use_page};
use crate::{
    controls::{Command, ListView, SortKey, Tab},
    model::{CustomerId, Export, ExportFormat, Field, Filter, List, Query, RecordId, Saved, Sort},
    pages::{
        book::use_book,
        glyphs,
        parts::{Toaster, sentence},
    },
};

#[derive(Clone, PartialEq)]
struct Open {
    list: List,
    id: RecordId,
    name: String,
}

/// They are kept outside the pages, and so outlast a visit to another.
#[derive(Clone, Copy, Default)]
pub struct OpenTabs(Signal<Vec<Open>>);

impl OpenTabs {
    pub fn of(self, list: List, toaster: Toaster) -> Vec<Tab> {
        let tab = |open: &Open| {
            let (label, export) = match list {
                List::Customers => ("Export statement", Export::Statement(CustomerId(open.id))),
                _ => {
                    let sort = vec![Sort { field: Field::Start, descending: false }];
                    (
                        "Export bookings",
                        Export::Records(
                            Query { filter: bookings_of(open.id), sort },
                            ExportFormat::Xlsx,
                        ),
                    )
                }
            };
            let export = Command::new(label, move || {
                spawn(toaster.deliver(export.clone()));
            });
            Tab::new(&open.name, rsx! { RecordTab { id: open.id } })
                .id(open.id.0.to_string())
                .closable()
                .command(export.icon(glyphs::EXPORT))
        };
        self.0.read().iter().filter(|open| open.list == list).map(tab).collect()
    }

    pub fn close(mut self, list: List, tab: &str) {
        self.0.retain(|open| open.list != list || open.id.0.to_string() != tab);
    }
}

pub fn open_command(
    OpenTabs(mut tabs): OpenTabs,
    mut page: Page,
    saved: &Saved,
) -> Option<Command> {
    let open = Open { list: page.list, id: saved.id, name: saved.record.name().to_owned() };
    let action = move || {
        if !tabs.iter().any(|other| (other.list, other.id) == (open.list, open.id)) {
            tabs.push(open.clone());
        }
        page.tab.set(open.id.0.to_string());
    };
    (page.list != List::Bookings).then(|| Command::new("Open in a tab", action).icon(glyphs::TAB))
}

fn bookings_of(artist: RecordId) -> Filter {
    Filter::bookings_of(Filter::only(List::Artists, vec![artist]))
}

#[component]
fn RecordTab(id: RecordId) -> Element {
    let (book, page, OpenTabs(mut tabs)) = (use_book(), use_page(), use_context());
    let record = use_resource(move || async move {
        book.revision.read();
        let record = book.api().record(page.list, id).await?;
        let place = tabs.peek().iter().position(|open| (open.list, open.id) == (page.list, id));
        if let Some((saved, mut open)) =
            record.as_ref().zip(place.and_then(|place| tabs.get_mut(place)))
        {
            saved.record.name().clone_into(&mut open.name);
        }
        crate::api::Result::Ok(record)
    });
    rsx! {
        article { class: "record-tab",
            match record.cloned() {
                None => rsx! {},
                Some(Ok(Some(saved))) => rsx! {
                    Card { saved, is_tab: true }
                    if page.list == List::Artists { Bookings { artist: id } }
                },
                Some(Ok(None)) => rsx! { p { class: "details-note", "This {page.list.noun()} has been deleted." } },
                Some(Err(error)) => rsx! { p { class: "details-note", role: "alert", {sentence(&error)} } },
            }
        }
    }
}

#[component]
fn Bookings(artist: RecordId) -> Element {
    let book = use_book();
    let columns = use_memo(move || {
        let of = |field| column(field, book.formats.cloned());
        vec![
            of(Field::Start).width(170.0),
            of(Field::Customer).width(100.0).grow(1.0),
            of(Field::Venue).grow(1.0).hide_below(560.0),
            of(Field::Fee).width(90.0),
        ]
    });
    let sort = use_signal(|| vec![SortKey::descending(Field::Start.name())]);
    rsx! {
        section { class: "history",
            h3 { "Bookings" }
            ListView {
                label: "Their bookings",
                source: Records::source(book, bookings_of(artist)),
                columns: columns(),
                sort,
                highlight: highlighter(book.overview.read().rules(List::Bookings).to_vec(), book.today.cloned()),
                empty: rsx! { p { "No bookings yet." } },
            }
        }
    }
}
