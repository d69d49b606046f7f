//! The inputs of a draft: its customer, its lines and its tax.

use dioxus::prelude::*;

use super::state::DraftState;
use crate::{
    controls::{Command, CommandButton},
    model::{DraftSource, Formats, Hundredths, Language, Line, List, Money, TaxTreatment},
    pages::{
        book::use_book,
        glyphs,
        parts::{DateField, DateKind, Segments, Select, TextField, use_toaster},
        records::PartyField,
    },
};

const TREATMENTS: [(TaxTreatment, &str); 3] = [
    (TaxTreatment::Taxed, "Taxed"),
    (TaxTreatment::Exempt, "Exempt"),
    (TaxTreatment::ReverseCharge, "Reverse charge"),
];

#[component]
pub fn DraftInputs(state: DraftState) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let DraftState { mut treatment, mut lines, .. } = state;
    let formats = book.formats.cloned();
    let deposit = use_signal(String::new);
    // Choosing another customer replaces the bookings' lines with that customer's unbilled ones.
    let mut customer_of_lines =
        use_hook(|| CopyValue::new(state.customer.peek().as_ref().map(|saved| saved.id)));
    let _loading_lines = use_resource(move || async move {
        let Some(id) = state.customer.read().as_ref().map(|saved| saved.id) else { return };
        if customer_of_lines.cloned() == Some(id) {
            return;
        }
        let draft = book.api().propose(DraftSource::Customer(id)).await;
        let draft = draft.inspect_err(|error| toaster.fail(error)).unwrap_or_default().draft;
        customer_of_lines.set(Some(id));
        lines.retain(|line| line.original.booking.is_none());
        for line in draft.lines {
            state.add_line(line);
        }
    });
    let percent = use_memo(move || Hundredths::typed_percent(&deposit.read()));
    use_effect(move || {
        if let Ok(percent) = percent() {
            // In a task, so that the effect does not subscribe to the lines.
            spawn(async move { state.bill_share(percent) });
        }
    });

    let reason_hint = if treatment() == TaxTreatment::Exempt {
        "The rule that exempts it."
    } else {
        "Optional: the usual words are printed anyway."
    };
    rsx! {
        {head_fields(state)}
        {line_fields(state, formats)}
        {sums(state, formats)}
        Segments {
            label: "Tax",
            options: TREATMENTS.map(|(kind, label)| (kind, label.to_owned())).to_vec(),
            value: treatment(),
            on_change: move |chosen| treatment.set(chosen),
        }
        if treatment() != TaxTreatment::Taxed {
            TextField {
                label: "Reason",
                value: state.reason,
                hint: Some(reason_hint.to_owned()),
            }
        }
        if lines.iter().any(|line| line.original.booking.is_some()) {
            TextField {
                label: "Deposit in percent",
                value: deposit,
                keyboard: "decimal",
                hint: Some("Bills only this much of each fee.".to_owned()),
                problem: match percent() {
                    Err(error) if !deposit.read().is_empty() => Some(error.to_string()),
                    _ => None,
                },
            }
        }
        TextField {
            label: "Note",
            value: state.note,
            multiline: true,
        }
    }
}

fn head_fields(state: DraftState) -> Element {
    let mut language = state.language;
    let languages = Language::ALL.map(|language| (language, language.label().to_owned()));
    rsx! {
        div { class: "draft-head",
            PartyField {
                list: List::Customers,
                value: state.customer,
                tried: false,
                autofocus: true,
            }
            DateField {
                label: "Date",
                text: state.date,
                kind: DateKind::Day,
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

fn line_fields(state: DraftState, formats: Formats) -> Element {
    let DraftState { treatment, mut lines, .. } = state;
    let remove_command = |key| {
        Command::new("Remove line", move || lines.retain(|line| line.key != key))
            .icon(glyphs::DELETE)
    };
    rsx! {
        for (index, line) in state.lines.cloned().into_iter().enumerate() {
            div {
                key: "{line.key}",
                class: "draft-line",
                role: "group",
                aria_label: "Line {index + 1}",
                TextField {
                    label: "Description",
                    value: line.text,
                    hint: booking_hint(&line.original, formats),
                }
                TextField {
                    label: "Quantity",
                    value: line.quantity,
                    keyboard: "decimal",
                }
                TextField { label: "Price", value: line.price }
                if treatment() == TaxTreatment::Taxed {
                    TextField {
                        label: "Tax %",
                        value: line.rate,
                        keyboard: "decimal",
                    }
                }
                CommandButton {
                    command: remove_command(line.key),
                    icon_only: true,
                    "data-variant": "quiet",
                }
            }
        }
    }
}

/// The Add line button and the draft's sums, which are zero while any input is faulty.
fn sums(state: DraftState, formats: Formats) -> Element {
    let taxes = state.parse().map(|draft| draft.taxes()).unwrap_or_default();
    let net: Money = taxes.iter().map(|part| part.net).sum();
    let tax: Money = taxes.iter().map(|part| part.tax).sum();
    rsx! {
        div { class: "draft-sums",
            CommandButton {
                command: Command::new("Add line", move || state.add_empty_line()).icon(glyphs::ADD),
            }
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
}

/// The line's day and, if it bills a booking, the fee and how much of it was billed before.
fn booking_hint(line: &Line, formats: Formats) -> Option<String> {
    let mut hint = formats.date(line.day?);
    if line.booking.is_some() {
        hint += &format!(", fee {}", formats.money(line.fee));
        if line.billed_before != Money::ZERO {
            hint += &format!(", of which {} is billed", formats.money(line.billed_before));
        }
    }
    Some(hint)
}
