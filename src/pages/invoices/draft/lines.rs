//! The inputs of a draft's lines, and their sums.

use dioxus::prelude::*;

use super::{line_state::LineState, state::DraftState};
use crate::{
    controls::{Command, CommandButton},
    model::{Draft, Formats, Line, Money, TaxTreatment, text::counted},
    pages::{
        book::use_book,
        glyphs,
        parts::{DateField, DateKind, TextField},
    },
};

/// How many bookings' lines are drawn until the user asks for all. Hundreds would bury the rest.
const FIRST_LINES: usize = 10;

#[component]
pub fn DraftLines(state: DraftState) -> Element {
    let mut shows_all = use_signal(|| false);
    let mut shown = Vec::new();
    let mut hidden = 0;
    for (number, line) in (1..).zip(state.lines.cloned()) {
        if line.is_booking() && number > FIRST_LINES && !shows_all() {
            hidden += 1;
        } else {
            shown.push((number, line));
        }
    }
    let show_label = format!("Show {}", counted(hidden, "more line"));
    rsx! {
        for (number, line) in shown {
            LineInputs { key: "{line.key}", state, number, line }
        }
        div { class: "draft-sums",
            div { class: "actions",
                CommandButton {
                    command: Command::new("Add line", move || state.add_empty_line()).icon(glyphs::ADD),
                }
                if hidden > 0 {
                    CommandButton { command: Command::new(show_label, move || shows_all.set(true)) }
                }
            }
            DraftSums { state }
        }
    }
}

#[component]
fn LineInputs(state: DraftState, number: usize, line: LineState) -> Element {
    let formats = use_book().formats.cloned();
    let (mut lines, key) = (state.lines, line.key);
    let remove = Command::new("Remove line", move || lines.retain(|line| line.key != key));
    rsx! {
        div { class: "draft-line", role: "group", aria_label: "Line {number}",
            TextField {
                label: "Description",
                value: line.text,
                hint: Some(line_hint(number, &line.original, formats)),
            }
            TextField { label: "Quantity", value: line.quantity, keyboard: "decimal" }
            TextField { label: "Price", value: line.price }
            if state.treatment.cloned() == TaxTreatment::Taxed {
                TextField { label: "Tax %", value: line.rate, keyboard: "decimal" }
            }
            CommandButton { command: remove.icon(glyphs::DELETE), icon_only: true, "data-variant": "quiet" }
            if !line.is_booking() {
                div { class: "supply-date",
                    DateField { label: "Date of supply", text: line.day, kind: DateKind::Day }
                }
            }
        }
    }
}

/// The draft's sums, which are zero while any line is faulty.
#[component]
fn DraftSums(state: DraftState) -> Element {
    let formats = use_book().formats.cloned();
    let lines = state.parse_lines().unwrap_or_default();
    let taxes = Draft { lines, treatment: state.treatment.cloned(), ..Draft::default() }.taxes();
    let net: Money = taxes.iter().map(|part| part.net).sum();
    let tax: Money = taxes.iter().map(|part| part.tax).sum();
    rsx! {
        dl { class: "sums",
            for (label, amount) in [("Net", net), ("Tax", tax), ("Total", net + tax)] {
                div {
                    dt { "{label}" }
                    dd { "{formats.price(amount)}" }
                }
            }
        }
    }
}

/// The number by which messages name a line and, for a booking, its day and what was billed before.
fn line_hint(number: usize, line: &Line, formats: Formats) -> String {
    let mut hint = format!("Line {number}");
    if let (Some(_), Some(day)) = (line.booking, line.day) {
        hint += &format!(": {}, fee {}", formats.date(day), formats.money(line.fee));
        if line.billed_before != Money::ZERO {
            hint += &format!(", of which {} is billed", formats.money(line.billed_before));
        }
    }
    hint
}
