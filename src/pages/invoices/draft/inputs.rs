//! The inputs of a draft: its customer, its bookings and lines, its deposit and its tax.

use dioxus::prelude::*;

use super::{bookings::BookingChooser, lines::DraftLines, state::DraftState};
use crate::{
    model::{Language, List, TaxTreatment},
    pages::{
        parts::{DateField, DateKind, Segments, Select, TextField},
        records::PartyField,
    },
};

#[component]
pub fn DraftInputs(state: DraftState) -> Element {
    let mut treatment = state.treatment;
    let reason_hint = if treatment() == TaxTreatment::Exempt {
        "The rule that exempts it."
    } else {
        "Optional: the usual words are printed anyway."
    };
    rsx! {
        {head_fields(state)}
        BookingChooser { state }
        if state.lines.iter().any(|line| line.is_booking()) {
            DepositFields { state }
        }
        DraftLines { state }
        Segments {
            label: "Tax",
            options: TaxTreatment::ALL.map(|kind| (kind, kind.label().to_owned())).to_vec(),
            value: treatment(),
            on_change: move |chosen| treatment.set(chosen),
        }
        if treatment() != TaxTreatment::Taxed {
            TextField { label: "Reason", value: state.reason, hint: Some(reason_hint.to_owned()) }
        }
        TextField { label: "Note", value: state.note, multiline: true }
    }
}

fn head_fields(state: DraftState) -> Element {
    let mut language = state.language;
    let languages = Language::ALL.map(|language| (language, language.label().to_owned()));
    rsx! {
        div { class: "draft-head",
            PartyField { list: List::Customers, value: state.customer, tried: false, autofocus: true }
            DateField { label: "Date", text: state.date, kind: DateKind::Day }
            DateField {
                label: "Due",
                text: state.due,
                kind: DateKind::Day,
                hint: Some("Left empty, the terms say.".to_owned()),
            }
            label { class: "field",
                "Language"
                Select {
                    label: "Language",
                    options: languages.to_vec(),
                    value: language(),
                    on_change: move |chosen| language.set(chosen),
                }
            }
            TextField { label: "Their reference", value: state.reference }
        }
    }
}

#[component]
fn DepositFields(state: DraftState) -> Element {
    let effect = if state.is_deposit() {
        "The rest of each fee is billed later."
    } else {
        "Otherwise a lower price lowers the booking’s fee."
    };
    rsx! {
        div { class: "draft-deposit",
            div {
                label { class: "check",
                    input {
                        r#type: "checkbox",
                        checked: state.is_deposit(),
                        onchange: move |event| state.set_deposit(event.checked()),
                    }
                    "This is a deposit"
                }
                p { class: "hint", "{effect}" }
            }
            TextField {
                label: "Deposit in percent",
                value: state.deposit_percent,
                keyboard: "decimal",
                hint: Some("Or type the prices below.".to_owned()),
                problem: state.percent().err().map(|reason| reason.to_string()),
            }
        }
    }
}
