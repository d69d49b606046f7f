//! What the calendar's views share, and its mirror in the address.

use chrono::{Datelike, Days, NaiveDate};
use dioxus::prelude::*;

use crate::{
    model::{AgendaDay, Filter, List, Period, RecordId, Saved},
    pages::{
        book::{Book, use_book},
        bookings::Outset,
        calendar_place::{CalendarPlace, Span},
        parts::sentence,
        route::Route,
    },
};

#[derive(Clone, Copy, PartialEq)]
pub struct Board {
    pub book: Book,
    pub span: Signal<Option<Span>>,
    pub chosen: Signal<Option<NaiveDate>>,
    pub artist: Signal<Option<RecordId>>,
    pub search: Signal<String>,
    /// The chosen day, or else today.
    pub date: Memo<NaiveDate>,
    pub filter: Memo<Filter>,
    /// The open form.
    pub editing: Signal<Option<(Option<Saved>, Outset)>>,
    /// Where a drag would end, and on whose row.
    pub draft: Signal<Option<(Period, Option<RecordId>)>>,
    pub failure: Signal<Option<String>>,
}

impl Board {
    pub fn open(mut self, saved: Saved) {
        self.editing.set(Some((Some(saved), Outset::default())));
    }

    /// The chosen day's week.
    pub fn week(self) -> [NaiveDate; 7] {
        let date = self.date.cloned();
        let first = date
            - Days::new(date.weekday().days_since(self.book.locale.read().first_weekday).into());
        std::array::from_fn(|later| first + Days::new(later as u64))
    }

    pub fn is_drafted(self, day: NaiveDate, row: Option<RecordId>) -> bool {
        self.draft
            .read()
            .is_some_and(|(period, own)| own == row && period.overlaps(Period::days(day, 1)))
    }

    fn place(self) -> CalendarPlace {
        CalendarPlace {
            span: self.span.cloned(),
            date: self.chosen.cloned(),
            artist: self.artist.cloned(),
            search: self.search.cloned(),
        }
    }
}

pub fn use_board() -> Board {
    use_context()
}

pub fn use_board_provider(place: CalendarPlace) -> Board {
    let book = use_book();
    let (chosen, artist, search) = (
        use_signal(|| place.date),
        use_signal(|| place.artist),
        use_signal(|| place.search.clone()),
    );
    let date = use_memo(move || chosen().unwrap_or(book.today.cloned()));
    let filter = use_memo(move || {
        let of = artist().map(|id| Box::new(Filter::only(List::Artists, vec![id])));
        Filter { search: search.read().trim().to_owned(), of, ..Filter::all(List::Bookings) }
    });
    let mut board = use_context_provider(|| Board {
        book,
        span: Signal::new(place.span),
        chosen,
        artist,
        search,
        date,
        filter,
        editing: Signal::default(),
        draft: Signal::default(),
        failure: Signal::default(),
    });
    // What both last agreed on, so that the echo of one change cannot undo the next.
    let (mut agreed, navigator) = (use_hook(|| CopyValue::new(place.clone())), use_navigator());
    use_effect(use_reactive((&place,), move |_| {
        if let Ok(Route::Calendar(now)) = dioxus::history::history().current_route().parse()
            && agreed.replace(now.clone()) != now
        {
            board.span.set(now.span);
            board.chosen.set(now.date);
            board.artist.set(now.artist);
            board.search.set(now.search);
        }
    }));
    use_effect(move || {
        let now = board.place();
        let old = agreed.replace(now.clone());
        if (old.span, old.artist) != (now.span, now.artist) {
            navigator.push(Route::Calendar(now));
        } else if old != now {
            navigator.replace(Route::Calendar(now));
        }
    });
    board
}

/// So many days from `first`, each with up to `named` of the bookings that match.
pub fn use_days(
    first: impl Fn() -> NaiveDate + Copy + 'static,
    count: u8,
    named: u8,
) -> Memo<Vec<AgendaDay>> {
    let (mut board, first) = (use_board(), use_memo(first));
    let days = use_resource(move || async move {
        board.book.revision.read();
        let days = board.book.api().agenda(board.filter.cloned(), first(), count, named).await;
        board.failure.set(days.as_ref().err().map(sentence));
        days.unwrap_or_default()
    });
    use_memo(move || days.cloned().unwrap_or_default())
}
