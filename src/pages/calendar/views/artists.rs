//! The artists view: a week with a row for each artist, which shows who is free.

use std::ops::Range;

use chrono::{Datelike, NaiveDate};
use dioxus::prelude::*;

use super::chip::BookingChip;
use crate::{
    api::{self, MOST_ROWS},
    controls::{
        Column, ListRow, ListSource, ListView, Order, Pinned, SelectionMode, Source, SourceError,
    },
    model::{Booking, Field, Filter, List, Period, Query, RecordId, SavedRecord, Sort},
    pages::{book::Book, calendar::state::use_calendar, parts::sentence},
};

const LINES_PER_DAY: usize = 2;

/// One row of the view: an artist, and their bookings of the week.
#[derive(Clone, PartialEq)]
struct ArtistWeek {
    artist: SavedRecord,
    bookings: Vec<SavedRecord>,
}

impl ListRow for ArtistWeek {
    type Key = RecordId;

    fn key(&self) -> RecordId {
        self.artist.id
    }
}

impl ArtistWeek {
    fn bookings_on(&self, day: NaiveDate) -> Vec<SavedRecord> {
        let day = Period::days(day, 1);
        matching(&self.bookings, |booking| Period::new(booking.start, booking.end).overlaps(day))
    }
}

fn matching(bookings: &[SavedRecord], test: impl Fn(&Booking) -> bool) -> Vec<SavedRecord> {
    bookings.iter().filter(|saved| saved.record.booking().is_some_and(&test)).cloned().collect()
}

#[derive(PartialEq)]
struct ArtistWeekSource {
    book: Book,
    artists: Filter,
    week: Period,
}

impl ArtistWeekSource {
    /// Loads these artists with all their bookings: one that was left out would make an artist
    /// look free.
    async fn fetch(&self, range: Range<u64>) -> api::Result<Vec<ArtistWeek>> {
        let api = self.book.api();
        let artists = api.rows(Query::new(self.artists.clone(), Vec::new()), range).await?;
        let ids = artists.iter().map(|artist| artist.id).collect();
        let theirs = Filter::bookings_of(Filter::only(List::Artists, ids));
        let query = Query {
            filter: Filter { during: Some(self.week), ..theirs },
            sort: vec![
                Sort { field: Field::CANCELLED, descending: false },
                Sort { field: Field::START, descending: false },
            ],
        };
        let mut bookings = Vec::new();
        for start in (0..).map(|page| page * MOST_ROWS) {
            let end = start + MOST_ROWS;
            bookings.extend(api.rows(query.clone(), start..end).await?);
            if (bookings.len() as u64) < end {
                break;
            }
        }
        let row = |artist: SavedRecord| {
            let bookings = matching(&bookings, |booking| booking.artist.id == artist.id);
            ArtistWeek { artist, bookings }
        };
        Ok(artists.into_iter().map(row).collect())
    }
}

fn source_error(error: api::Error) -> SourceError {
    SourceError::new(sentence(&error))
}

impl ListSource<ArtistWeek> for ArtistWeekSource {
    async fn count(&self) -> Result<usize, SourceError> {
        let count = self.book.api().count(self.artists.clone()).await.map_err(source_error)?;
        Ok(count.try_into()?)
    }

    async fn rows(
        &self,
        _: &Order<ArtistWeek>,
        range: Range<usize>,
    ) -> Result<Vec<ArtistWeek>, SourceError> {
        self.fetch(range.start as u64..range.end as u64).await.map_err(source_error)
    }
}

#[component]
pub fn ArtistsView() -> Element {
    let calendar = use_calendar();
    let week = use_memo(move || calendar.week());
    let columns = use_memo(move || {
        let locale = calendar.book.locale.cloned();
        let name = Column::text("Artist", |row: &ArtistWeek| row.artist.record.name().to_owned());
        let mut columns = vec![name.primary().pinned(Pinned::Start).width(96.0).grow(1.0).wrap()];
        for day in week() {
            let header = format!("{} {}", locale.short_weekday(day.weekday()), day.day());
            columns.push(day_column(header, day));
        }
        columns
    });
    let artists = match calendar.artist.cloned() {
        Some(id) => Filter::only(List::Artists, vec![id]),
        None => Filter::all(List::Artists),
    };
    let source = ArtistWeekSource {
        book: calendar.book,
        artists: Filter { search: calendar.search.read().trim().to_owned(), ..artists },
        week: Period::days(week()[0], 7),
    };
    rsx! {
        ListView {
            class: "lanes",
            label: "Artists by day",
            source: Source::new(source).revision(calendar.book.revision.cloned()),
            columns: columns(),
            selection_mode: SelectionMode::None,
            empty: rsx! { p { "No artist matches." } },
        }
    }
}

fn day_column(header: String, day: NaiveDate) -> Column<ArtistWeek> {
    let cell = move |row: &ArtistWeek| {
        rsx! {
            ArtistDay {
                artist: row.artist.id,
                day,
                bookings: row.bookings_on(day),
            }
        }
    };
    let text = move |row: &ArtistWeek| {
        let titles: Vec<_> =
            row.bookings_on(day).iter().map(|saved| saved.record.title()).collect();
        titles.join("; ")
    };
    Column::cell(header, cell).copy_as(text).class("lane").width(40.0).grow(1.0)
}

#[component]
fn ArtistDay(artist: RecordId, day: NaiveDate, bookings: Vec<SavedRecord>) -> Element {
    let calendar = use_calendar();
    let is_free = bookings.iter().all(|saved| saved.record.is_void());
    // If not all fit, the last line says how many more there are.
    let room = if bookings.len() > LINES_PER_DAY { LINES_PER_DAY - 1 } else { LINES_PER_DAY };
    rsx! {
        span {
            class: "lane-day",
            "data-day": "{day}",
            "data-artist": artist.0,
            "data-free": is_free.then_some(""),
            "data-draft": calendar.is_drag_over(day, Some(artist)).then_some(""),
            if is_free {
                span { class: "gr-unseen", "Free " }
            }
            for saved in bookings.iter().take(room) {
                BookingChip {
                    key: "{saved.id.0}",
                    saved: saved.clone(),
                    day,
                    is_tab_stop: true,
                    shows_venue: true,
                }
            }
            if bookings.len() > room {
                span { class: "event more", "data-colour": "grey",
                    span { "+{bookings.len() - room} more" }
                }
            }
        }
    }
}
