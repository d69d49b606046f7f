//! The calendar's page: bookings and birthdays by month, week, agenda or artist.

mod drag;
mod duration;
mod state;
mod toolbar;
mod views;

use dioxus::prelude::*;
use state::use_calendar_provider;
use toolbar::{Filters, Stepper};
use views::{ArtistsView, DayList, MonthView, WeekView};

use super::{
    address::calendar_address::{CalendarAddress, CalendarView},
    bookings::{BookingDefaults, BookingForm},
    glyphs,
    parts::PageTitle,
};
use crate::controls::{Command, CommandButton};

/// A page that is narrower than this many pixels opens on the agenda, and not on the month.
const PHONE_WIDTH: f64 = 600.0;

#[component]
pub fn CalendarPage(address: CalendarAddress) -> Element {
    let mut calendar = use_calendar_provider(address);
    drag::use_dragging();
    // Only the first width counts, so that turning a phone does not change the view.
    let mut default_view = use_signal(|| None);
    let choose_default_view = move |event: ResizeEvent| {
        if default_view().is_none()
            && let Ok(size) = event.get_border_box_size()
        {
            let is_phone = size.width < PHONE_WIDTH;
            let view = if is_phone { CalendarView::Agenda } else { CalendarView::Month };
            default_view.set(Some(view));
        }
    };
    let view = calendar.view.cloned().or(default_view());
    let add = move || {
        let defaults = BookingDefaults::evening_of(calendar.date.cloned());
        spawn(calendar.open_new_booking(defaults, None));
    };
    rsx! {
        PageTitle { page: "Calendar" }
        header { class: "page-head", onresize: choose_default_view,
            h1 { "Calendar" }
            div { class: "actions",
                CommandButton {
                    command: Command::new("Today", move || calendar.chosen_date.set(None)),
                }
                CommandButton {
                    command: Command::new("Add booking", add).icon(glyphs::ADD),
                    class: "shrinks",
                    "data-variant": "primary",
                }
            }
        }
        if let Some(view) = view {
            Filters { view }
            if let Some(failure) = calendar.failure.cloned() {
                p { class: "form-failure", role: "alert", "{failure}" }
            }
            div { class: "month-page",
                div { class: "calendar-view",
                    if view != CalendarView::Month {
                        Stepper { view }
                    }
                    match view {
                        CalendarView::Month => rsx! { MonthView {} },
                        CalendarView::Week => rsx! { WeekView {} },
                        CalendarView::Agenda => rsx! { DayList { is_agenda: true } },
                        CalendarView::Artists => rsx! { ArtistsView {} },
                    }
                }
                if matches!(view, CalendarView::Month | CalendarView::Week) {
                    DayList { is_agenda: false }
                }
            }
        }
        if let Some((saved, defaults)) = calendar.editing.cloned() {
            BookingForm {
                saved,
                defaults,
                on_added: |_| {},
                on_close: move |()| calendar.editing.set(None),
            }
        }
    }
}
