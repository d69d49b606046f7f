//! Which debts a credit must go to, when someone records it or uses it.

use greenroom_model::{Debt, EntryKind, Holder, RecordId};

use super::{
    action::{Action, NewInvoice, NewLine},
    seen::Seen,
};
use crate::Store;

/// A credit that an action sets against a customer's debts, in their order.
pub struct Settling {
    customer: RecordId,
    amount: i64,
    debts: Vec<Debt>,
    is_new_credit: bool,
}

impl Settling {
    pub async fn of(action: &Action, store: &Store, before: &Seen) -> Option<Self> {
        match action {
            Action::UseCredit(customer, debts) => {
                let amount = before.unused_credit(*customer);
                Some(Self {
                    customer: *customer,
                    amount,
                    debts: debts.clone(),
                    is_new_credit: false,
                })
            }
            Action::Record(new) if new.change() < 0 => {
                let Holder::Customer(customer) = new.holder else { return None };
                let debts = match &new.against {
                    Some(chosen) => chosen.clone(),
                    None => oldest_first(store, before, customer).await,
                };
                Some(Self { customer, amount: -new.change(), debts, is_new_credit: true })
            }
            _ => None,
        }
    }

    /// Checks what is left on each booking and each invoice's line.
    pub fn check(&self, before: &Seen, after: &Seen) {
        let mut expected = before.outstanding();
        let mut left = self.amount;
        for debt in &self.debts {
            let lines = (self.customer, *debt, 0)..=(self.customer, *debt, usize::MAX);
            for (_, outstanding) in expected.range_mut(lines) {
                let part = left.min(*outstanding);
                *outstanding -= part;
                left -= part;
            }
        }
        let (_, balance) = after.balances(Holder::Customer(self.customer));
        let pays_all = self.is_new_credit && !self.debts.is_empty() && balance <= 0;
        let found = after.outstanding();
        for (item @ (customer, debt, _), outstanding) in expected {
            let is_settled = match debt {
                Debt::Invoice(_) => pays_all || balance == 0,
                Debt::Booking(_) => pays_all,
                // Any credit that is left goes to these, which holds in every state.
                Debt::Opening | Debt::Entry(_) => continue,
            };
            let outstanding = if is_settled && customer == self.customer { 0 } else { outstanding };
            assert_eq!(found[&item], outstanding, "rule 5: what is left on {item:?}");
        }
    }
}

/// An invoice takes over what was written off of its bookings, and writes nothing else off.
pub fn check_write_offs_taken_over(invoice: &NewInvoice, before: &Seen, after: &Seen) {
    for NewLine { booking, .. } in &invoice.lines {
        let written_off = |seen: &Seen| {
            -seen.sum(|own| own.booking == *booking && own.credit_kind == Some(EntryKind::WriteOff))
        };
        assert!(written_off(after) <= written_off(before), "more is written off of {booking:?}");
    }
}

/// A customer's debts as the payment form lists them, which must be all, and by date.
async fn oldest_first(store: &Store, seen: &Seen, customer: RecordId) -> Vec<Debt> {
    let open = store.open_items(customer).await.unwrap();
    assert_eq!(open.credit.minor(), seen.unused_credit(customer));
    assert!(open.debts.is_sorted_by_key(|open| open.date));
    let listed: i64 = open.debts.iter().map(|open| open.outstanding.minor()).sum();
    assert_eq!(listed, seen.outstanding_on(customer, |_| true), "rule 5: {open:?}");
    open.debts.into_iter().map(|open| open.debt).collect()
}
