//! What an accepted action does to the model's books. The store's new state gives the ids.

use std::collections::{BTreeMap, BTreeSet};

use chrono::NaiveDate;
use greenroom_model::{EntryId, EntryKind, Holder, RecordId};

use super::{
    action::{Action, Consent, NewCreditNote, NewInvoice, Row, Step, Tick},
    books::{Booking, Books, Document, Entry, Line, Origin, total_of},
    seen::{Posting, Seen},
    verdict::{ROUNDING, Situation},
};

pub fn books_after(before: Situation, action: &Action, after: &Seen) -> Books {
    let mut keeper = Bookkeeper { before, after, books: before.books.clone() };
    keeper.enter(action);
    keeper.release_write_offs();
    keeper.follow_payments();
    keeper.books
}

struct Bookkeeper<'a> {
    before: Situation<'a>,
    after: &'a Seen,
    books: Books,
}

/// The keys that `after` has gained.
fn added<K: Ord + Copy, V>(before: &BTreeMap<K, V>, after: &BTreeMap<K, V>) -> Vec<K> {
    after.keys().copied().filter(|key| !before.contains_key(key)).collect()
}

impl Bookkeeper<'_> {
    fn enter(&mut self, action: &Action) {
        let Situation { seen, today, done, .. } = self.before;
        let books = &mut self.books;
        match action {
            Action::UndoOrRedo(change) => {
                books.take_back(&done[&change.0].before, &done[&change.0].after);
            }
            Action::AddCustomer { opening } => {
                books.openings.insert(added(&seen.holders, &self.after.holders)[0], *opening);
            }
            Action::SetOpening(holder, opening) => {
                books.openings.insert(*holder, *opening);
            }
            Action::SetCommission(artist, new) => self.set_commission(*artist, *new),
            Action::DeleteHolder(holder) => {
                books.openings.remove(holder);
            }
            Action::AddBooking(row) => self.add_bookings(&[*row]),
            Action::ImportBookings(rows) => self.add_bookings(rows),
            Action::EditBooking(id, terms) => {
                let booking = self.booking(*id);
                if booking.terms.artist != terms.artist {
                    booking.kept_commission = None;
                }
                booking.terms = *terms;
            }
            Action::DeleteBooking(id) => {
                books.bookings.remove(id);
            }
            Action::Tick(tick) => self.tick(tick),
            Action::ImportUpdate(id, row) => self.update_from_file(*id, row),
            Action::ImportInvoice { customer, date, outstanding, .. } => {
                let origin =
                    Origin::ImportedInvoice(added(&seen.invoices, &self.after.invoices)[0]);
                self.post(
                    Holder::Customer(*customer),
                    EntryKind::Opening,
                    *date,
                    *outstanding,
                    origin,
                );
            }
            Action::ImportBalance(holder, balance) => {
                let change = balance - seen.balances(*holder).1;
                self.post(*holder, EntryKind::Adjustment, today, change, Origin::Hand);
            }
            Action::Record(new) => {
                self.post(new.holder, new.kind, new.date, new.change(), Origin::Hand)
            }
            Action::Reverse(id, date) => self.reverse(*id, *date),
            Action::UseCredit(..) => {}
            Action::Issue(new) => self.issue(new),
            Action::Credit(new) => self.credit(new),
            Action::SetNextNumber(number) => {
                if books.next_number != Some(*number) {
                    books.next_number = books.documents.is_empty().then_some(*number);
                }
            }
            Action::SetCurrency(currency) => books.currency = Some(currency),
            Action::Close(until) => books.closed_until = *until,
        }
    }

    fn booking(&mut self, id: RecordId) -> &mut Booking {
        self.books.bookings.get_mut(&id).unwrap()
    }

    /// The ids of the store's new entries that the books do not have yet.
    fn new_entries(&self, is_wanted: impl Fn(&Posting) -> bool) -> BTreeSet<EntryId> {
        let wanted = self.after.postings.iter().filter(|posting| is_wanted(posting));
        let is_new =
            |id: &EntryId| !self.books.entries.contains_key(id) && !self.before.seen.has_entry(*id);
        wanted.map(|posting| posting.entry).filter(is_new).collect()
    }

    /// Enters what the store must have posted, under the id of its next new entry of that kind.
    fn post(
        &mut self,
        holder: Holder,
        kind: EntryKind,
        date: NaiveDate,
        change: i64,
        origin: Origin,
    ) {
        if change == 0 {
            return;
        }
        let entry = Entry { holder, kind, date, recorded: self.before.today, change, origin };
        let ids = self.new_entries(|own| own.kind == kind && own.holder() == Some(holder));
        let id = ids.first().unwrap_or_else(|| panic!("the store has not posted {entry:?}"));
        self.books.entries.insert(*id, entry);
    }

    fn reverse(&mut self, id: EntryId, date: NaiveDate) {
        let entry = self.books.entries[&id];
        if self.after.has_entry(id) {
            assert!(!self.before.must_erase(id), "rule 2: a slip has left a trace");
            assert!(date >= entry.date, "an entry is reversed before its date");
            let change = -self.books.standing_change(id);
            self.post(entry.holder, EntryKind::Reversal, date, change, Origin::Reverses(id));
        } else {
            assert_eq!(entry.recorded, self.before.today, "rule 4: an old entry is erased");
            self.books.entries.remove(&id);
        }
    }

    fn set_commission(&mut self, artist: RecordId, new: Option<i64>) {
        let old = self.books.commissions.insert(artist, new).flatten();
        for (&id, booking) in &mut self.books.bookings {
            let is_paid_in_full = booking.is_paid && self.before.seen.came_in_for(id) > 0;
            if booking.terms.artist == artist && is_paid_in_full && old != new {
                booking.kept_commission.get_or_insert(old);
            }
        }
    }

    fn add_bookings(&mut self, rows: &[Row]) {
        let today = self.before.today;
        let ids = added(&self.before.seen.bookings, &self.after.bookings);
        for (id, &Row { terms, is_invoiced, is_paid, dates }) in ids.into_iter().zip(rows) {
            let booking = Booking { terms, is_invoiced, is_paid, kept_commission: None };
            self.books.bookings.insert(id, booking);
            let charged = self.books.charged_by_tick(id);
            let paid_on = dates.paid.unwrap_or(today);
            let charged_on = dates.invoiced.unwrap_or(paid_on.min(today));
            let is_its_charge = |own: &Posting| own.booking == Some(id) && own.is_charge();
            assert_eq!(self.after.sum(|own| is_its_charge(own) && own.date == charged_on), charged);
            if is_paid {
                self.pay(id, charged, paid_on);
            }
        }
    }

    fn pay(&mut self, id: RecordId, amount: i64, date: NaiveDate) {
        let booking = self.booking(id);
        booking.is_paid = true;
        let holder = Holder::Customer(booking.terms.customer);
        self.post(holder, EntryKind::Payment, date, -amount, Origin::PaidTick(id));
    }

    fn take_payment_back(&mut self, id: RecordId) {
        self.booking(id).is_paid = false;
        if let Some(payment) = self.before.tick_payment(id) {
            self.reverse(payment, self.before.today.max(self.books.entries[&payment].date));
        }
    }

    fn tick(&mut self, tick: &Tick) {
        let before = self.before;
        let mut credits = BTreeMap::new();
        for id in before.reached_by(tick).into_iter().filter(|id| !before.is_held(*id, tick)) {
            match (tick.step, tick.value) {
                (Step::Invoiced, value) => self.booking(id).is_invoiced = value,
                (Step::Paid, false) => self.take_payment_back(id),
                (Step::Paid, true) => {
                    let customer = self.booking(id).terms.customer;
                    let credit =
                        credits.entry(customer).or_insert(before.seen.unused_credit(customer));
                    let due = before.seen.outstanding_for(id);
                    let used =
                        if tick.consent == Consent::WithoutCredit { 0 } else { due.min(*credit) };
                    *credit -= used;
                    self.pay(id, due - used, before.today);
                }
            }
        }
    }

    fn update_from_file(&mut self, id: RecordId, row: &Row) {
        let Situation { seen, today, books: old_books, .. } = self.before;
        let was_paid = self.booking(id).is_paid;
        self.booking(id).terms = row.terms;
        self.booking(id).is_invoiced = row.is_invoiced;
        if was_paid && !row.is_paid {
            self.take_payment_back(id);
        }
        let is_part_billed = (1..row.terms.fee).contains(&self.books.on_invoices(id));
        if row.is_paid && !was_paid && !is_part_billed {
            let charged_more = self.books.charged_by_tick(id) - old_books.charged_by_tick(id);
            let due = seen.outstanding_for(id) + charged_more;
            // No one is there to ask, so of the customer's credit only payments are used.
            let unused_payments = -seen.sum(|own| {
                own.holder() == Some(Holder::Customer(row.terms.customer))
                    && own.is_unused_credit()
                    && own.credit_kind == Some(EntryKind::Payment)
            });
            self.pay(id, (due - unused_payments).max(0), row.dates.paid.unwrap_or(today));
        }
    }

    /// The id and the total of the document that the store has just issued.
    fn issued(&self) -> (RecordId, i64) {
        let id = added(&self.before.seen.invoices, &self.after.invoices)[0];
        (id, self.after.invoices[&id].record.invoice().unwrap().total.minor())
    }

    fn issue(&mut self, new: &NewInvoice) {
        let old = self.before.books;
        let (id, total) = self.issued();
        let lines = old.lines_of_invoice(new);
        let follows_another = |line: &Line| line.booking.is_some_and(|id| old.on_invoices(id) > 0);
        let rounding = if lines.iter().any(follows_another) { ROUNDING } else { 0 };
        assert!((total - total_of(&lines)).abs() <= rounding, "{lines:?} do not come to {total}");

        let is_deposit = old.is_deposit(new);
        for line in &lines {
            if let Some(booking) = line.booking.filter(|_| !is_deposit) {
                self.booking(booking).terms.fee = old.on_invoices(booking) + line.net;
            }
        }
        if old.documents.is_empty() {
            self.books.next_number = None;
        }
        let document = Document {
            customer: new.customer,
            date: new.date,
            serial: old.next_serial(),
            invoice: id,
            is_deposit,
            lines,
            total,
            currency: old.currency,
            text: self.after.documents[&id].clone(),
        };
        self.books.documents.insert(id, document);
    }

    fn credit(&mut self, new: &NewCreditNote) {
        let old = self.before.books;
        let (id, total) = self.issued();
        let left = old.standing_total(new.invoice) + total;
        let mut lines = old.lines_of_credit_note(new);
        assert!((total - total_of(&lines)).abs() <= ROUNDING, "{lines:?} do not come to {total}");
        assert!(left >= 0 && (left == 0 || new.nets.is_some()), "{left} is left of the invoice");
        if left == 0 {
            lines = old.lines_of_credit_note(&NewCreditNote { nets: None, ..*new });
        }

        for line in lines.iter().filter(|line| line.net != 0) {
            let Some(id) = line.booking else { continue };
            let booking = self.booking(id);
            if new.reduces_fees {
                booking.terms.fee = (booking.terms.fee + line.net).max(0);
            }
            booking.is_invoiced = old.on_invoices(id) + line.net > 0;
        }
        let document = Document {
            date: new.date,
            serial: old.next_serial(),
            lines,
            total,
            text: self.after.documents[&id].clone(),
            ..old.documents[&new.invoice].clone()
        };
        self.books.documents.insert(id, document);
    }

    /// Enters the store's reversals of write-offs. They may be for no more than the step has taken
    /// off the debts.
    fn release_write_offs(&mut self) {
        let now = self.books.charges();
        let mut taken_off = 0;
        for (debt, old) in self.before.books.charges() {
            taken_off += (old - now.get(&debt).unwrap_or(&0)).max(0);
        }
        let is_release = |own: &Posting| {
            own.kind == EntryKind::Reversal && own.credit_kind == Some(EntryKind::WriteOff)
        };
        for id in self.new_entries(is_release) {
            let own = self.after.postings.iter().find(|own| own.entry == id && is_release(own));
            let own = own.unwrap();
            taken_off -= own.amount;
            assert!(own.amount > 0 && taken_off >= 0, "a write-off that is needed is reversed");
            let origin = Origin::Reverses(own.reverses.unwrap());
            self.post(own.holder().unwrap(), EntryKind::Reversal, own.date, own.amount, origin);
        }
    }

    /// Sets the ticks that follow from what is billed and settled.
    fn follow_payments(&mut self) {
        for id in Vec::from_iter(self.books.bookings.keys().copied()) {
            let after = self.after;
            let billed = self.books.billed(id);
            let booking = self.booking(id);
            if billed > 0 {
                booking.is_invoiced = true;
                booking.is_paid = billed >= booking.terms.fee && after.outstanding_for(id) == 0;
            } else {
                booking.is_paid &= booking.is_invoiced;
            }
            if after.came_in_for(id) == 0 {
                booking.kept_commission = None;
            }
        }
    }
}
