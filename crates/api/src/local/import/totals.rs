//! The counts and sums of an import, which become notes in its report.

use greenroom_model::{ImportNote, ImportTotal, Money, PostedAmounts};

/// Sums are in minor units, and wide enough that no file overflows them.
#[derive(Default)]
pub struct Totals {
    /// The sum of the new records' amounts.
    pub amounts_added: i128,
    /// The sum of the changes to the updated records' amounts.
    pub amounts_changed: i128,
    /// What bookings' ticks post to the ledger and take back.
    pub posted: PostedAmounts,
    pub balances_adjusted: u64,
    pub matched_by_name: u64,
    /// The number of bookings that have moved within their day.
    pub rescheduled: u64,
    pub first_rescheduled_line: u64,
    /// The number of bookings that stay paid although the file has them as unpaid.
    pub payments_kept: u64,
    pub fees_of_payments_kept: i128,
}

impl Totals {
    /// The notes on the money that comes in, changes and is posted.
    pub fn money_notes(&self, has_new_amounts: bool) -> Vec<ImportNote> {
        let mut notes = Vec::new();
        if has_new_amounts {
            notes.push(ImportNote::Total(ImportTotal::Added, money(self.amounts_added)));
        }
        if self.amounts_changed != 0 || self.balances_adjusted > 0 {
            notes.push(ImportNote::Total(ImportTotal::Changed, money(self.amounts_changed)));
        }
        for (total, sum) in [
            (ImportTotal::ChargesPosted, self.posted.charged),
            (ImportTotal::ChargesRemoved, self.posted.uncharged),
            (ImportTotal::PaymentsPosted, self.posted.paid),
            (ImportTotal::PaymentsRemoved, self.posted.unpaid),
        ] {
            if sum != Money::ZERO {
                notes.push(ImportNote::Total(total, sum));
            }
        }
        notes
    }

    /// The notes on the rows that matched a record in the book.
    pub fn match_notes(&self) -> Vec<ImportNote> {
        let mut notes = Vec::new();
        if self.payments_kept > 0 {
            let fees = money(self.fees_of_payments_kept);
            notes.push(ImportNote::PaymentsKept(self.payments_kept, fees));
        }
        if self.rescheduled > 0 {
            notes.push(ImportNote::Rescheduled(self.rescheduled, self.first_rescheduled_line));
        }
        if self.balances_adjusted > 0 {
            notes.push(ImportNote::BalancesAdjusted(self.balances_adjusted));
        }
        if self.matched_by_name > 0 {
            notes.push(ImportNote::MatchedByName(self.matched_by_name));
        }
        notes
    }

    /// The note on how bookings' ticks change the balances, if they do.
    pub fn balances_note(&self) -> Option<ImportNote> {
        let PostedAmounts { charged, uncharged, paid, unpaid, .. } = self.posted;
        let net = charged - uncharged - paid + unpaid;
        (net != Money::ZERO).then_some(ImportNote::Total(ImportTotal::Balances, net))
    }
}

fn money(minor: i128) -> Money {
    Money::from_minor(i64::try_from(minor).unwrap_or(i64::MAX))
}
