//! What has been typed into a draft's inputs, and the draft that it makes.

use dioxus::prelude::*;

use crate::{
    model::{
        Draft, Formats, Hundredths, Language, Line, List, Party, SavedRecord, TaxRate, TaxTreatment,
    },
    pages::{book::Book, parts::ErrorMessage, records::party_row, row::Row},
};

/// The texts of one line's inputs.
#[derive(Clone, PartialEq)]
pub struct LineState {
    pub key: uuid::Uuid,
    /// The line that the inputs started from. It has what cannot be typed, such as the booking.
    pub original: Line,
    pub text: Signal<String>,
    pub quantity: Signal<String>,
    pub price: Signal<String>,
    pub rate: Signal<String>,
}

impl LineState {
    fn parse(&self, formats: Formats) -> Result<Line, ErrorMessage> {
        let quantity = Hundredths::typed(&self.quantity.read())?;
        let rate = TaxRate::typed(&self.rate.read())?;
        let price = match self.price.read().trim() {
            "" => return Err(ErrorMessage::new("a price is needed")),
            text => formats.typed_money(text)?,
        };
        let text = self.text.cloned();
        Ok(Line { text, quantity, price, rate, ..self.original.clone() })
    }
}

/// The values of a draft's inputs.
///
/// Its signals belong to the component that makes it, and so outlast the inputs, which are not
/// drawn during the review.
#[derive(Clone, Copy, PartialEq)]
pub struct DraftState {
    book: Book,
    /// The tax rate that a new line starts with.
    default_rate: TaxRate,
    pub customer: Signal<Option<Row<SavedRecord>>>,
    pub date: Signal<String>,
    pub is_deposit: Signal<bool>,
    pub language: Signal<Language>,
    pub treatment: Signal<TaxTreatment>,
    pub reason: Signal<String>,
    pub reference: Signal<String>,
    pub note: Signal<String>,
    pub lines: Signal<Vec<LineState>>,
}

impl DraftState {
    pub fn new(book: Book, draft: &Draft, default_rate: TaxRate) -> Self {
        let has_customer = draft.customer != Party::default();
        let customer =
            if has_customer { party_row(List::Customers, &draft.customer) } else { None };
        let state = Self {
            book,
            default_rate,
            customer: Signal::new(customer),
            date: Signal::new(book.formats.peek().date(draft.date)),
            is_deposit: Signal::new(draft.is_deposit),
            language: Signal::new(draft.language),
            treatment: Signal::new(draft.treatment),
            reason: Signal::new(draft.reason.clone()),
            reference: Signal::new(draft.reference.clone()),
            note: Signal::new(draft.note.clone()),
            lines: Signal::default(),
        };
        for line in &draft.lines {
            state.add_line(line.clone());
        }
        state
    }

    pub fn add_line(mut self, line: Line) {
        let formats = *self.book.formats.peek();
        let owner = self.lines.origin_scope();
        let input = |text| Signal::new_in_scope(text, owner);
        let price = if line.text.is_empty() { String::new() } else { formats.money(line.price) };
        self.lines.push(LineState {
            key: uuid::Uuid::new_v4(),
            text: input(line.text.clone()),
            quantity: input(formats.figure(line.quantity)),
            price: input(price),
            rate: input(formats.figure(line.rate)),
            original: line,
        });
    }

    pub fn add_empty_line(self) {
        let rate = self.default_rate;
        self.add_line(Line { quantity: Hundredths::ONE, rate, ..Line::default() });
    }

    /// The draft that the inputs make, or what is wrong with them.
    pub fn parse(self) -> Result<Draft, ErrorMessage> {
        let formats = self.book.formats.cloned();
        let Some(customer) = self.customer.cloned() else {
            return Err(ErrorMessage::new("choose the customer from the list"));
        };
        let lines = self.lines.read();
        let lines = lines.iter().enumerate().map(|(index, line)| {
            line.parse(formats)
                .map_err(|reason| ErrorMessage::new(format!("line {}: {reason}", index + 1)))
        });
        Ok(Draft {
            customer: Party { id: customer.id, name: customer.record.name().to_owned() },
            date: formats.typed_date(&self.date.read(), self.book.today.cloned())?,
            due: None,
            is_deposit: self.is_deposit.cloned(),
            language: self.language.cloned(),
            treatment: self.treatment.cloned(),
            reason: self.reason.cloned(),
            reference: self.reference.cloned(),
            note: self.note.cloned(),
            lines: lines.collect::<Result<_, _>>()?,
        })
    }

    /// Sets the price of each booking's line to this share of its fee, or to what is left to bill.
    pub fn bill_share(mut self, percent: Hundredths) {
        self.is_deposit.set(true);
        let originals = self.lines.iter().map(|line| line.original.clone()).collect();
        let mut draft = Draft { lines: originals, ..Draft::default() };
        draft.bill_deposit(percent);
        for (mut inputs, line) in self.lines.cloned().into_iter().zip(draft.lines) {
            if line.booking.is_some() {
                inputs.quantity.set("1".into());
                inputs.price.set(self.book.formats.peek().money(line.price));
            }
        }
    }
}
