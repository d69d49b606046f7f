//! What an artist earns of a booking: the net of the money that has come in, less the commission.

use chrono::NaiveDate;

use super::{facts::BookingFacts, ledger::Ledger, sums::Few};
use crate::{
    ledger::{
        account::{Account, GeneralAccount},
        entry::{Cause, Entry},
        kind::EntryKind,
    },
    schema::RecordId,
    values::Money,
};

impl Ledger {
    /// What the booking's artist should have earned, without what this action dates after `until`.
    pub(super) fn share_of(&self, id: RecordId, booking: &BookingFacts, until: NaiveDate) -> Money {
        let Some(commission) = booking.commission() else { return Money::ZERO };
        let mut net = Money::ZERO;
        for &charge in self.excerpt.charges_of_booking(id) {
            let receipts = self.excerpt.receipts_for(id).iter();
            let later = receipts.filter(|receipt| receipt.charge == charge && receipt.date > until);
            let came_in = self.excerpt.came_in(charge) - later.map(|later| later.amount).sum();
            let gross = self.excerpt.charged(charge);
            net += match booking.lines.iter().find(|line| line.is(charge)) {
                // Part of what is paid on an invoice is tax.
                Some(line) => line.net.scaled(came_in.min(gross).minor(), gross.minor()),
                None => came_in,
            };
        }
        net - commission.percent_of(net)
    }

    /// Brings each artist's account for a booking to what they should have earned. A share is dated
    /// as the money that it follows.
    pub(super) fn post_shares(&mut self, id: RecordId) {
        let Some(booking) = self.bookings.get(&id) else { return };
        let artist = booking.artist.id;
        let account = Account::Artist { booking: Some(id), artist };
        let mut days: Few<NaiveDate> =
            self.excerpt.receipts_for(id).iter().map(|receipt| receipt.date).collect();
        days.sort();
        days.dedup();
        let by_day: Few<_> =
            days.iter().map(|day| (*day, self.share_of(id, booking, *day))).collect();
        let in_all = self.share_of(id, booking, NaiveDate::MAX);

        for (day, share) in by_day {
            let posted = self.excerpt.timeline(account);
            // No more is taken back on a day than had been earned by then.
            let earned_by_then = (-posted.balance_on(day)).max(Money::ZERO);
            self.post_share(id, artist, day, (share + posted.total()).max(-earned_by_then));
        }

        // What is left follows from something else, such as a new commission or another artist.
        let mut artists: Few<RecordId> =
            self.excerpt.shares_of(id).map(|(own, _)| own).filter(|own| *own != artist).collect();
        artists.push(artist);
        for own in artists {
            let share = if own == artist { in_all } else { Money::ZERO };
            let posted = self.excerpt.timeline(Account::Artist { booking: Some(id), artist: own });
            self.post_share(id, own, self.date.max(posted.last_day()), share + posted.total());
        }
    }

    /// Posts that we owe an artist this much more for a booking.
    fn post_share(&mut self, id: RecordId, artist: RecordId, date: NaiveDate, amount: Money) {
        let Some(booking) = self.bookings.get(&id).filter(|_| amount != Money::ZERO) else {
            return;
        };
        let own = Account::Artist { booking: Some(id), artist };
        let shares = Account::General(GeneralAccount::Shares);
        let transfer = Entry::transfer(date, EntryKind::Share, own, shares, -amount);
        let memo = booking.memo_for_artist();
        self.excerpt.adjust(Entry { memo, cause: Cause::Booking(id), ..transfer });
        self.posted.owed_to_artists += amount;
    }
}
