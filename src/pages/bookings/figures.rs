//! How far a booking's fee has been billed and paid, at the head of its card.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton},
    model::{Field, Formats, Record},
};

/// The fields that say where a booking's money stands.
const FIGURES: [Field; 4] = [Field::BILLED, Field::AMOUNT_PAID, Field::OUTSTANDING, Field::TO_BILL];

/// Whether [`figures`] says all there is to say of a field.
pub fn is_among_figures(field: Field) -> bool {
    FIGURES.contains(&field) || field == Field::IS_HISTORY
}

pub fn figures(record: &Record, commands: Vec<Command>, formats: Formats) -> Element {
    rsx! {
        div { class: "booking-figures",
            if record.booking().is_some_and(|booking| booking.is_history) {
                p { "This booking is history: another program kept its money, so its ticks post nothing here." }
            } else {
                dl { class: "sums",
                    for field in FIGURES {
                        div {
                            dt { "{field.label()}" }
                            dd { {record.shown(field, formats)} }
                        }
                    }
                }
            }
            for command in commands {
                CommandButton { command }
            }
        }
    }
}
