//! Choosing which of a customer's bookings a draft bills.

use std::collections::HashSet;

use dioxus::prelude::*;

use super::state::DraftState;
use crate::{
    controls::{Command, CommandButton},
    model::{
        Billable, Formats, Reservation,
        text::{fold, grouped},
    },
    pages::{book::use_book, parts::TextField},
};

/// With more bookings than this, they can be searched, and ticked all at once.
const FEW_BOOKINGS: usize = 6;

/// A check box for each booking that the draft could bill.
#[component]
pub fn BookingChooser(state: DraftState) -> Element {
    let formats = use_book().formats.cloned();
    let search = use_signal(String::new);
    let found = use_memo(move || {
        let billable = state.billable.read();
        let wanted =
            if billable.len() > FEW_BOOKINGS { fold(&search.read()) } else { String::new() };
        let matches = |booking: &&Billable| {
            fold(&format!("{} {}", booking.line.text, details(booking, formats))).contains(&wanted)
        };
        billable.iter().filter(matches).cloned().collect::<Vec<_>>()
    });
    let count = state.billable.len();
    if count == 0 {
        return rsx! {};
    }
    let billed = state.billed_bookings();
    // A cancelled booking, or one that another program has billed, is only ever ticked by itself.
    let tick_all = move || {
        let is_safe = |booking: &Billable| {
            matches!(booking.reservation, None | Some(Reservation::NotConfirmed))
        };
        state.add_bookings(
            found().into_iter().filter(is_safe).map(|booking| booking.line).collect(),
        );
    };
    let untick_all = move || {
        state.remove_bookings(
            &found.read().iter().filter_map(|booking| booking.line.booking).collect(),
        );
    };
    rsx! {
        fieldset { class: "choices billable",
            legend {
                "Bookings "
                span { class: "hint", "{grouped(billed.len() as u64)} of {grouped(count as u64)} ticked" }
            }
            if count > FEW_BOOKINGS {
                div { class: "actions",
                    TextField { label: "Find bookings", value: search }
                    CommandButton { command: Command::new("Tick all", tick_all) }
                    CommandButton { command: Command::new("Untick all", untick_all) }
                }
            }
            div { class: "billable-rows",
                for booking in found() {
                    BookingChoice {
                        key: "{booking.line.booking:?}",
                        state,
                        is_ticked: booking.line.booking.is_some_and(|id| billed.contains(&id)),
                        booking,
                    }
                }
                if found.read().is_empty() {
                    p { class: "hint", "No booking matches." }
                }
            }
        }
    }
}

#[component]
fn BookingChoice(state: DraftState, booking: Billable, is_ticked: bool) -> Element {
    let formats = use_book().formats.cloned();
    let line = booking.line.clone();
    let toggle = move |event: FormEvent| {
        if event.checked() {
            state.add_bookings(vec![line.clone()]);
        } else {
            state.remove_bookings(&HashSet::from_iter(line.booking));
        }
    };
    rsx! {
        label { class: "check",
            input { r#type: "checkbox", checked: is_ticked, onchange: toggle }
            span {
                "{booking.line.text} "
                small { class: "hint", "{details(&booking, formats)} " }
            }
            bdi { "{formats.money(booking.line.net())}" }
        }
    }
}

/// A booking's day, and why it may not be meant for an invoice.
fn details(booking: &Billable, formats: Formats) -> String {
    let day = booking.line.day.map(|day| formats.date(day)).unwrap_or_default();
    match booking.reservation {
        Some(reservation) => format!("{day} · {}", reservation.label()),
        None => day,
    }
}
