//! What the rules are told of a booking, and what they work out for it.

use chrono::NaiveDate;

use crate::{
    ledger::account::{Charge, Debt},
    schema::{Party, RecordId},
    values::{Hundredths, Money},
};

/// All about a booking that decides its money.
#[derive(Clone, Debug, Default)]
pub struct BookingFacts {
    pub customer: Party,
    pub artist: Party,
    pub venue: String,
    pub day: NaiveDate,
    pub fee: Money,
    /// Whether another program kept the booking's money. Its ticks then post nothing.
    pub is_history: bool,
    /// The booking's commission, which overrides the artist's.
    pub own_commission: Option<Hundredths>,
    pub artists_commission: Option<Hundredths>,
    /// The lines of issued invoices that bill the booking, or did.
    pub lines: Vec<BilledLine>,
    pub figures: BookingFigures,
}

/// What stands of one line of an invoice, after any credit notes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BilledLine {
    pub invoice: RecordId,
    pub line: u32,
    /// How much of the fee the line bills.
    pub printed: Money,
    /// That, less the line's part of the invoice's discounts.
    pub net: Money,
}

impl BilledLine {
    /// Whether this is the line that a charge is for.
    pub(super) fn is(&self, charge: Charge) -> bool {
        charge.debt == Debt::Invoice(self.invoice) && charge.line == self.line
    }
}

/// What the book stores with a booking, and the rules keep true.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct BookingFigures {
    pub is_invoiced: bool,
    pub is_paid: bool,
    pub kept_commission: Option<KeptCommission>,
    /// Whether the book's own invoices charge the booking, and not its tick.
    pub is_on_invoice: bool,
    /// How much of the fee has been charged, without tax.
    pub billed: Money,
    /// The money that has come in, with tax.
    pub paid: Money,
    pub outstanding: Money,
}

/// The artist's commission when a booking was paid in full, which has been changed since.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct KeptCommission(pub Option<Hundredths>);

impl BookingFacts {
    /// The commission that applies. With none, nothing becomes owed to the artist.
    pub(super) fn commission(&self) -> Option<Hundredths> {
        let artists = self.figures.kept_commission.map_or(self.artists_commission, |kept| kept.0);
        self.own_commission.or(artists)
    }

    /// How much of the fee the book's own invoices hold.
    pub(super) fn on_invoices(&self) -> Money {
        self.lines.iter().map(|line| line.printed).sum()
    }

    /// What the Invoiced tick should have charged. A booking is charged once, so an invoice takes
    /// the tick's place.
    pub(super) fn charge_by_tick(&self) -> Money {
        let is_charged =
            self.figures.is_invoiced && !self.is_history && self.on_invoices() == Money::ZERO;
        if is_charged { self.fee } else { Money::ZERO }
    }

    /// What a customer's history calls the booking.
    pub(super) fn memo_for_customer(&self) -> String {
        self.at_venue(&self.artist.name)
    }

    /// What an artist's history calls the booking.
    pub(super) fn memo_for_artist(&self) -> String {
        format!("{}, {}", self.at_venue(&self.customer.name), self.day)
    }

    fn at_venue(&self, name: &str) -> String {
        if self.venue.is_empty() { name.to_owned() } else { format!("{name} at {}", self.venue) }
    }
}
