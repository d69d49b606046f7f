//! Finding where what the book holds breaks a rule.

use std::fmt;

use chrono::NaiveDate;

use super::{facts::BookingFacts, ledger::Ledger};
use crate::{ledger::account::Debt, schema::RecordId, values::Money};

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
    /// The customers who have more set against a charge than it is for, or more used of a credit
    /// than it holds.
    pub fn overdrawn_customers(&self) -> Vec<RecordId> {
        let overpaid = self.excerpt.overpaid_charges();
        let mut customers: Vec<RecordId> = overpaid.iter().map(|charge| charge.customer).collect();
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

    fn has_right_shares(&self, id: RecordId, booking: &BookingFacts) -> bool {
        let mut earned = Money::ZERO;
        for (artist, posted) in self.excerpt.shares_of(id) {
            if artist != booking.artist.id && posted.total() != Money::ZERO {
                return false;
            }
            earned -= posted.total();
        }
        earned == self.share_of(id, booking, NaiveDate::MAX)
    }
}
