//! What has been typed into one line of a draft.

use chrono::NaiveDate;
use dioxus::prelude::*;

use crate::{
    model::{Draft, Formats, Hundredths, Line, TaxRate},
    pages::parts::ErrorMessage,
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
    /// The date of supply. Only a free line has an input for it.
    pub day: Signal<String>,
    /// The quantity and the price that a deposit's percentage has replaced.
    before_deposit: CopyValue<Option<(String, String)>>,
}

impl LineState {
    /// The signals belong to `owner`, so that they outlast the line's inputs.
    pub fn new(line: Line, formats: Formats, owner: ScopeId) -> Self {
        let input = |text| Signal::new_in_scope(text, owner);
        Self {
            key: uuid::Uuid::new_v4(),
            text: input(line.text.clone()),
            quantity: input(formats.figure(line.quantity)),
            price: input(formats.money(line.price)),
            rate: input(formats.figure(line.rate)),
            day: input(line.supplied_on().map(|day| formats.date(day)).unwrap_or_default()),
            before_deposit: CopyValue::new_in_scope(None, owner),
            original: line,
        }
    }

    pub fn is_booking(&self) -> bool {
        self.original.booking.is_some()
    }

    /// The rate has no input unless the line `is_taxed`, and so cannot be at fault then.
    pub fn parse(
        &self,
        is_taxed: bool,
        formats: Formats,
        today: NaiveDate,
    ) -> Result<Line, ErrorMessage> {
        let mut line = Line { text: self.text.cloned(), ..self.original.clone() };
        line.quantity = Hundredths::typed(&self.quantity.read())?;
        line.price = match self.price.read().trim() {
            "" => return Err(ErrorMessage::new("a price is needed")),
            text => formats.typed_money(text)?,
        };
        match TaxRate::typed(&self.rate.read()) {
            Ok(rate) => line.rate = rate,
            Err(error) if is_taxed => return Err(error.into()),
            Err(_) => {}
        }
        if !self.is_booking() {
            let day = match self.day.read().trim() {
                "" => None,
                text => Some(formats.typed_date(text, today)?),
            };
            if day != line.supplied_on() {
                (line.day, line.last_day) = (day, None);
            }
        }
        Ok(line)
    }

    /// Bills a share of the booking's fee. With `None`, it bills what it did before any share.
    pub fn bill_share(mut self, percent: Option<Hundredths>, formats: Formats) {
        let texts = match percent {
            Some(percent) if self.is_booking() => {
                let typed = (self.quantity.peek().clone(), self.price.peek().clone());
                self.before_deposit.write().get_or_insert(typed);
                let mut draft = Draft { lines: vec![self.original.clone()], ..Draft::default() };
                draft.bill_deposit(percent);
                let line = draft.lines.pop();
                line.map(|line| (formats.figure(line.quantity), formats.money(line.price)))
            }
            _ => self.before_deposit.write().take(),
        };
        if let Some((quantity, price)) = texts {
            self.quantity.set(quantity);
            self.price.set(price);
        }
    }
}
