//! What the model expects of an action before it is tried.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use greenroom_model::{Debt, EntryId, EntryKind, Holder, RecordId};

use super::{
    action::{Action, ByHand, Consent, NewCreditNote, NewInvoice, Row, Step, Terms, Tick},
    books::{Books, Origin, total_of},
    seen::Seen,
};

/// How many cents a total may be from the model's, where its tax follows other documents' rounding.
pub const ROUNDING: i64 = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Accept,
    Refuse,
    Either,
}

/// A change that was accepted, and so may be undone.
pub struct Done {
    pub before: Books,
    pub after: Books,
    /// The first day on which it has added or removed a posting.
    pub first_day: NaiveDate,
}

/// All that is known before a step.
#[derive(Clone, Copy)]
pub struct Situation<'a> {
    pub books: &'a Books,
    pub seen: &'a Seen,
    pub today: NaiveDate,
    /// The accepted changes, by the revisions that they made.
    pub done: &'a BTreeMap<i64, Done>,
}

fn accept_if(is_allowed: bool) -> Verdict {
    if is_allowed { Verdict::Accept } else { Verdict::Refuse }
}

impl Situation<'_> {
    /// The first day on which an action may post or erase anything.
    pub fn first_day(self, action: &Action) -> NaiveDate {
        let today = self.today;
        let of_row = |row: &Row| {
            [row.dates.invoiced, row.dates.paid].into_iter().flatten().fold(today, Ord::min)
        };
        // What was recorded today may be erased, whatever its date.
        let or_erased = |date: NaiveDate, id: EntryId| {
            let entry = self.books.entries[&id];
            let is_erasable = entry.recorded == today && !self.books.is_closed_on(entry.date);
            if is_erasable { date.min(entry.date) } else { date }
        };
        match action {
            Action::UndoOrRedo(change) => self.done[&change.0].first_day.min(today),
            Action::ImportBookings(rows) => rows.iter().map(of_row).fold(today, Ord::min),
            Action::ImportUpdate(id, row) => {
                let unticked = self.tick_payment(*id).filter(|_| !row.is_paid);
                unticked.into_iter().fold(of_row(row), or_erased)
            }
            Action::Tick(Tick { bookings, step: Step::Paid, value: false, .. }) => {
                bookings.iter().filter_map(|id| self.tick_payment(*id)).fold(today, or_erased)
            }
            Action::ImportInvoice { date, .. } => today.min(*date),
            Action::Reverse(id, date) => or_erased(*date, *id),
            Action::Record(ByHand { date, .. })
            | Action::Issue(NewInvoice { date, .. })
            | Action::Credit(NewCreditNote { date, .. }) => *date,
            _ => today,
        }
    }

    /// Whether an action changes an opening balance, which counts from before any day.
    pub fn moves_opening(self, action: &Action) -> bool {
        match action {
            Action::AddCustomer { opening } => *opening != 0,
            Action::SetOpening(holder, opening) => self.books.openings[holder] != *opening,
            Action::DeleteHolder(holder) => self.books.openings[holder] != 0,
            Action::UndoOrRedo(change) => {
                let Done { before, after, .. } = &self.done[&change.0];
                let opening =
                    |books: &Books, holder| books.openings.get(holder).map_or(0, |own| *own);
                let mut holders = before.openings.keys().chain(after.openings.keys());
                holders.any(|holder| opening(before, holder) != opening(after, holder))
            }
            _ => false,
        }
    }

    pub fn verdict(self, action: &Action) -> Verdict {
        let books = self.books;
        if books.closed_until.is_some() && self.moves_opening(action) {
            return Verdict::Refuse;
        }
        let verdict = self.verdict_if_open(action);
        if verdict == Verdict::Refuse || !books.is_closed_on(self.first_day(action)) {
            return verdict;
        }
        match action {
            Action::Record(_) | Action::Issue(_) | Action::Credit(_) => Verdict::Refuse,
            Action::Close(_) | Action::SetNextNumber(_) | Action::SetCurrency(_) => verdict,
            // It may post nothing, or only on later days. The closed days are compared anyway.
            _ => Verdict::Either,
        }
    }

    fn verdict_if_open(self, action: &Action) -> Verdict {
        let Self { books, seen, .. } = self;
        match action {
            Action::UndoOrRedo(change) => {
                let Done { before, after, .. } = &self.done[&change.0];
                // A closed book may be given its first currency, but may not lose it.
                let is_held = books.closed_until.is_some() && before.currency != after.currency;
                if change.0 == seen.revision && !is_held {
                    Verdict::Accept
                } else {
                    Verdict::Either
                }
            }
            Action::DeleteHolder(holder) => accept_if(!self.is_in_use(*holder)),
            Action::EditBooking(id, terms) | Action::ImportUpdate(id, Row { terms, .. }) => {
                let Terms { customer, .. } = books.bookings[id].terms;
                let stays = terms.customer == customer && !terms.is_history;
                accept_if(stays || books.on_invoices(*id) == 0)
            }
            Action::DeleteBooking(id) => accept_if(books.on_invoices(*id) == 0),
            Action::Tick(tick) => self.verdict_on_tick(tick),
            Action::Record(new) => accept_if(match (new.holder, new.kind) {
                (Holder::Customer(id), EntryKind::Refund) => {
                    new.amount <= seen.unused_credit(id).min(seen.unused_credit_on(id, new.date))
                }
                (Holder::Customer(id), EntryKind::WriteOff) => {
                    let is_named =
                        |debt| new.against.as_ref().is_none_or(|own| own.contains(&debt));
                    new.amount <= seen.outstanding_on(id, is_named)
                }
                _ => true,
            }),
            Action::Reverse(id, date) => self.verdict_on_reversal(*id, *date),
            Action::UseCredit(id, debts) => {
                let is_named = |debt: Debt| debts.contains(&debt);
                accept_if(seen.unused_credit(*id) > 0 && seen.outstanding_on(*id, is_named) > 0)
            }
            Action::Issue(new) => self.verdict_on_invoice(new),
            Action::Credit(new) => self.verdict_on_credit_note(new),
            Action::SetNextNumber(number) => accept_if(
                books.documents.is_empty()
                    || *number == books.next_serial()
                    || books.next_number == Some(*number),
            ),
            Action::SetCurrency(new) => {
                let is_in_use = books.closed_until.is_some()
                    || books.documents.values().any(|document| document.currency.is_some());
                accept_if(books.currency.is_none_or(|old| old == *new || !is_in_use))
            }
            Action::AddCustomer { .. }
            | Action::SetOpening(..)
            | Action::SetCommission(..)
            | Action::AddBooking(_)
            | Action::ImportBookings(_)
            | Action::ImportInvoice { .. }
            | Action::ImportBalance(..)
            | Action::Close(_) => Verdict::Accept,
        }
    }

    fn is_in_use(self, holder: Holder) -> bool {
        let names_holder = |terms: Terms| {
            [Holder::Customer(terms.customer), Holder::Artist(terms.artist)].contains(&holder)
        };
        self.books.bookings.values().any(|booking| names_holder(booking.terms))
            || self.seen.postings.iter().any(|posting| posting.holder() == Some(holder))
    }

    /// The bookings that a tick is to change, whether or not something holds them back.
    pub fn reached_by(self, tick: &Tick) -> Vec<RecordId> {
        let is_reached = |id: &RecordId| {
            let booking = self.books.bookings[id];
            let value = if tick.step == Step::Paid { booking.is_paid } else { booking.is_invoiced };
            let is_left_out = booking.terms.is_cancelled && tick.value && tick.bookings.len() > 1;
            value != tick.value && !is_left_out
        };
        tick.bookings.iter().copied().filter(is_reached).collect()
    }

    pub fn is_held(self, id: RecordId, tick: &Tick) -> bool {
        let booking = self.books.bookings[&id];
        let on_invoices = self.books.on_invoices(id);
        match (tick.step, tick.value) {
            (Step::Invoiced, true) => false,
            (Step::Invoiced, false) => booking.is_paid || on_invoices > 0,
            (Step::Paid, true) => {
                !booking.is_invoiced || (1..booking.terms.fee).contains(&on_invoices)
            }
            (Step::Paid, false) => self.is_charged(id) && self.tick_payment(id).is_none(),
        }
    }

    fn is_charged(self, id: RecordId) -> bool {
        self.seen.sum(|posting| posting.booking == Some(id) && posting.is_charge()) > 0
    }

    /// The newest payment that a booking's Paid tick has posted, and that pays nothing else.
    pub fn tick_payment(self, booking: RecordId) -> Option<EntryId> {
        let mut newest_first = self.books.entries.iter().rev();
        let found = newest_first.find(|(id, entry)| {
            entry.origin == Origin::PaidTick(booking)
                && entry.change
                    == self.seen.sum(|own| own.credit == Some(**id) && own.booking == Some(booking))
        });
        found.map(|(id, _)| *id)
    }

    /// Whether reversing an entry must erase it. One of today's debts may stay, if a payment names it.
    pub fn must_erase(self, id: EntryId) -> bool {
        let entry = self.books.entries[&id];
        let is_debt = matches!(entry.holder, Holder::Customer(_)) && entry.change > 0;
        entry.recorded == self.today
            && !is_debt
            && !self.books.is_closed_on(entry.date)
            && self.books.standing_change(id) == entry.change
    }

    fn verdict_on_tick(self, tick: &Tick) -> Verdict {
        let needs_consent = |id: RecordId| {
            let takes_payment_back = tick.step == Step::Paid && !tick.value;
            let is_old = self.tick_payment(id).is_some_and(|payment| !self.must_erase(payment));
            self.is_held(id, tick) || (takes_payment_back && is_old)
        };
        let is_asked = tick.consent != Consent::NotAsked;
        accept_if(is_asked || !self.reached_by(tick).into_iter().any(needs_consent))
    }

    fn verdict_on_reversal(self, id: EntryId, date: NaiveDate) -> Verdict {
        let entry = self.books.entries[&id];
        if entry.kind == EntryKind::Reversal || self.books.standing_change(id) == 0 {
            Verdict::Refuse
        } else if date >= entry.date || self.must_erase(id) {
            Verdict::Accept
        } else if entry.recorded == self.today {
            Verdict::Either
        } else {
            Verdict::Refuse
        }
    }

    fn verdict_on_invoice(self, new: &NewInvoice) -> Verdict {
        let books = self.books;
        let overbills = |id, price| books.on_invoices(id) + price > books.bookings[&id].terms.fee;
        if new.lines.iter().any(|line| line.booking.is_some_and(|id| overbills(id, line.price))) {
            return Verdict::Refuse;
        }
        let total = total_of(&books.lines_of_invoice(new));
        if total.abs() <= ROUNDING { Verdict::Either } else { accept_if(total > 0) }
    }

    fn verdict_on_credit_note(self, new: &NewCreditNote) -> Verdict {
        let left = self.books.standing_total(new.invoice);
        if left == 0 || new.date < self.books.documents[&new.invoice].date {
            return Verdict::Refuse;
        }
        let total = -total_of(&self.books.lines_of_credit_note(new));
        let mut documents = self.books.documents.values();
        if documents.any(|own| own.invoice == new.invoice && own.date > new.date) {
            // It is refused if it takes from a line what only that later credit note gave to it.
            Verdict::Either
        } else if new.nets.is_none() {
            Verdict::Accept
        } else if total.abs() <= ROUNDING || (total - left).abs() <= ROUNDING {
            Verdict::Either
        } else {
            accept_if(0 < total && total < left)
        }
    }
}
