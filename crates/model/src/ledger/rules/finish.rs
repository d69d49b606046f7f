//! What follows every action, and what the store is then given to write.

use super::{
    facts::BookingFigures,
    ledger::{Ledger, LedgerError, PostedAmounts},
};
use crate::{
    ledger::{entry::Entry, kind::EntryId},
    schema::RecordId,
    values::Money,
};

/// All that an action changes in the book.
#[derive(Debug, Default)]
pub struct LedgerChanges {
    pub added: Vec<(EntryId, Entry)>,
    /// The entries of today that are replaced.
    pub removed: Vec<EntryId>,
    /// The bookings whose figures have changed, with the old figures and the new.
    pub figures: Vec<(RecordId, BookingFigures, BookingFigures)>,
    /// The bookings whose fees were lowered, with their new fees.
    pub fees: Vec<(RecordId, Money)>,
    /// The customers whose unused credit is now to be set against debts that were not loaded.
    pub to_settle: Vec<(RecordId, Settling)>,
    pub posted: PostedAmounts,
}

/// What a customer's unused credit is set against without anyone asking.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Settling {
    /// The balance is zero, so no invoice may stay open and fall overdue.
    Invoices,
    /// The customer has just paid all that they owed, or more.
    AllDebts,
}

impl Ledger {
    /// Posts the difference between what should stand and what does, and gives all the changes.
    pub fn finish(mut self) -> Result<LedgerChanges, LedgerError> {
        for id in self.booking_ids() {
            self.post_tick_charge(id, self.date);
        }
        self.free_all_excess();
        self.free_in_time();
        for customer in self.customer_ids() {
            self.reverse_unused_write_offs(customer);
        }
        self.pay_sundry_debts();

        let mut changes = LedgerChanges { to_settle: self.to_settle(), ..LedgerChanges::default() };
        for id in self.booking_ids() {
            self.post_shares(id);
        }
        self.take_back_shares_of_deleted_bookings();
        for (&id, booking) in &self.bookings {
            let Some(&(stored_fee, stored)) = self.stored.get(&id) else { continue };
            let figures = self.figures_of(id, booking);
            if figures != stored {
                changes.figures.push((id, stored, figures));
            }
            if booking.fee != stored_fee {
                changes.fees.push((id, booking.fee));
            }
        }

        let (added, removed) = self.excerpt.into_changes();
        let added_dates = added.iter().map(|(_, entry)| entry.date);
        let earliest = added_dates.chain(removed.iter().map(|(_, date)| *date)).min();
        if let Some(until) = self.closed_until
            && earliest.is_some_and(|date| date <= until)
        {
            return Err(LedgerError::PeriodClosed { until });
        }
        let removed = removed.into_iter().map(|(id, _)| id).collect();
        Ok(LedgerChanges { added, removed, posted: self.posted, ..changes })
    }

    /// Frees what is set against a charge that has shrunk, and what is spent of a credit that has.
    fn free_all_excess(&mut self) {
        for customer in self.customer_ids() {
            for (credit, left) in self.excerpt.unused_credits(customer) {
                if left < Money::ZERO {
                    self.free_credit(customer, credit, -left);
                }
            }
        }
        for charge in self.excerpt.overpaid_charges() {
            self.free_excess(charge);
        }
    }

    fn to_settle(&self) -> Vec<(RecordId, Settling)> {
        let mut to_settle = Vec::new();
        for &customer in self.customers.keys() {
            let balance = self.balance_of(customer);
            // The debts are what the credit and the balance differ by.
            if balance > Money::ZERO || self.unused_credit(customer) == -balance {
                continue;
            }
            if self.payers.contains(&customer) {
                to_settle.push((customer, Settling::AllDebts));
            } else if balance == Money::ZERO {
                to_settle.push((customer, Settling::Invoices));
            }
        }
        to_settle
    }
}
