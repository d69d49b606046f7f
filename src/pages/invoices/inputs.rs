//! The inputs of a draft.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton},
    model::{
        Draft, Formats, Hundredths, Language, Line, List, Money, Outline, Party, Saved, Treatment,
    },
    pages::{
        book::{Book, use_book},
        glyphs,
        parts::{DateField, DateKind, Segments, Select, TextField, use_toaster},
        records::{PartyField, stand_in},
        row::Row,
    },
};

#[derive(Clone, PartialEq)]
struct LineInputs {
    key: uuid::Uuid,
    first: Line,
    text: Signal<String>,
    quantity: Signal<String>,
    price: Signal<String>,
    rate: Signal<String>,
}

impl LineInputs {
    fn read(&self, formats: Formats) -> Result<Line, String> {
        let price = match self.price.read().trim() {
            "" => Err("a price is needed".to_owned()),
            text => formats.typed_money(text),
        };
        let (quantity, rate) = (
            Hundredths::typed(&self.quantity.read())?,
            Hundredths::typed_percent(&self.rate.read())?,
        );
        Ok(Line { text: self.text.cloned(), quantity, price: price?, rate, ..self.first.clone() })
    }
}

/// What has been typed. It belongs to the component that makes it, and so outlasts the inputs.
#[derive(Clone, Copy, PartialEq)]
pub struct Typed {
    book: Book,
    usual_rate: Hundredths,
    customer: Signal<Option<Row<Saved>>>,
    date: Signal<String>,
    language: Signal<Language>,
    treatment: Signal<Treatment>,
    reason: Signal<String>,
    reference: Signal<String>,
    note: Signal<String>,
    lines: Signal<Vec<LineInputs>>,
}

impl Typed {
    pub fn new(book: Book, draft: &Draft, usual_rate: Hundredths) -> Self {
        let customer = (draft.customer != Party::default())
            .then(|| stand_in(List::Customers, &draft.customer));
        let typed = Self {
            book,
            usual_rate,
            customer: Signal::new(customer),
            date: Signal::new(book.formats.peek().date(draft.date)),
            language: Signal::new(draft.language),
            treatment: Signal::new(draft.treatment),
            reason: Signal::new(draft.reason.clone()),
            reference: Signal::new(draft.reference.clone()),
            note: Signal::new(draft.note.clone()),
            lines: Signal::default(),
        };
        draft.lines.iter().for_each(|line| typed.add(line.clone()));
        typed
    }

    fn add(mut self, first: Line) {
        let (formats, scope) = (*self.book.formats.peek(), self.lines.origin_scope());
        let price = if first.text.is_empty() { String::new() } else { formats.money(first.price) };
        let texts =
            [first.text.clone(), formats.figure(first.quantity), price, formats.figure(first.rate)];
        let [text, quantity, price, rate] = texts.map(|text| Signal::new_in_scope(text, scope));
        self.lines.push(LineInputs {
            key: uuid::Uuid::new_v4(),
            first,
            text,
            quantity,
            price,
            rate,
        });
    }

    pub fn read(self) -> Result<Draft, String> {
        let (formats, customer) = (
            self.book.formats.cloned(),
            self.customer.cloned().ok_or("choose the customer from the list")?,
        );
        let lines = self.lines.read();
        let lines = (1..).zip(&*lines).map(|(number, line): (u32, _)| {
            line.read(formats).map_err(|reason| format!("line {number}: {reason}"))
        });
        Ok(Draft {
            customer: Party { id: customer.id, name: customer.record.name().to_owned() },
            date: formats.typed_date(&self.date.read(), self.book.today.cloned())?,
            language: self.language.cloned(),
            treatment: self.treatment.cloned(),
            reason: self.reason.cloned(),
            reference: self.reference.cloned(),
            note: self.note.cloned(),
            lines: lines.collect::<Result<_, _>>()?,
        })
    }

    /// Gives each booking's line this much of its fee, or what is left.
    fn bill_share(self, percent: Hundredths) {
        let mut draft = Draft {
            lines: self.lines.iter().map(|line| line.first.clone()).collect(),
            ..Draft::default()
        };
        draft.bill_share(percent);
        for (mut inputs, line) in self
            .lines
            .cloned()
            .into_iter()
            .zip(draft.lines)
            .filter(|(_, line)| line.booking.is_some())
        {
            inputs.quantity.set("1".into());
            inputs.price.set(self.book.formats.peek().money(line.price));
        }
    }
}

#[component]
pub fn DraftInputs(typed: Typed) -> Element {
    let (book, toaster, Typed { mut language, mut treatment, mut lines, .. }) =
        (use_book(), use_toaster(), typed);
    let (formats, share) = (book.formats.cloned(), use_signal(String::new));
    // Another customer brings their own unbilled bookings.
    let mut shown =
        use_hook(|| CopyValue::new(typed.customer.peek().as_ref().map(|saved| saved.id)));
    let _following = use_resource(move || async move {
        let id = typed.customer.read().as_ref()?.id;
        if shown.cloned() != Some(id) {
            let draft = book
                .api()
                .draft(Outline::Customer(id))
                .await
                .inspect_err(|error| toaster.fail(error))
                .unwrap_or_default();
            shown.set(Some(id));
            lines.retain(|line| line.first.booking.is_none());
            draft.lines.into_iter().for_each(|line| typed.add(line));
        }
        Some(())
    });
    let percent = use_memo(move || Hundredths::typed_percent(&share.read()));
    use_effect(move || {
        percent()
            .into_iter()
            .for_each(|percent| _ = spawn(async move { typed.bill_share(percent) }))
    });
    let add = move || {
        typed.add(Line { quantity: Hundredths::ONE, rate: typed.usual_rate, ..Line::default() })
    };
    let treatments = [
        (Treatment::Taxed, "Taxed"),
        (Treatment::Exempt, "Exempt"),
        (Treatment::ReverseCharge, "Reverse charge"),
    ];
    let taxes = typed.read().map(|draft| draft.taxes()).unwrap_or_default();
    let (net, tax): (Money, Money) =
        (taxes.iter().map(|part| part.net).sum(), taxes.iter().map(|part| part.tax).sum());
    rsx! {
        div { class: "draft-head",
            PartyField { list: List::Customers, value: typed.customer, tried: false, autofocus: true }
            DateField { label: "Date", text: typed.date, kind: DateKind::Day }
            label { class: "field", "Language"
                Select { label: "Language", options: Language::ALL.map(|language| (language, language.label().to_owned())).to_vec(), value: language(), on_change: move |chosen| language.set(chosen) }
            }
            TextField { label: "Their reference", value: typed.reference }
        }
        for (index, line) in lines.cloned().into_iter().enumerate() {
            div { key: "{line.key}", class: "draft-line", role: "group", aria_label: "Line {index + 1}",
                TextField { label: "Description", value: line.text, hint: line.first.day.map(|day| of_booking(&line.first, formats.date(day), formats)) }
                TextField { label: "Quantity", value: line.quantity, keyboard: "decimal" }
                TextField { label: "Price", value: line.price }
                if treatment() == Treatment::Taxed {
                    TextField { label: "Tax %", value: line.rate, keyboard: "decimal" }
                }
                CommandButton { command: Command::new("Remove line", move || lines.retain(|other| other.key != line.key)).icon(glyphs::DELETE), icon_only: true, "data-variant": "quiet" }
            }
        }
        div { class: "draft-sums",
            CommandButton { command: Command::new("Add line", add).icon(glyphs::ADD) }
            dl { class: "sums",
                for (label, amount) in [("Net", net), ("Tax", tax), ("Total", net + tax)] {
                    div { dt { "{label}" } dd { "{formats.price(amount)}" } }
                }
            }
        }
        Segments { label: "Tax", options: treatments.map(|(kind, label)| (kind, label.to_owned())).to_vec(), value: treatment(), on_change: move |chosen| treatment.set(chosen) }
        if treatment() != Treatment::Taxed {
            TextField { label: "Reason", value: typed.reason, hint: Some(if treatment() == Treatment::Exempt { "The rule that exempts it." } else { "Optional: the usual words are printed anyway." }.to_owned()) }
        }
        if lines.iter().any(|line| line.first.booking.is_some()) {
            TextField { label: "Deposit in percent", value: share, keyboard: "decimal", hint: Some("Bills only this much of each fee.".to_owned()),
                problem: percent().err().filter(|_| !share.read().is_empty()),
            }
        }
        TextField { label: "Note", value: typed.note, multiline: true }
    }
}

fn of_booking(line: &Line, day: String, formats: Formats) -> String {
    match (line.booking, line.billed_before) {
        (None, _) => day,
        (_, Money::ZERO) => format!("{day}, fee {}", formats.money(line.fee)),
        (_, billed) => format!(
            "{day}, fee {}, of which {} is billed",
            formats.money(line.fee),
            formats.money(billed)
        ),
    }
}
