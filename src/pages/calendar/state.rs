//! The state that the calendar's views share, kept in step with the address.

use chrono::{Datelike, Days, NaiveDate};
use dioxus::prelude::*;

use crate::{
    model::{AgendaDay, Filter, List, Period, RecordId, SavedRecord},
    pages::{
        address::{
            calendar_address::{CalendarAddress, CalendarView},
            route::Route,
        },
        book::{Book, use_book},
        bookings::BookingDefaults,
        parts::sentence,
        row::Row,
    },
};

/// The context of the calendar's page.
#[derive(Clone, Copy, PartialEq)]
pub struct CalendarContext {
    pub book: Book,
    pub view: Signal<Option<CalendarView>>,
    pub chosen_date: Signal<Option<NaiveDate>>,
    /// The artist that the calendar is filtered by.
    pub artist: Signal<Option<RecordId>>,
    pub search: Signal<String>,
    /// The chosen day, or else today.
    pub date: Memo<NaiveDate>,
    /// The bookings that match the search and the artist.
    pub filter: Memo<Filter>,
    /// The open form's booking, or else the defaults of a new one.
    pub editing: Signal<Option<(Option<SavedRecord>, BookingDefaults)>>,
    pub drag_preview: Signal<Option<DragPreview>>,
    /// Why the days could not be loaded.
    pub failure: Signal<Option<String>>,
}

/// Where the booking that is being dragged or drawn would be if it were dropped now.
#[derive(Clone, Copy, PartialEq)]
pub struct DragPreview {
    pub period: Period,
    /// Whose row it is on, in the view that has a row for each artist.
    pub artist: Option<RecordId>,
}

impl CalendarContext {
    /// Opens the form of a saved booking.
    pub fn open_booking(mut self, saved: SavedRecord) {
        self.editing.set(Some((Some(saved), BookingDefaults::default())));
    }

    /// Opens the form of a new booking, for `artist` or else the one that is filtered by.
    pub async fn open_new_booking(
        mut self,
        mut defaults: BookingDefaults,
        artist: Option<RecordId>,
    ) {
        if let Some(id) = artist.or(self.artist.cloned()) {
            defaults.artist = self.load_artist(id).await;
        }
        self.editing.set(Some((None, defaults)));
    }

    pub async fn load_artist(self, id: RecordId) -> Option<Row<SavedRecord>> {
        self.book.api().record(List::Artists, id).await.ok().flatten().map(Row)
    }

    /// The days of the chosen day's week.
    pub fn week(self) -> [NaiveDate; 7] {
        let date = self.date.cloned();
        let days_into_week = date.weekday().days_since(self.book.locale.read().first_weekday);
        let first = date - Days::new(days_into_week.into());
        std::array::from_fn(|index| first + Days::new(index as u64))
    }

    /// Whether the preview of a drag touches `day`, on the row of `artist` if the view has rows.
    pub fn is_drag_over(self, day: NaiveDate, artist: Option<RecordId>) -> bool {
        self.drag_preview.read().is_some_and(|preview| {
            preview.artist == artist && preview.period.overlaps(Period::days(day, 1))
        })
    }

    fn address(self) -> CalendarAddress {
        CalendarAddress {
            view: self.view.cloned(),
            date: self.chosen_date.cloned(),
            artist: self.artist.cloned(),
            search: self.search.cloned(),
        }
    }
}

pub fn use_calendar() -> CalendarContext {
    use_context()
}

pub fn use_calendar_provider(address: CalendarAddress) -> CalendarContext {
    let book = use_book();
    let chosen_date = use_signal(|| address.date);
    let artist = use_signal(|| address.artist);
    let search = use_signal(|| address.search.clone());
    let date = use_memo(move || chosen_date().unwrap_or(book.today.cloned()));
    let filter = use_memo(move || {
        let of = artist().map(|id| Box::new(Filter::only(List::Artists, vec![id])));
        Filter { search: search.read().trim().to_owned(), of, ..Filter::all(List::Bookings) }
    });
    let calendar = use_context_provider(|| CalendarContext {
        book,
        view: Signal::new(address.view),
        chosen_date,
        artist,
        search,
        date,
        filter,
        editing: Signal::default(),
        drag_preview: Signal::default(),
        failure: Signal::default(),
    });
    use_address_sync(calendar, address);
    calendar
}

/// Copies each change of the address to the calendar, and each change of the calendar back.
fn use_address_sync(mut calendar: CalendarContext, address: CalendarAddress) {
    // What both sides last agreed on, so that the echo of one change cannot undo the next.
    let mut synced = use_hook(|| CopyValue::new(address.clone()));
    let navigator = use_navigator();
    use_effect(use_reactive((&address,), move |_| {
        if let Ok(Route::Calendar(new)) = dioxus::history::history().current_route().parse()
            && synced.replace(new.clone()) != new
        {
            calendar.view.set(new.view);
            calendar.chosen_date.set(new.date);
            calendar.artist.set(new.artist);
            calendar.search.set(new.search);
        }
    }));
    use_effect(move || {
        let new = calendar.address();
        let old = synced.replace(new.clone());
        if old.view != new.view || old.artist != new.artist {
            navigator.push(Route::Calendar(new));
        } else if old != new {
            navigator.replace(Route::Calendar(new));
        }
    });
}

/// Loads `count` days from `first`, each with up to `max_bookings` of the bookings that match.
pub fn use_days(
    first: impl Fn() -> NaiveDate + Copy + 'static,
    count: u8,
    max_bookings: u8,
) -> Memo<Vec<AgendaDay>> {
    let mut calendar = use_calendar();
    let first = use_memo(first);
    let days = use_resource(move || async move {
        calendar.book.revision.read();
        let api = calendar.book.api();
        let days = api.agenda(calendar.filter.cloned(), first(), count, max_bookings).await;
        calendar.failure.set(days.as_ref().err().map(sentence));
        days.unwrap_or_default()
    });
    use_memo(move || days.cloned().unwrap_or_default())
}
