//! A week with a row for each artist, which shows who is free.

use std::ops::Range;

use chrono::{Datelike, NaiveDate};
use dioxus::prelude::*;

use super::{board::use_board, chip::Chip};
use crate::{
    api::{
        MOST_ROWS, {self},
    },
    controls::{
        Column, ListRow, ListSource, ListView, Order, Pinned, SelectionMode, Source, SourceError,
    },
    model::{Field, Filter, List, Period, Query, RecordId, Saved, Sort},
    pages::{book::Book, parts::sentence},
};

const LINES: usize = 2;

#[derive(Clone, PartialEq)]
struct Lane {
    artist: Saved,
    bookings: Vec<Saved>,
}

impl ListRow for Lane {
    type Key = RecordId;

    fn key(&self) -> RecordId {
        self.artist.id
    }
}

impl Lane {
    fn on(&self, day: NaiveDate) -> Vec<Saved> {
        let is_on = |saved: &&Saved| {
            saved
                .record
                .booking()
                .is_some_and(|own| Period::new(own.start, own.end).overlaps(Period::days(day, 1)))
        };
        self.bookings.iter().filter(is_on).cloned().collect()
    }
}

#[derive(PartialEq)]
struct Lanes {
    book: Book,
    artists: Filter,
    week: Period,
}

impl Lanes {
    /// With every booking of theirs: one that was left out would make an artist look free.
    async fn fetch(&self, range: Range<u64>) -> api::Result<Vec<Lane>> {
        let api = self.book.api();
        let artists = api.rows(Query::new(self.artists.clone(), Vec::new()), range).await?;
        let theirs = Filter::bookings_of(Filter::only(
            List::Artists,
            artists.iter().map(|artist| artist.id).collect(),
        ));
        let sort = vec![
            Sort { field: Field::CANCELLED, descending: false },
            Sort { field: Field::START, descending: false },
        ];
        let (query, mut bookings) =
            (Query { filter: Filter { during: Some(self.week), ..theirs }, sort }, Vec::new());
        for start in (0..).map(|page| page * MOST_ROWS) {
            bookings.extend(api.rows(query.clone(), start..start + MOST_ROWS).await?);
            if (bookings.len() as u64) < start + MOST_ROWS {
                break;
            }
        }
        let lane = |artist: Saved| {
            let own = bookings.iter().filter(|saved| {
                saved.record.booking().is_some_and(|booking| booking.artist.id == artist.id)
            });
            Lane { bookings: own.cloned().collect(), artist }
        };
        Ok(artists.into_iter().map(lane).collect())
    }
}

impl ListSource<Lane> for Lanes {
    async fn count(&self) -> Result<usize, SourceError> {
        Ok(self
            .book
            .api()
            .count(self.artists.clone())
            .await
            .map_err(|error| SourceError::new(sentence(&error)))?
            .try_into()?)
    }

    async fn rows(&self, _: &Order<Lane>, range: Range<usize>) -> Result<Vec<Lane>, SourceError> {
        self.fetch(range.start as u64..range.end as u64)
            .await
            .map_err(|error| SourceError::new(sentence(&error)))
    }
}

#[component]
pub fn LanesView() -> Element {
    let board = use_board();
    let week = use_memo(move || board.week());
    let columns = use_memo(move || {
        let locale = board.book.locale.cloned();
        let day = |day: NaiveDate| {
            let cell = move |lane: &Lane| rsx! { LaneDay { artist: lane.artist.id, day, bookings: lane.on(day) } };
            let text = move |lane: &Lane| {
                lane.on(day).iter().map(|saved| saved.record.title()).collect::<Vec<_>>().join("; ")
            };
            Column::cell(format!("{} {}", locale.short_weekday(day.weekday()), day.day()), cell)
                .copy_as(text)
                .class("lane")
                .width(40.0)
                .grow(1.0)
        };
        let name = Column::text("Artist", |lane: &Lane| lane.artist.record.name().to_owned())
            .primary()
            .pinned(Pinned::Start);
        [name.width(96.0).grow(1.0).wrap()].into_iter().chain(week().map(day)).collect::<Vec<_>>()
    });
    let artists = board
        .artist
        .cloned()
        .map_or(Filter::all(List::Artists), |id| Filter::only(List::Artists, vec![id]));
    let artists = Filter { search: board.search.read().trim().to_owned(), ..artists };
    let source = Source::new(Lanes { book: board.book, artists, week: Period::days(week()[0], 7) })
        .revision(board.book.revision.cloned());
    rsx! {
        ListView { class: "lanes", label: "Artists by day", source, columns: columns(), selection_mode: SelectionMode::None, empty: rsx! { p { "No artist matches." } } }
    }
}

#[component]
fn LaneDay(artist: RecordId, day: NaiveDate, bookings: Vec<Saved>) -> Element {
    let board = use_board();
    let is_free = bookings.iter().all(|saved| saved.record.is_void());
    let room = if bookings.len() > LINES { LINES - 1 } else { LINES };
    rsx! {
        span { class: "lane-day", "data-day": "{day}", "data-artist": artist.0, "data-free": is_free.then_some(""), "data-draft": board.is_drafted(day, Some(artist)).then_some(""),
            if is_free { span { class: "gr-unseen", "Free " } }
            for saved in bookings.iter().take(room) {
                Chip { key: "{saved.id.0}", saved: saved.clone(), day, is_stop: true, names_venue: true }
            }
            if bookings.len() > room {
                span { class: "event more", "data-colour": "grey", span { "+{bookings.len() - room} more" } }
            }
        }
    }
}
