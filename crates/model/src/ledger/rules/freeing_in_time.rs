//! Keeping the days between an action and later entries true.
//!
//! A credit may be set against a charge until a later day, on which it is freed. If an action lowers
//! the charge or the credit before that day, the sums come right in the end, but the days between
//! would show more set against a charge than it is for. So the freeing is brought forward.

use std::collections::BTreeSet;

use chrono::NaiveDate;

use super::ledger::Ledger;
use crate::{
    ledger::account::{Account, Charge, Credit},
    values::Money,
};

impl Ledger {
    /// Leaves no charge overpaid and no credit overspent on any day from the action's on. Their
    /// totals must be right already, and stay as they are.
    pub(super) fn free_in_time(&mut self) {
        let freed_later = self.excerpt.freed_after(self.date);
        let mut days = BTreeSet::from([self.date]);
        for &(charge, credit) in &freed_later {
            let unused = Account::Unused { customer: charge.customer, credit };
            let own =
                [unused, Account::Charged(charge)].map(|account| self.excerpt.timeline(account));
            let set = self.excerpt.credits_on(charge).map(|(_, set)| set);
            days.extend(set.chain(own).flat_map(|timeline| timeline.days_after(self.date)));
        }
        for day in days {
            // Freeing a credit that is overspent may be enough for its charge too.
            for &(charge, credit) in &freed_later {
                let unused = Account::Unused { customer: charge.customer, credit };
                let overspent = self.excerpt.timeline(unused).balance_on(day);
                self.bring_freeing_forward(charge, credit, day, overspent);
            }
            for &(charge, credit) in &freed_later {
                let overpaid = -self.outstanding_on(charge, day);
                self.bring_freeing_forward(charge, credit, day, overpaid);
            }
        }
    }

    fn outstanding_on(&self, charge: Charge, day: NaiveDate) -> Money {
        let charged = self.excerpt.timeline(Account::Charged(charge)).balance_on(day);
        charged + self.excerpt.credits_on(charge).map(|(_, set)| set.balance_on(day)).sum()
    }

    /// Frees on `day` up to `most` of what would be freed later, the soonest first.
    fn bring_freeing_forward(
        &mut self,
        charge: Charge,
        credit: Credit,
        day: NaiveDate,
        most: Money,
    ) {
        if most <= Money::ZERO {
            return;
        }
        let set = self.excerpt.timeline(Account::SetAgainst(charge, credit)).clone();
        let mut left = most.min(-set.balance_on(day));
        for &(later, freed) in set.days().iter().filter(|(later, _)| *later > day) {
            let part = left.min(freed);
            if part > Money::ZERO {
                self.excerpt.allocate(day, charge, credit, -part);
                self.excerpt.allocate(later, charge, credit, part);
                left -= part;
            }
        }
    }
}
