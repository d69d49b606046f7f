//! The model's own books. They hold facts, and every figure is added up from those when asked for.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use greenroom_model::{Debt, EntryId, EntryKind, Holder, RecordId};

use super::action::{NewCreditNote, NewInvoice, Terms};

/// One hundred percent, as a tax rate.
const WHOLE_RATE: i64 = 100_000;

#[derive(Clone, Debug, Default)]
pub struct Books {
    pub openings: BTreeMap<Holder, i64>,
    pub commissions: BTreeMap<RecordId, Option<i64>>,
    pub bookings: BTreeMap<RecordId, Booking>,
    pub entries: BTreeMap<EntryId, Entry>,
    pub documents: BTreeMap<RecordId, Document>,
    pub closed_until: Option<NaiveDate>,
    pub currency: Option<&'static str>,
    pub next_number: Option<i64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Booking {
    pub terms: Terms,
    pub is_invoiced: bool,
    pub is_paid: bool,
    /// The artist's commission when the booking was paid in full, if it has changed since.
    pub kept_commission: Option<Option<i64>>,
}

/// An entry that someone recorded, imported or ticked into the book, or a reversal of one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    pub holder: Holder,
    pub kind: EntryKind,
    pub date: NaiveDate,
    pub recorded: NaiveDate,
    pub change: i64,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    Hand,
    PaidTick(RecordId),
    ImportedInvoice(RecordId),
    Reverses(EntryId),
}

/// An invoice, or a credit note, whose amounts are below zero and whose lines are its invoice's.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub customer: RecordId,
    pub date: NaiveDate,
    pub serial: i64,
    /// The invoice itself, or the one that is credited.
    pub invoice: RecordId,
    pub is_deposit: bool,
    pub lines: Vec<Line>,
    pub total: i64,
    pub currency: Option<&'static str>,
    /// The document as the store first showed it.
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    pub booking: Option<RecordId>,
    pub net: i64,
    pub rate: i64,
    /// The tax that this line adds by taxing its booking's deposits at its own rate.
    pub retaxed: i64,
}

/// `amount * part / whole`, with halves rounded away from zero.
pub fn portion(amount: i64, part: i64, whole: i64) -> i64 {
    let product = amount * part;
    if whole == 0 { 0 } else { product.signum() * ((2 * product.abs() + whole) / (2 * whole)) }
}

/// The total of some lines, with tax worked out once for each rate.
pub fn total_of(lines: &[Line]) -> i64 {
    let mut nets = BTreeMap::<i64, i64>::new();
    for line in lines {
        *nets.entry(line.rate).or_default() += line.net;
    }
    let gross: i64 = nets.into_iter().map(|(rate, net)| net + portion(net, rate, WHOLE_RATE)).sum();
    gross + lines.iter().map(|line| line.retaxed).sum::<i64>()
}

impl Books {
    pub fn is_closed_on(&self, date: NaiveDate) -> bool {
        self.closed_until.is_some_and(|until| date <= until)
    }

    pub fn invoices(&self) -> impl Iterator<Item = (RecordId, &Document)> {
        self.documents.iter().filter(|(id, own)| own.invoice == **id).map(|(id, own)| (*id, own))
    }

    pub fn next_serial(&self) -> i64 {
        let last = self.documents.values().map(|document| document.serial).max();
        last.map_or(self.next_number.unwrap_or(1), |last| last + 1)
    }

    /// What credit notes have left of an invoice's lines.
    pub fn standing_lines(&self, invoice: RecordId) -> Vec<Line> {
        let mut lines = self.documents[&invoice].lines.clone();
        let notes =
            self.documents.iter().filter(|(id, own)| own.invoice == invoice && **id != invoice);
        for (_, note) in notes {
            for (line, credited) in lines.iter_mut().zip(&note.lines) {
                line.net += credited.net;
                line.retaxed += credited.retaxed;
            }
        }
        lines
    }

    /// What stands of a line's net, less its part of the discounts, and how many documents made it so.
    pub fn discounted_net(&self, invoice: RecordId, index: usize) -> (i64, i64) {
        let mut prices = vec![0; self.documents[&invoice].lines.len()];
        let mut nets = prices.clone();
        let mut steps = 0;
        for document in self.documents.values().filter(|own| own.invoice == invoice) {
            // Each line takes its own change, as far as it can.
            for (own, line) in document.lines.iter().enumerate() {
                prices[own] += line.net;
                nets[own] = (nets[own] + line.net).clamp(0, prices[own].max(0));
            }
            // The rest is borne by net, or given back to those who bear a discount.
            let rest = prices.iter().sum::<i64>().max(0) - nets.iter().sum::<i64>();
            let borne = prices.iter().zip(&nets).map(|(price, net)| price.max(&0) - net);
            let weights: Vec<i64> = if rest > 0 { borne.collect() } else { nets.clone() };
            for (net, weight) in nets.iter_mut().zip(&weights) {
                *net += portion(rest, *weight, weights.iter().sum());
            }
            steps += 1;
        }
        (nets[index], steps)
    }

    pub fn standing_total(&self, invoice: RecordId) -> i64 {
        self.documents.values().filter(|own| own.invoice == invoice).map(|own| own.total).sum()
    }

    /// The lines that still bill a booking, with their invoices, the oldest first.
    pub fn lines_for(&self, booking: RecordId) -> Vec<(&Document, Line)> {
        let mut found = Vec::new();
        for (id, invoice) in self.invoices() {
            let lines = self.standing_lines(id).into_iter();
            let own = lines.filter(|line| line.booking == Some(booking) && line.net != 0);
            found.extend(own.map(|line| (invoice, line)));
        }
        found
    }

    pub fn on_invoices(&self, booking: RecordId) -> i64 {
        self.lines_for(booking).iter().map(|(_, line)| line.net).sum()
    }

    pub fn charged_by_tick(&self, id: RecordId) -> i64 {
        let Booking { terms, is_invoiced, .. } = self.bookings[&id];
        if is_invoiced && !terms.is_history && self.on_invoices(id) == 0 { terms.fee } else { 0 }
    }

    pub fn billed(&self, booking: RecordId) -> i64 {
        self.on_invoices(booking) + self.charged_by_tick(booking)
    }

    /// An entry's change to its holder's balance, less what has been reversed of it.
    pub fn standing_change(&self, id: EntryId) -> i64 {
        let reversals = self.entries.values().filter(|own| own.origin == Origin::Reverses(id));
        self.entries[&id].change + reversals.map(|own| own.change).sum::<i64>()
    }

    /// What each customer stands charged for each debt. Debts of nothing are left out.
    pub fn charges(&self) -> BTreeMap<(RecordId, Debt), i64> {
        let mut charges = BTreeMap::new();
        for (&id, booking) in &self.bookings {
            charges.insert((booking.terms.customer, Debt::Booking(id)), self.charged_by_tick(id));
        }
        for (id, invoice) in self.invoices() {
            charges.insert((invoice.customer, Debt::Invoice(id)), self.standing_total(id));
        }
        for (&id, entry) in &self.entries {
            let Holder::Customer(customer) = entry.holder else { continue };
            let debt = match entry.origin {
                Origin::ImportedInvoice(invoice) => Debt::Invoice(invoice),
                Origin::Hand if entry.change > 0 => Debt::Entry(id),
                _ => continue,
            };
            charges.insert((customer, debt), self.standing_change(id));
        }
        for (holder, opening) in &self.openings {
            if let Holder::Customer(customer) = *holder {
                charges.insert((customer, Debt::Opening), (*opening).max(0));
            }
        }
        charges.retain(|_, amount| *amount != 0);
        charges
    }

    /// A holder's balance. An artist's is without their shares, which are checked by booking.
    pub fn balance(&self, holder: Holder) -> i64 {
        let entries = self.entries.values().filter(|entry| entry.holder == holder);
        let mut balance = self.openings[&holder] + entries.map(|entry| entry.change).sum::<i64>();
        if let Holder::Customer(customer) = holder {
            let bookings = self.bookings.iter().filter(|(_, own)| own.terms.customer == customer);
            balance += bookings.map(|(id, _)| self.charged_by_tick(*id)).sum::<i64>();
            let documents = self.documents.values().filter(|own| own.customer == customer);
            balance += documents.map(|own| own.total).sum::<i64>();
        }
        balance
    }

    /// The money that has come in, less what has gone out.
    pub fn bank(&self) -> i64 {
        use EntryKind::{Payment, Payout, Refund};

        let moved =
            self.entries.iter().filter(|(_, own)| matches!(own.kind, Payment | Payout | Refund));
        -moved.map(|(id, _)| self.standing_change(*id)).sum::<i64>()
    }

    /// Whether a new invoice says that it is a deposit, and does leave something for later.
    pub fn is_deposit(&self, new: &NewInvoice) -> bool {
        let leaves = |id, price| self.on_invoices(id) + price < self.bookings[&id].terms.fee;
        let mut lines = new.lines.iter();
        new.is_deposit && lines.any(|line| line.booking.is_some_and(|id| leaves(id, line.price)))
    }

    pub fn lines_of_invoice(&self, new: &NewInvoice) -> Vec<Line> {
        let mut lines = Vec::new();
        for line in &new.lines {
            let rate = if new.is_reverse_charge { 0 } else { line.rate };
            let mut retaxed = 0;
            if let Some(booking) = line.booking.filter(|_| !self.is_deposit(new)) {
                let newest_first = self.lines_for(booking).into_iter().rev();
                for (_, deposit) in newest_first.take_while(|(invoice, _)| invoice.is_deposit) {
                    retaxed += portion(deposit.net, rate - deposit.rate, WHOLE_RATE);
                }
            }
            lines.push(Line { booking: line.booking, net: line.price, rate, retaxed });
        }
        lines
    }

    /// A credit note's lines, below zero. A line's retaxing goes with the last of that line.
    pub fn lines_of_credit_note(&self, new: &NewCreditNote) -> Vec<Line> {
        let mut lines = self.standing_lines(new.invoice);
        for (index, line) in lines.iter_mut().enumerate() {
            let net = new.nets.as_ref().map_or(line.net, |nets| nets[index]);
            line.retaxed = if net == line.net { -line.retaxed } else { 0 };
            line.net = -net;
        }
        lines
    }

    /// Takes back the change that made `before` into `after`, and leaves all other facts alone.
    pub fn take_back(&mut self, before: &Self, after: &Self) {
        restore_all(&mut self.openings, &before.openings, &after.openings);
        restore_all(&mut self.commissions, &before.commissions, &after.commissions);
        restore_all(&mut self.bookings, &before.bookings, &after.bookings);
        restore_all(&mut self.entries, &before.entries, &after.entries);
        restore_all(&mut self.documents, &before.documents, &after.documents);
        restore(&mut self.closed_until, before.closed_until, after.closed_until);
        restore(&mut self.currency, before.currency, after.currency);
        restore(&mut self.next_number, before.next_number, after.next_number);
    }
}

fn restore<T: PartialEq>(now: &mut T, before: T, after: T) {
    if before != after {
        *now = before;
    }
}

fn restore_all<K: Ord + Copy, V: PartialEq + Clone>(
    now: &mut BTreeMap<K, V>,
    before: &BTreeMap<K, V>,
    after: &BTreeMap<K, V>,
) {
    now.retain(|key, _| before.contains_key(key) || !after.contains_key(key));
    for (key, value) in before {
        if after.get(key) != Some(value) {
            now.insert(*key, value.clone());
        }
    }
}
