//! Setting credits against charges, and freeing them again.
//!
//! An allocation is dated so that it is true on every later day: not before the credit was there
//! to be used, and not before the charge was there to be paid.

use std::cmp::Reverse;

use chrono::NaiveDate;

use super::ledger::{Ledger, LedgerError};
use crate::{
    ledger::{
        account::{Account, Charge, Credit, Debt},
        kind::EntryKind,
    },
    schema::RecordId,
    values::Money,
};

/// Which of a customer's unused credits an action may spend.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CreditUse {
    Nothing,
    /// Only payments, for when no one is there to be asked.
    Payments,
    Everything,
}

impl Ledger {
    /// The sum of a customer's credits that are set against nothing.
    pub fn unused_credit(&self, customer: RecordId) -> Money {
        self.excerpt.unused_credits(customer).into_iter().map(|(_, amount)| amount).sum()
    }

    /// Each of a customer's open debts that is no booking and no invoice, the oldest first, with
    /// what is outstanding on it.
    pub fn sundry_debts(&self, customer: RecordId) -> Vec<(Debt, Money)> {
        let charges = self.open_sundry_charges(customer).into_iter();
        charges.map(|charge| (charge.debt, self.excerpt.outstanding(charge))).collect()
    }

    /// Sets a customer's unused credit against debts in their order, and says how much that was.
    pub fn use_credit(&mut self, customer: RecordId, debts: &[Debt]) -> Result<Money, LedgerError> {
        let charges = self.charges_of_debts(customer, debts);
        match self.spend_unused(customer, CreditUse::Everything, &charges, self.date) {
            Money::ZERO => Err(LedgerError::NoCreditToUse),
            used => Ok(used),
        }
    }

    /// Sets every customer's unused credit against their debts that are no booking and no invoice.
    pub fn pay_sundry_debts(&mut self) {
        for customer in self.customer_ids() {
            if self.unused_credit(customer) > Money::ZERO {
                let charges = self.open_sundry_charges(customer);
                self.spend_unused(customer, CreditUse::Everything, &charges, self.date);
            }
        }
    }

    pub(super) fn charges_of_debts(&self, customer: RecordId, debts: &[Debt]) -> Vec<Charge> {
        debts.iter().flat_map(|debt| self.excerpt.charges_of_debt(customer, *debt)).collect()
    }

    fn open_sundry_charges(&self, customer: RecordId) -> Vec<Charge> {
        let mut charges = self.excerpt.sundry_charges(customer).to_vec();
        charges.retain(|charge| self.excerpt.outstanding(*charge) > Money::ZERO);
        charges.sort_by_key(|charge| {
            (self.excerpt.timeline(Account::Charged(*charge)).first_day(), *charge)
        });
        charges
    }

    /// Sets unused credits against charges, the oldest credit first. Returns the amount used.
    pub(super) fn spend_unused(
        &mut self,
        customer: RecordId,
        which: CreditUse,
        charges: &[Charge],
        date: NaiveDate,
    ) -> Money {
        if which == CreditUse::Nothing {
            return Money::ZERO;
        }
        let mut used = Money::ZERO;
        for (credit, amount) in self.excerpt.unused_credits(customer) {
            let is_allowed = match credit {
                Credit::Entry(_, EntryKind::Payment) => true,
                // A write-off is for the debt that it was made for, and no other.
                _ => which == CreditUse::Everything && !credit.is_write_off(),
            };
            if is_allowed {
                used += self.set_against(credit, amount, charges, date);
            }
        }
        used
    }

    /// Sets up to `amount` of a credit against charges, in their order. Returns the amount used.
    pub(super) fn set_against(
        &mut self,
        credit: Credit,
        amount: Money,
        charges: &[Charge],
        date: NaiveDate,
    ) -> Money {
        let mut left = amount;
        for &charge in charges {
            if left <= Money::ZERO {
                break;
            }
            let part = left.min(self.excerpt.outstanding(charge));
            if part > Money::ZERO {
                let unused = Account::Unused { customer: charge.customer, credit };
                let available_since = self.excerpt.timeline(unused).last_credit();
                let date = date.max(available_since).max(self.outstanding_since(charge));
                self.excerpt.allocate(date, charge, credit, part);
                left -= part;
            }
        }
        amount - left
    }

    /// The last day on which more became outstanding on a charge.
    fn outstanding_since(&self, charge: Charge) -> NaiveDate {
        let charged = self.excerpt.timeline(Account::Charged(charge)).last_debit();
        self.excerpt.credits_on(charge).map(|(_, set)| set.last_debit()).fold(charged, Ord::max)
    }

    /// Frees up to `amount` of what a credit has set against a charge. Returns the amount freed.
    pub(super) fn free(&mut self, charge: Charge, credit: Credit, amount: Money) -> Money {
        let set = self.excerpt.timeline(Account::SetAgainst(charge, credit));
        let part = amount.min(-set.total());
        if part <= Money::ZERO {
            return Money::ZERO;
        }
        let date = self.date.max(set.last_credit());
        self.excerpt.allocate(date, charge, credit, -part);
        part
    }

    /// Frees what is set against a charge beyond its amount, and returns each credit with what was
    /// freed of it. What brought in no money goes first, and otherwise the newest.
    pub(super) fn free_excess(&mut self, charge: Charge) -> Vec<(Credit, Money)> {
        let mut excess = -self.excerpt.outstanding(charge);
        if excess <= Money::ZERO {
            return Vec::new();
        }
        let credits = self.excerpt.credits_on(charge);
        let mut by_priority: Vec<_> = credits
            .map(|(credit, set)| {
                (!credit.is_write_off(), credit.is_money(), Reverse((set.last_credit(), credit)))
            })
            .collect();
        by_priority.sort();
        let mut freed = Vec::new();
        for (.., Reverse((_, credit))) in by_priority {
            let part = self.free(charge, credit, excess);
            if part > Money::ZERO {
                excess -= part;
                freed.push((credit, part));
            }
        }
        freed
    }

    /// Frees up to `amount` of a credit from whatever it is set against, the newest charge first.
    pub(super) fn free_credit(&mut self, customer: RecordId, credit: Credit, amount: Money) {
        let mut charges = self.excerpt.charges_paid_by(customer, credit).to_vec();
        charges.sort_by_key(|charge| {
            Reverse((self.excerpt.timeline(Account::Charged(*charge)).first_day(), *charge))
        });
        let mut left = amount;
        for charge in charges {
            left -= self.free(charge, credit, left);
        }
    }
}
