//! The artists' page: the roster, as a table or as tiles.

mod bookings;
mod remove_at;
mod tile;

use dioxus::prelude::*;

use super::{
    address::{report_address::ReportAddress, route::Route, view::View},
    book::{Book, use_book},
    glyphs,
    ledger::entry_command,
    parts::{LaterPane, Pane, Segments},
    records::{
        ListPage, PageSlot, PageState, Prompt, RecordsPage, editable, use_list_page_provider,
        use_page_state_provider,
    },
    row::Row,
};
use crate::{
    controls::{Column, Command, CommandButton, Glyph, ViewMode},
    model::{
        EntryKind, Export, ExportFormat, Field, Formats, Holder, List, Money, Query, Record,
        RecordId, SavedRecord, Sort, Summary,
    },
};

#[component]
pub fn ArtistsPage(#[props(!optional)] open: Option<RecordId>, view: View) -> Element {
    let book = use_book();
    let page = use_page_state_provider(List::Artists, open, view);
    use_list_page_provider(|| Artists { book, page });
    rsx! { RecordsPage {} }
}

/// What the artists' list adds to the page that all lists share.
struct Artists {
    book: Book,
    page: PageState,
}

impl Artists {
    fn remove_at_button(&self) -> Element {
        let Self { book, page } = *self;
        let open_dialog =
            move || page.open_prompt(Prompt::custom(|_| rsx! { remove_at::RemoveAtDialog {} }));
        let command = Command::new("Remove at…", open_dialog)
            .enabled_when(move || book.overview.read().count(page.list) > 0)
            .icon(glyphs::POSITION);
        rsx! {
            CommandButton {
                command,
                class: "shrinks",
            }
        }
    }

    /// The choice among details, list and tiles.
    fn mode_switch(&self) -> Element {
        let mut page = self.page;
        let options = vec![
            (ViewMode::Details, "Details".to_owned()),
            (ViewMode::List, "List".to_owned()),
            (ViewMode::Tiles, "Tiles".to_owned()),
        ];
        rsx! {
            Segments {
                label: "Show as",
                options,
                value: page.mode.cloned(),
                on_change: move |mode| page.mode.set(mode),
            }
        }
    }

    /// An artist's balance, with the commands for their account.
    fn account(&self, saved: &SavedRecord, balance: Money) -> Element {
        let standing = if balance > Money::ZERO { "Owes us" } else { "We owe" };
        rsx! {
            div { class: "balance",
                span { "{standing}" }
                strong { "{self.book.formats.read().price(balance.abs())}" }
            }
            div { class: "actions ledger-actions",
                for command in self.commands(saved) {
                    CommandButton { command }
                }
            }
        }
    }
}

/// Whether the agency keeps an artist's money, or ever has.
fn has_account(saved: &SavedRecord) -> bool {
    let Record::Artist(artist) = &saved.record else { return false };
    artist.commission.is_some() || artist.balance != Money::ZERO || saved.has_history
}

impl ListPage for Artists {
    fn glyph(&self) -> Glyph {
        glyphs::ARTISTS
    }

    fn search_prompt(&self) -> &'static str {
        "Search name, email, code…"
    }

    fn columns(&self, formats: Formats) -> (Vec<Column<Row<SavedRecord>>>, usize) {
        let column = |field, width| editable(self.page.list, field, formats).width(width);
        let columns = vec![
            column(Field::POSITION, 88.0).position().hide_below(440.0),
            column(Field::CODE, 90.0).hide_below(1100.0),
            column(Field::NAME, 160.0).grow(3.0),
            column(Field::FIRST_NAME, 110.0).grow(1.0).hide_below(640.0),
            column(Field::LAST_NAME, 110.0).grow(1.0).hide_below(640.0),
            column(Field::BIRTHDAY, 124.0),
            column(Field::EMAIL, 200.0).grow(3.0).hide_below(900.0),
            column(Field::BALANCE, 104.0).hide_below(760.0),
        ];
        let before_balance = columns.len() - 1;
        (columns, before_balance)
    }

    fn tile(&self) -> Option<fn(SavedRecord, Formats) -> Element> {
        Some(tile::artist_tile)
    }

    fn pane(&self, slot: PageSlot) -> Element {
        match slot {
            PageSlot::Actions => self.remove_at_button(),
            PageSlot::Filters => self.mode_switch(),
            PageSlot::CardHead(saved @ SavedRecord { record: Record::Artist(artist), .. })
                if has_account(saved) =>
            {
                self.account(saved, artist.balance)
            }
            PageSlot::CardFoot {
                saved: saved @ SavedRecord { record: Record::Artist(artist), .. },
                is_tab,
            } => rsx! {
                if has_account(saved) {
                    LaterPane { pane: Pane::History(Holder::Artist(saved.id), artist.opening_balance) }
                }
                if is_tab {
                    bookings::ArtistBookings { artist: saved.id }
                }
            },
            _ => rsx! {},
        }
    }

    fn commands(&self, saved: &SavedRecord) -> Vec<Command> {
        let holder = Holder::Artist(saved.id);
        let show_statement = move || {
            navigator().push(Route::Reports(ReportAddress::statement(holder)));
        };
        vec![
            entry_command(self.page, holder, EntryKind::Payout, None),
            Command::new("Statement", show_statement).icon(glyphs::TABLE),
        ]
    }

    fn delete_warning(&self, _: Summary, _: Formats) -> String {
        "Only an artist with no entries in the ledger can be removed.".into()
    }

    fn tab_export(&self, id: RecordId) -> Option<(&'static str, Export)> {
        let sort = vec![Sort { field: Field::START, descending: false }];
        let query = Query { filter: bookings::bookings_of(id), sort };
        Some(("Export bookings", Export::Records(query, ExportFormat::Xlsx)))
    }

    /// An artist is not said to be deleted, but removed from the roster.
    fn delete_verb(&self) -> &'static str {
        "Remove"
    }
}
