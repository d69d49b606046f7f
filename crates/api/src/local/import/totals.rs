//! The counts and sums of an import, which become notes in its report.

use greenroom_model::{ImportNote, ImportTotal, Money, PostedAmounts};

/// The number of rows of which something is true, and the line of the first.
#[derive(Default)]
pub struct RowCount {
    count: u64,
    first_line: u64,
}

impl RowCount {
    pub fn add(&mut self, line: u64) {
        if self.count == 0 {
            self.first_line = line;
        }
        self.count += 1;
    }

    /// The note that is made from the count and the line, if there are any rows.
    fn note(&self, note: fn(u64, u64) -> ImportNote) -> Option<ImportNote> {
        (self.count > 0).then(|| note(self.count, self.first_line))
    }
}

/// Sums are in minor units, and wide enough that no file overflows them.
#[derive(Default)]
pub struct Totals {
    /// The sum of the new records' amounts.
    pub amounts_added: i128,
    /// The sum of what is outstanding on the new documents.
    pub outstanding_added: i128,
    /// The sum of the changes to the updated records' amounts.
    pub amounts_changed: i128,
    /// What the ledger has posted and taken back.
    pub posted: PostedAmounts,
    pub balances_adjusted: u64,
    pub matched_by_name: u64,
    /// The bookings that have moved within their day.
    pub rescheduled: RowCount,
    /// The number of bookings that came in as history or became it.
    pub history: u64,
    pub history_in_future: u64,
    /// The bookings that did not become history, since their money is in the book.
    pub kept_from_history: RowCount,
    pub paid_held_back: RowCount,
    /// The documents on which the book has another amount outstanding than the file.
    pub outstanding_differs: RowCount,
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
            (ImportTotal::Outstanding, money(self.outstanding_added)),
            (ImportTotal::ChargesPosted, self.posted.charged),
            (ImportTotal::ChargesRemoved, self.posted.uncharged),
            (ImportTotal::PaymentsPosted, self.posted.paid),
            (ImportTotal::PaymentsRemoved, self.posted.unpaid),
            (ImportTotal::CreditUsed, self.posted.credit_used),
        ] {
            if sum != Money::ZERO {
                notes.push(ImportNote::Total(total, sum));
            }
        }
        if self.posted.old_payments > 0 {
            notes.push(ImportNote::OldPaymentsReversed(self.posted.old_payments));
        }
        notes
    }

    /// The notes on what is history, and on the debt to the artists that history would spare.
    pub fn history_notes(&self) -> Vec<ImportNote> {
        let mut notes = Vec::new();
        if self.posted.owed_to_artists != Money::ZERO {
            notes.push(ImportNote::OwedToArtists(self.posted.owed_to_artists));
        }
        if self.history > 0 {
            notes.push(ImportNote::History(self.history));
        }
        if self.history_in_future > 0 {
            notes.push(ImportNote::HistoryInFuture(self.history_in_future));
        }
        notes.extend(self.kept_from_history.note(ImportNote::KeptFromHistory));
        notes
    }

    /// The notes on the rows that matched a record in the book.
    pub fn match_notes(&self) -> Vec<ImportNote> {
        let mut notes = Vec::new();
        if self.payments_kept > 0 {
            let fees = money(self.fees_of_payments_kept);
            notes.push(ImportNote::PaymentsKept(self.payments_kept, fees));
        }
        notes.extend(self.paid_held_back.note(ImportNote::PaidHeldBack));
        notes.extend(self.outstanding_differs.note(ImportNote::OutstandingDiffers));
        notes.extend(self.rescheduled.note(ImportNote::Rescheduled));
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
