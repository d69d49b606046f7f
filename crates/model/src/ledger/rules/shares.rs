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
    /// What the booking's artist earns of the money that has come in by a day.
    fn share_on(&self, id: RecordId, booking: &BookingFacts, day: NaiveDate) -> Money {
        let Some(commission) = booking.commission() else { return Money::ZERO };
        let mut net = Money::ZERO;
        let mut received = Money::ZERO;
        for &charge in self.excerpt.charges_of_booking(id) {
            let came_in = self.excerpt.came_in_by(charge, day);
            received += came_in;
            let gross = self.excerpt.charged(charge);
            net += match booking.lines.iter().find(|line| line.is(charge)) {
                // Part of what is paid on an invoice is tax.
                Some(line) => line.net.scaled(came_in.min(gross).minor(), gross.minor()),
                None => came_in,
            };
        }
        // A line that gives back the tax of a deposit may be paid before that deposit is.
        let net = net.min(received);
        net - commission.percent_of(net)
    }

    /// Whether the booking's artist has been credited with their whole share, and no other with any.
    pub(super) fn has_right_shares(&self, id: RecordId, booking: &BookingFacts) -> bool {
        let mut earned = Money::ZERO;
        for (artist, posted) in self.excerpt.shares_of(id) {
            if artist != booking.artist.id && posted.total() != Money::ZERO {
                return false;
            }
            earned -= posted.total();
        }
        earned == self.share_on(id, booking, NaiveDate::MAX)
    }

    /// Brings each artist's account for a booking to what they should have earned, on every day from
    /// this action's first. So on no day is more owed than has come in by then.
    pub(super) fn post_shares(&mut self, id: RecordId) {
        let Some(booking) = self.bookings.get(&id) else { return };
        let first_day = match self.excerpt.first_receipt_for(id) {
            Some(day) => day.min(self.date),
            None if self.has_right_shares(id, booking) => return,
            None => self.date,
        };
        let present_artist = booking.artist.id;
        let mut artists = Few::from([present_artist]);
        let mut days = Few::from([first_day]);
        for (artist, posted) in self.excerpt.shares_of(id) {
            if artist != present_artist {
                artists.push(artist);
            }
            days.extend(posted.days_after(first_day));
        }
        for &charge in self.excerpt.charges_of_booking(id) {
            for (_, set) in self.excerpt.credits_on(charge) {
                days.extend(set.days_after(first_day));
            }
        }

        days.sort();
        days.dedup();
        let shares: Few<_> =
            days.into_iter().map(|day| (day, self.share_on(id, booking, day))).collect();
        for (day, share) in shares {
            for &artist in &artists {
                let wanted = if artist == present_artist { share } else { Money::ZERO };
                let posted = self.excerpt.timeline(Account::Artist { booking: Some(id), artist });
                self.post_share(id, artist, day, wanted + posted.balance_on(day));
            }
        }
    }

    /// Takes back the shares of the deleted bookings whose money this action has moved on a day
    /// before they were deleted. No terms are left to work a smaller share out by.
    pub(super) fn take_back_shares_of_deleted_bookings(&mut self) {
        let receipts = self.excerpt.first_receipts();
        let mut deleted: Vec<_> =
            receipts.filter(|(id, _)| !self.stored.contains_key(id)).collect();
        deleted.sort();
        for (id, first_day) in deleted {
            let shares = self.excerpt.shares_of(id).map(|(artist, own)| (artist, own.clone()));
            for (artist, posted) in shares.collect::<Vec<_>>() {
                self.post_share(id, artist, first_day, posted.balance_on(first_day));
                for &(day, amount) in posted.days().iter().filter(|(day, _)| *day > first_day) {
                    self.post_share(id, artist, day, amount);
                }
            }
        }
    }

    /// Posts that we owe an artist this much more for a booking.
    fn post_share(&mut self, id: RecordId, artist: RecordId, date: NaiveDate, amount: Money) {
        if amount == Money::ZERO {
            return;
        }
        let own = Account::Artist { booking: Some(id), artist };
        let shares = Account::General(GeneralAccount::Shares);
        let transfer = Entry::transfer(date, EntryKind::Share, own, shares, -amount);
        let booking = self.bookings.get(&id);
        let memo = booking.map_or_else(|| "Deleted booking".into(), BookingFacts::memo_for_artist);
        self.excerpt.adjust(Entry { memo, cause: Cause::Booking(id), ..transfer });
        self.posted.owed_to_artists += amount;
    }
}
