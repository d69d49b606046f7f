//! Bookings and birthdays by month, week, agenda or artist.

mod board;
mod chip;
mod day;
mod gesture;
mod lanes;
mod month;
mod moving;
mod tracks;
mod week;

use board::{use_board, use_board_provider};
use chrono::{Datelike, Days, TimeDelta};
use day::{AGENDA_DAYS, DayList};
use dioxus::prelude::*;

use super::{
    bookings::{BookingForm, Outset},
    calendar_place::{CalendarPlace, Span},
    glyphs,
    parts::{PageTitle, Segments},
    records::Records,
};
use crate::{
    controls::{ComboBox, Command, CommandButton, Icon, SortKey, TextBox},
    model::{Field, Filter, List, Saved},
    pages::row::Row,
};

const PHONE_WIDTH: f64 = 600.0;

#[component]
pub fn CalendarPage(place: CalendarPlace) -> Element {
    let mut board = use_board_provider(place);
    moving::use_moving();
    // By the width that it opens at, so that turning a phone changes no view.
    let mut suited = use_signal(|| None);
    let span = board.span.cloned().or(suited());
    let add = move || _ = spawn(moving::add(board, Outset::on(board.date.cloned()), None));
    rsx! {
        PageTitle { page: "Calendar" }
        header { class: "page-head",
            onresize: move |event| if let (None, Ok(size)) = (suited(), event.get_border_box_size()) {
                suited.set(Some(if size.width < PHONE_WIDTH { Span::Agenda } else { Span::Month }));
            },
            h1 { "Calendar" }
            div { class: "actions",
                CommandButton { command: Command::new("Today", move || board.chosen.set(None)) }
                CommandButton { command: Command::new("Add booking", add).icon(glyphs::ADD), class: "shrinks", "data-variant": "primary" }
            }
        }
        if let Some(span) = span {
            Filters { span }
            if let Some(failure) = board.failure.cloned() {
                p { class: "form-failure", role: "alert", "{failure}" }
            }
            div { class: "month-page",
                div { class: "calendar-view",
                    if span != Span::Month { Stepper { span } }
                    match span {
                        Span::Month => rsx! { month::MonthView {} },
                        Span::Week => rsx! { week::WeekView {} },
                        Span::Agenda => rsx! { DayList { is_agenda: true } },
                        Span::Artists => rsx! { lanes::LanesView {} },
                    }
                }
                if matches!(span, Span::Month | Span::Week) { DayList { is_agenda: false } }
            }
        }
        if let Some((saved, outset)) = board.editing.cloned() {
            BookingForm { saved, outset, on_added: |_| {}, on_close: move |()| board.editing.set(None) }
        }
    }
}

#[component]
fn Filters(span: Span) -> Element {
    let mut board = use_board();
    let mut artist = use_signal(|| None::<Row<Saved>>);
    // The box has no event for being emptied.
    let mut had_one = use_hook(|| CopyValue::new(false));
    use_effect(move || {
        if had_one.replace(artist.read().is_some())
            && artist.read().is_none()
            && board.artist.peek().is_some()
        {
            board.artist.set(None);
        }
    });
    let _named = use_resource(move || async move {
        let Some(id) = board.artist.cloned() else { return artist.set(None) };
        artist.set(board.book.api().record(List::Artists, id).await.ok().flatten().map(Row));
    });
    rsx! {
        div { class: "filters calendar-filters", role: "search",
            div { class: "search",
                Icon { glyph: glyphs::SEARCH }
                TextBox { value: board.search, r#type: "search", role: "searchbox", aria_label: "Search the calendar", maxlength: 200,
                    prompt: if span == Span::Artists { "Search artists" } else { "Search bookings" },
                }
            }
            ComboBox { label: "Only this artist", prompt: "Any artist", value: artist,
                search: move |search| Records::source(board.book, Filter { search, ..Filter::all(List::Artists) }),
                sort: vec![SortKey::ascending(Field::NAME.name())],
                text: |saved: Row<Saved>| saved.record.name().to_owned(),
                on_change: move |saved: Row<Saved>| board.artist.set(Some(saved.id)),
            }
            Segments { label: "View", options: Span::ALL.map(|(span, name)| (span, name.to_owned())).to_vec(), value: span, on_change: move |span| board.span.set(Some(span)) }
        }
    }
}

/// The month has its own.
#[component]
fn Stepper(span: Span) -> Element {
    let mut board = use_board();
    let (first, days) = if span == Span::Agenda {
        (board.date.cloned(), AGENDA_DAYS)
    } else {
        (board.week()[0], 7)
    };
    let formats = board.book.formats.cloned();
    let step = |label, glyph, by: i64| {
        let go = move || {
            board.chosen.set(
                Some(board.date.cloned() + TimeDelta::days(by * i64::from(days)))
                    .filter(|day| (2..9999).contains(&day.year())),
            )
        };
        rsx! { CommandButton { command: Command::new(label, go).icon(glyph), icon_only: true, "data-variant": "quiet" } }
    };
    rsx! {
        div { class: "stepper",
            {step("Earlier", glyphs::EARLIER, -1)}
            h2 { aria_live: "polite", "{formats.date(first)} – {formats.date(first + Days::new(u64::from(days) - 1))}" }
            {step("Later", glyphs::LATER, 1)}
        }
    }
}
