//! The artists' page: the roster, as a table or as tiles.

mod bookings;
mod payout;
mod remove_at;

use dioxus::prelude::*;
pub use payout::PayoutForm;

use super::{
    book::{Book, use_book},
    glyphs,
    parts::{Part, Segments},
    records::{
        ListPage, Page, Prompt, RecordsPage, Slot, editable, use_own_provider, use_page_provider,
    },
    route::Route,
    view::View,
};
use crate::{
    controls::{Column, Command, CommandButton, Glyph, ViewMode},
    model::{
        Export, ExportFormat, Field, Formats, List, Money, Query, Record, RecordId, Saved, Sort,
        Summary,
    },
    pages::row::Row,
};

#[component]
pub fn ArtistsPage(#[props(!optional)] open: Option<RecordId>, view: View) -> Element {
    let (book, page) = (use_book(), use_page_provider(List::Artists, open, view));
    use_own_provider(|| Artists { book, page });
    rsx! { RecordsPage {} }
}

struct Artists {
    book: Book,
    page: Page,
}

impl ListPage for Artists {
    fn glyph(&self) -> Glyph {
        glyphs::ARTISTS
    }

    fn search_prompt(&self) -> &'static str {
        "Search name, email, code…"
    }

    fn columns(&self, formats: Formats) -> (Vec<Column<Row<Saved>>>, usize) {
        let of = |field, width| editable(self.page.list, field, formats).width(width);
        let columns = vec![
            of(Field::POSITION, 88.0).position().hide_below(440.0),
            of(Field::CODE, 90.0).hide_below(1100.0),
            of(Field::NAME, 160.0).grow(3.0),
            of(Field::FIRST_NAME, 110.0).grow(1.0).hide_below(640.0),
            of(Field::LAST_NAME, 110.0).grow(1.0).hide_below(640.0),
            of(Field::BIRTHDAY, 124.0),
            of(Field::EMAIL, 200.0).grow(3.0).hide_below(900.0),
            of(Field::BALANCE, 104.0).hide_below(760.0),
        ];
        let end = columns.len() - 1;
        (columns, end)
    }

    fn tile(&self) -> Option<fn(Saved, Formats) -> Element> {
        Some(tile)
    }

    fn pane(&self, slot: Slot) -> Element {
        let Self { book, mut page } = *self;
        match slot {
            Slot::Actions => {
                let ask = move || page.ask(Prompt::own(|_| rsx! { remove_at::RemoveAt {} }));
                let command = Command::new("Remove at…", ask)
                    .enabled_when(move || book.overview.read().count(page.list) > 0);
                rsx! { CommandButton { command: command.icon(glyphs::POSITION), class: "shrinks" } }
            }
            Slot::Filters => rsx! {
                Segments {
                    label: "Show as",
                    options: [(ViewMode::Details, "Details"), (ViewMode::List, "List"), (ViewMode::Tiles, "Tiles")].map(|(mode, name)| (mode, name.to_owned())).to_vec(),
                    value: page.mode.cloned(),
                    on_change: move |mode| page.mode.set(mode),
                }
            },
            Slot::CardHead(saved @ Saved { record: Record::Artist(artist), .. })
                if artist.commission.is_some() || artist.balance != Money::ZERO =>
            {
                let standing = if artist.balance > Money::ZERO { "Owes us" } else { "We owe" };
                rsx! {
                    div { class: "balance", span { "{standing}" } strong { "{book.formats.read().price(artist.balance.abs())}" } }
                    div { class: "actions ledger-actions", for command in self.commands(saved) { CommandButton { command } } }
                }
            }
            Slot::CardFoot { saved, is_tab: true } => {
                rsx! { bookings::Bookings { artist: saved.id } }
            }
            _ => rsx! {},
        }
    }

    fn commands(&self, saved: &Saved) -> Vec<Command> {
        let (page, id, artist) = (self.page, saved.id, saved.clone());
        let payout = Prompt::later(move |on_close| Part::Payout(artist.clone(), on_close));
        vec![
            Command::new("Record payout", move || page.ask(payout.clone())).icon(glyphs::PAYMENT),
            Command::new("Statement", move || {
                _ = navigator().push(Route::Reports(Some((page.list, id))))
            })
            .icon(glyphs::TABLE),
        ]
    }

    fn consequences(&self, summary: Summary, formats: Formats) -> String {
        match summary.owed_by_us {
            Money::ZERO => String::new(),
            owed => {
                format!("We still owe them {}. Their ledger is deleted too.", formats.price(owed))
            }
        }
    }

    fn tab_export(&self, id: RecordId) -> Option<(&'static str, Export)> {
        let sort = vec![Sort { field: Field::START, descending: false }];
        let query = Query { filter: bookings::bookings_of(id), sort };
        Some(("Export bookings", Export::Records(query, ExportFormat::Xlsx)))
    }

    /// An artist is taken off the roster.
    fn delete_verb(&self) -> &'static str {
        "Remove"
    }
}

fn tile(Saved { record, .. }: Saved, formats: Formats) -> Element {
    let words = record.name().split_whitespace();
    let initials: String = words
        .filter_map(|word| word.chars().find(|letter| letter.is_alphanumeric()))
        .take(2)
        .collect();
    rsx! {
        div { class: "person",
            span { class: "initials", aria_hidden: true, "{initials}" }
            strong { "{record.name()} " }
            for field in [Field::BIRTHDAY, Field::EMAIL] {
                small { {record.shown(field, formats)} " " }
            }
        }
    }
}
