//! What invoices and credit notes post.

use super::{
    facts::BilledLine,
    ledger::{Ledger, LedgerError},
    settling::CreditUse,
};
use crate::{
    invoicing::{Document, DocumentKind, LineShare},
    ledger::{
        account::{Account, Charge, Credit, Debt, GeneralAccount},
        entry::{Cause, Entry, Posting},
        kind::EntryKind,
    },
    lists::Invoice,
    schema::RecordId,
    values::Money,
};

/// An invoice or a credit note, with its id in the book.
#[derive(Clone, Copy)]
pub struct IssuedDocument<'a> {
    pub id: RecordId,
    pub document: &'a Document,
}

impl IssuedDocument<'_> {
    /// The charge for each of an invoice's lines.
    fn charges(self) -> Vec<Charge> {
        let customer = self.document.draft.customer.id;
        let debt = Debt::Invoice(self.id);
        let lines = (0..).zip(&self.document.draft.lines);
        lines
            .map(|(index, line)| Charge { customer, debt, line: index, booking: line.booking })
            .collect()
    }
}

impl Ledger {
    /// Posts an invoice, and returns how much of it is paid at once. It replaces the charges of its
    /// bookings' ticks, and takes over what was set against those.
    pub fn issue(&mut self, invoice: IssuedDocument, credit: CreditUse) -> Money {
        let document = invoice.document;
        let charges = invoice.charges();
        let shares = document.line_shares();
        let amounts = charges.iter().zip(&shares).map(|(charge, share)| (*charge, share.gross));
        self.post_document(invoice, amounts.collect());

        let mut freed = Vec::new();
        for ((charge, share), line) in charges.iter().zip(&shares).zip(&document.draft.lines) {
            let Some(id) = charge.booking else { continue };
            let Some(booking) = self.bookings.get_mut(&id) else { continue };
            let LineShare { printed, net, .. } = *share;
            booking.lines.push(BilledLine { invoice: invoice.id, line: charge.line, printed, net });
            if document.kind != DocumentKind::Deposit {
                booking.fee -= line.left();
            }
            self.post_tick_charge(id, self.date);
            // What was paid for a booking goes to that booking's own line first.
            let by_tick = Charge::whole(charge.customer, Debt::Booking(id));
            for (credit, amount) in self.free_excess(by_tick).into_iter().rev() {
                let used = self.set_against(credit, amount, &[*charge], self.date);
                // A write-off was made for this booking, and must not forgive the other lines.
                if !credit.is_write_off() {
                    freed.push((credit, amount - used));
                }
            }
        }
        self.set_all_against(freed, &charges);

        let customer = document.draft.customer.id;
        let is_settled = self.balance_of(customer) == Money::ZERO;
        let credit = if is_settled { CreditUse::Everything } else { credit };
        self.spend_unused(customer, credit, &charges, self.date);
        document.total() - charges.iter().map(|charge| self.excerpt.outstanding(*charge)).sum()
    }

    /// Posts a credit note, which leaves `left` of each of the invoice's lines. What was paid beyond
    /// that goes to the invoice's other lines, even those that were written off, and then becomes
    /// the customer's credit.
    pub fn credit(
        &mut self,
        credit_note: IssuedDocument,
        invoice: IssuedDocument,
        left: &[LineShare],
        reduces_fees: bool,
    ) -> Result<(), LedgerError> {
        let mut amounts = Vec::new();
        // The ledger's own charges name the bookings, as a released book may have freed some.
        let customer = invoice.document.draft.customer.id;
        let charges = self.excerpt.charges_of_debt(customer, Debt::Invoice(invoice.id));
        for (&charge, share) in charges.iter().zip(left) {
            let difference = share.gross - self.excerpt.charged(charge);
            if difference != Money::ZERO {
                amounts.push((charge, difference));
            }
            self.credit_booking(charge, *share, reduces_fees);
        }
        self.post_document(credit_note, amounts);
        // A credit note that shares a discount anew can raise a line. What it adds is not there to
        // be credited on an earlier day.
        for &charge in &charges {
            let charged = self.excerpt.timeline(Account::Charged(charge));
            if charged.is_ever_negative() {
                return Err(LedgerError::CreditedTooEarly { date: charged.last_debit() });
            }
        }

        let mut freed = Vec::new();
        for &charge in &charges {
            freed.extend(self.free_excess(charge).into_iter().rev());
        }
        let paid = freed.iter().filter(|(credit, _)| !credit.is_write_off());
        let paid: Money = paid.map(|(_, amount)| *amount).sum();
        let outstanding = charges.iter().map(|charge| self.excerpt.outstanding(*charge)).sum();
        self.free_write_offs(&charges, paid - outstanding);
        self.set_all_against(freed, &charges);
        Ok(())
    }

    /// Frees up to `amount` of what has been written off of these charges, so that what the customer
    /// has paid can take its place.
    fn free_write_offs(&mut self, charges: &[Charge], amount: Money) {
        let mut left = amount;
        for &charge in charges {
            let credits = self.excerpt.credits_on(charge).map(|(credit, _)| credit);
            let write_offs: Vec<Credit> = credits.filter(|credit| credit.is_write_off()).collect();
            for write_off in write_offs {
                left -= self.free(charge, write_off, left);
            }
        }
    }

    /// Posts what is outstanding on an invoice that another program issued.
    pub fn bring_in(&mut self, id: RecordId, invoice: &Invoice) {
        if invoice.outstanding > Money::ZERO {
            let own = Account::Charged(Charge::whole(invoice.customer.id, Debt::Invoice(id)));
            let opening = Account::General(GeneralAccount::Opening);
            let transfer = Entry::transfer(
                invoice.date,
                EntryKind::Opening,
                own,
                opening,
                invoice.outstanding,
            );
            let memo = format!("Invoice {}", invoice.number);
            self.excerpt.add(Entry { memo, cause: Cause::Invoice(id), ..transfer });
        }
    }

    /// Brings the booking of an invoice's line to what a credit note leaves of that line.
    fn credit_booking(&mut self, charge: Charge, left: LineShare, reduces_fee: bool) {
        let Some(booking) = charge.booking.and_then(|id| self.bookings.get_mut(&id)) else {
            return;
        };
        let mut lines = booking.lines.iter_mut();
        let Some(line) = lines.find(|line| line.is(charge) && line.printed != Money::ZERO) else {
            return;
        };
        let credited = line.printed - left.printed;
        line.printed = left.printed;
        line.net = left.net;
        if reduces_fee {
            booking.fee = (booking.fee - credited).max(Money::ZERO);
        }
        if booking.on_invoices() == Money::ZERO {
            booking.figures.is_invoiced = false;
        }
    }

    /// Posts an invoice's or a credit note's entry: these amounts, against its fees and its tax.
    fn post_document(&mut self, issued: IssuedDocument, amounts: Vec<(Charge, Money)>) {
        let document = issued.document;
        let (kind, name, net, tax) = match document.kind {
            DocumentKind::CreditNote => {
                (EntryKind::CreditNote, "Credit note", document.net(), document.tax())
            }
            _ => (EntryKind::Charge, "Invoice", -document.net(), -document.tax()),
        };
        let mut postings = Vec::new();
        for (charge, amount) in amounts {
            postings.push(Posting { account: Account::Charged(charge), amount });
        }
        postings.push(Posting { account: Account::General(GeneralAccount::Fees), amount: net });
        postings.push(Posting { account: Account::General(GeneralAccount::Tax), amount: tax });
        self.excerpt.add(Entry {
            date: document.draft.date,
            kind,
            memo: format!("{name} {}", document.number),
            cause: Cause::Invoice(issued.id),
            postings,
        });
    }

    fn set_all_against(&mut self, mut credits: Vec<(Credit, Money)>, charges: &[Charge]) {
        // Money comes first, so that a write-off covers only what is left.
        credits.sort_by_key(|(credit, _)| (credit.is_write_off(), !credit.is_money()));
        for (credit, amount) in credits {
            self.set_against(credit, amount, charges, self.date);
        }
    }
}

/// The sums of an issued invoice's postings.
#[derive(Clone, Copy, Debug)]
pub struct InvoiceSums {
    /// The total, less the credit notes.
    pub charged: Money,
    pub written_off: Money,
    pub outstanding: Money,
    /// What had been paid of another program's invoice before it was brought in.
    pub paid_before: Money,
}

impl InvoiceSums {
    /// The invoice's status.
    pub fn stage(self) -> &'static str {
        let is_untouched = self.outstanding == self.charged && self.paid_before == Money::ZERO;
        if self.charged == Money::ZERO {
            Invoice::CREDITED
        } else if self.written_off == self.charged {
            Invoice::WRITTEN_OFF
        } else if self.outstanding == Money::ZERO {
            Invoice::PAID
        } else if is_untouched {
            Invoice::OPEN
        } else {
            Invoice::PART_PAID
        }
    }
}
