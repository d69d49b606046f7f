//! Finding where what the book holds breaks a rule.

use std::fmt;

use chrono::NaiveDate;

use super::{facts::BookingFacts, ledger::Ledger};
use crate::{
    ledger::account::{Account, Debt},
    schema::RecordId,
    values::Money,
};

/// A booking whose postings or figures are not what the rules would make them.
#[derive(Clone, Debug, PartialEq)]
pub struct LedgerFault {
    artist: String,
    day: NaiveDate,
    complaint: &'static str,
}

impl fmt::Display for LedgerFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} the booking of {} on {}.", self.complaint, self.artist, self.day)
    }
}

impl Ledger {
    /// The customers who have more set against a charge than it is for, more used of a credit
    /// than it holds, or more taken back of a tick's charge than had been posted by then.
    pub fn overdrawn_customers(&self) -> Vec<RecordId> {
        let overpaid = self.excerpt.overpaid_charges();
        let mut customers: Vec<RecordId> = overpaid.iter().map(|charge| charge.customer).collect();
        for charge in self.excerpt.charges().filter(|own| matches!(own.debt, Debt::Booking(_))) {
            if self.excerpt.timeline(Account::Charged(charge)).is_ever_negative() {
                customers.push(charge.customer);
            }
        }
        for &customer in self.customers.keys() {
            if self.excerpt.unused_credits(customer).iter().any(|(_, left)| *left < Money::ZERO) {
                customers.push(customer);
            }
        }
        customers.sort();
        customers.dedup();
        customers
    }

    pub fn faulty_bookings(&self) -> Vec<LedgerFault> {
        let mut faults = Vec::new();
        for (&id, booking) in &self.bookings {
            let checks = [
                (self.is_charged_once(id, booking), "The ledger does not match the steps of"),
                (
                    self.figures_of(id, booking) == booking.figures,
                    "The ledger does not match the billed, paid or outstanding amount of",
                ),
                (
                    self.has_right_shares(id, booking),
                    "The artist’s ledger does not match the payments of",
                ),
            ];
            for (_, complaint) in checks.into_iter().filter(|(holds, _)| !holds) {
                let artist = booking.artist.name.clone();
                faults.push(LedgerFault { artist, day: booking.day, complaint });
            }
        }
        faults
    }

    fn is_charged_once(&self, id: RecordId, booking: &BookingFacts) -> bool {
        let mut by_tick = Money::ZERO;
        for &charge in self.excerpt.charges_of_booking(id) {
            let charged = self.excerpt.charged(charge);
            if charge.customer != booking.customer.id && charged != Money::ZERO {
                return false;
            }
            if charge.debt == Debt::Booking(id) {
                by_tick += charged;
            }
        }
        by_tick == booking.charge_by_tick()
    }
}
