//! The controls above the calendar: its filters, the choice of view, and the steps through time.

use chrono::{Datelike, Days, TimeDelta};
use dioxus::prelude::*;

use super::{state::use_calendar, views::AGENDA_DAYS};
use crate::{
    controls::{ComboBox, Command, CommandButton, Icon, SortKey, TextBox},
    model::{Field, Filter, List, SavedRecord},
    pages::{
        address::calendar_address::{CALENDAR_YEARS, CalendarView},
        glyphs,
        parts::Segments,
        records::Records,
        row::Row,
    },
};

#[component]
pub fn Filters(view: CalendarView) -> Element {
    let mut calendar = use_calendar();
    let mut artist = use_signal(|| None::<Row<SavedRecord>>);
    // The combo box has no event for being emptied, so its value is watched.
    let mut had_artist = use_hook(|| CopyValue::new(false));
    use_effect(move || {
        let has_artist = artist.read().is_some();
        let was_emptied = had_artist.replace(has_artist) && !has_artist;
        if was_emptied && calendar.artist.peek().is_some() {
            calendar.artist.set(None);
        }
    });
    // The address has only the artist's id, and the combo box needs the record.
    let _loading_artist = use_resource(move || async move {
        let Some(id) = calendar.artist.cloned() else { return artist.set(None) };
        artist.set(calendar.load_artist(id).await);
    });
    let search_artists = move |search| {
        Records::source(calendar.book, Filter { search, ..Filter::all(List::Artists) })
    };
    let prompt = if view == CalendarView::Artists { "Search artists" } else { "Search bookings" };
    rsx! {
        div { class: "filters calendar-filters", role: "search",
            div { class: "search",
                Icon { glyph: glyphs::SEARCH }
                TextBox {
                    value: calendar.search,
                    r#type: "search",
                    role: "searchbox",
                    aria_label: "Search the calendar",
                    maxlength: 200,
                    prompt,
                }
            }
            ComboBox {
                label: "Only this artist",
                prompt: "Any artist",
                value: artist,
                search: search_artists,
                sort: vec![SortKey::ascending(Field::NAME.name())],
                text: |saved: Row<SavedRecord>| saved.record.name().to_owned(),
                on_change: move |saved: Row<SavedRecord>| calendar.artist.set(Some(saved.id)),
            }
            Segments {
                label: "View",
                options: CalendarView::ALL.map(|view| (view, view.label().to_owned())).to_vec(),
                value: view,
                on_change: move |view| calendar.view.set(Some(view)),
            }
        }
    }
}

/// The days in view, between Earlier and Later. The month view has its own such buttons.
#[component]
pub fn Stepper(view: CalendarView) -> Element {
    let mut calendar = use_calendar();
    let is_agenda = view == CalendarView::Agenda;
    let first = if is_agenda { calendar.date.cloned() } else { calendar.week()[0] };
    let days = if is_agenda { AGENDA_DAYS } else { 7 };
    let last = first + Days::new(u64::from(days) - 1);
    let formats = calendar.book.formats.cloned();
    let step_button = |label, glyph, direction: i64| {
        let step = move || {
            let day = calendar.date.cloned() + TimeDelta::days(direction * i64::from(days));
            calendar.chosen_date.set(CALENDAR_YEARS.contains(&day.year()).then_some(day));
        };
        rsx! {
            CommandButton {
                command: Command::new(label, step).icon(glyph),
                icon_only: true,
                "data-variant": "quiet",
            }
        }
    };
    rsx! {
        div { class: "stepper",
            {step_button("Earlier", glyphs::EARLIER, -1)}
            h2 { aria_live: "polite", "{formats.date(first)} – {formats.date(last)}" }
            {step_button("Later", glyphs::LATER, 1)}
        }
    }
}
