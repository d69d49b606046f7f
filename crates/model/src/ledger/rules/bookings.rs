//! What a booking's Invoiced and Paid ticks post, and the figures that follow from its postings.

use chrono::NaiveDate;

use super::{
    facts::{BookingFacts, BookingFigures},
    ledger::Ledger,
    settling::CreditUse,
    sums::Few,
};
use crate::{
    ledger::{
        account::{Account, Charge, Credit, Debt, GeneralAccount},
        entry::{Cause, Entry, PostedEntry},
        kind::EntryKind,
    },
    schema::RecordId,
    values::Money,
};

/// Why a booking's Invoiced or Paid tick stays as it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hold {
    /// An invoice bills the booking.
    OnInvoice,
    /// This much of the fee is on no invoice yet.
    StillToBill(Money),
    /// What settles the booking was not posted by its Paid tick.
    RecordedPayments,
}

/// The days on which a file says that a booking was invoiced and paid.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TickDates {
    pub invoiced: Option<NaiveDate>,
    pub paid: Option<NaiveDate>,
}

impl Ledger {
    /// Ticks Invoiced, which charges the fee, or unticks it, which takes the charge back.
    pub fn set_invoiced(&mut self, id: RecordId, value: bool) -> Result<(), Hold> {
        let Some(booking) = self.bookings.get_mut(&id) else { return Ok(()) };
        if !value && booking.on_invoices() > Money::ZERO {
            self.posted.held += 1;
            return Err(Hold::OnInvoice);
        }
        booking.figures.is_invoiced = value;
        self.post_tick_charge(id, self.date);
        Ok(())
    }

    pub fn is_ticked_paid(&self, id: RecordId) -> bool {
        self.bookings.get(&id).is_some_and(|booking| booking.figures.is_paid)
    }

    /// Ticks Paid, which posts a payment of what is outstanding after any credit has been used.
    pub fn tick_paid(&mut self, id: RecordId, credit: CreditUse) -> Result<(), Hold> {
        self.pay_booking(id, credit, self.date)
    }

    /// Unticks Paid, which takes back the payment that ticking it posted. `payments` are all those
    /// that the booking's tick has ever posted, the newest first.
    pub fn untick_paid(&mut self, id: RecordId, payments: &[PostedEntry]) -> Result<(), Hold> {
        let charges = self.excerpt.charges_of_booking(id);
        if charges.iter().any(|charge| self.excerpt.charged(*charge) > Money::ZERO) {
            let own = payments.iter().find(|payment| self.pays_only(payment, charges));
            let Some(payment) = own else {
                self.posted.held += 1;
                return Err(Hold::RecordedPayments);
            };
            self.posted.unpaid -= payment.amount;
            if !self.erase(payment.id) {
                self.posted.old_payments += 1;
                self.post_reversal(payment, self.date.max(payment.date));
            }
        }
        if let Some(booking) = self.bookings.get_mut(&id) {
            booking.figures.is_paid = false;
        }
        Ok(())
    }

    /// Posts the ticks that a booking has come in with, on their own dates where it has them.
    pub fn post_ticks(&mut self, id: RecordId, dates: TickDates, pay_with: Option<CreditUse>) {
        let paid_on = dates.paid.unwrap_or(self.date);
        // What was paid on a day had been charged by then.
        let invoiced_on = dates.invoiced.unwrap_or(self.date.min(paid_on));
        let is_first_charge = self.excerpt.charges_of_booking(id).is_empty();
        self.post_tick_charge(id, if is_first_charge { invoiced_on } else { self.date });
        if let Some(credit) = pay_with {
            // A booking that is held back is counted, and the rest of its file goes on.
            let _ = self.pay_booking(id, credit, paid_on);
        }
    }

    /// Brings the charge of a booking's tick to what it should be, from a date on.
    pub(super) fn post_tick_charge(&mut self, id: RecordId, date: NaiveDate) {
        let Some(booking) = self.bookings.get(&id) else { return };
        let own = Charge::whole(booking.customer.id, Debt::Booking(id));
        let wanted = booking.charge_by_tick();
        // A booking that was another customer's has a charge of theirs to take back.
        let mut charges = Few::from_slice(self.excerpt.charges_of_booking(id));
        charges.retain(|charge| charge.debt == own.debt && *charge != own);
        charges.push(own);

        for charge in charges {
            let wanted = if charge == own { wanted } else { Money::ZERO };
            let account = Account::Charged(charge);
            let timeline = self.excerpt.timeline(account);
            let difference = wanted - timeline.total();
            if difference == Money::ZERO {
                continue;
            }
            self.posted.charged += difference.max(Money::ZERO);
            self.posted.uncharged -= difference.min(Money::ZERO);
            // What was posted for later days is taken back on those days.
            let date = date.max(timeline.first_day());
            let mut steps = vec![(date, wanted - timeline.balance_on(date))];
            let later = timeline.days().iter().filter(|(day, _)| *day > date);
            steps.extend(later.map(|(day, amount)| (*day, -*amount)));
            for (date, amount) in steps {
                let fees = Account::General(GeneralAccount::Fees);
                let transfer = Entry::transfer(date, EntryKind::Charge, account, fees, amount);
                let memo = booking.memo_for_customer();
                self.excerpt.adjust(Entry { memo, cause: Cause::Booking(id), ..transfer });
            }
        }
    }

    fn pay_booking(
        &mut self,
        id: RecordId,
        credit: CreditUse,
        date: NaiveDate,
    ) -> Result<(), Hold> {
        let Some(booking) = self.bookings.get_mut(&id) else { return Ok(()) };
        let on_invoices = booking.on_invoices();
        if on_invoices > Money::ZERO && on_invoices < booking.fee {
            self.posted.held += 1;
            return Err(Hold::StillToBill(booking.fee - on_invoices));
        }
        booking.figures.is_paid = true;
        let customer = booking.customer.id;
        let memo = booking.memo_for_customer();
        let mut charges = Few::from_slice(self.excerpt.charges_of_booking(id));
        charges.retain(|charge| charge.customer == customer);

        let used = self.spend_unused(customer, credit, &charges, date);
        self.posted.credit_used += used;
        let outstanding = charges.iter().map(|charge| self.excerpt.outstanding(*charge));
        let amount: Money = outstanding.map(|amount| amount.max(Money::ZERO)).sum();
        if amount > Money::ZERO {
            let payment = Credit::Entry(self.excerpt.next_id(), EntryKind::Payment);
            let unused = Account::Unused { customer, credit: payment };
            let bank = Account::General(GeneralAccount::Bank);
            let transfer = Entry::transfer(date, EntryKind::Payment, unused, bank, -amount);
            self.excerpt.add(Entry { memo, cause: Cause::Booking(id), ..transfer });
            self.set_against(payment, amount, &charges, date);
            self.posted.paid += amount;
        }
        Ok(())
    }

    /// Whether the whole of a payment is set against these charges.
    fn pays_only(&self, payment: &PostedEntry, charges: &[Charge]) -> bool {
        let Some(credit) = payment.credit() else { return false };
        let set = |charge: &Charge| self.excerpt.timeline(Account::SetAgainst(*charge, credit));
        charges.iter().map(|charge| set(charge).total()).sum::<Money>() == payment.amount
    }

    /// What a booking's figures and ticks should be.
    pub(super) fn figures_of(&self, id: RecordId, booking: &BookingFacts) -> BookingFigures {
        let charges = self.excerpt.charges_of_booking(id);
        let outstanding = charges.iter().map(|charge| self.excerpt.outstanding(*charge)).sum();
        let paid = charges.iter().map(|charge| self.excerpt.came_in(*charge)).sum();
        let is_on_invoice = booking.on_invoices() > Money::ZERO;
        let billed = booking.on_invoices() + booking.charge_by_tick();
        let is_invoiced = booking.figures.is_invoiced || is_on_invoice;
        let is_paid = if billed > Money::ZERO {
            billed >= booking.fee && outstanding == Money::ZERO
        } else {
            // Where nothing is charged, Paid is a tick like any other.
            booking.figures.is_paid && is_invoiced
        };
        let kept_commission = booking.figures.kept_commission.filter(|_| paid > Money::ZERO);
        BookingFigures {
            is_invoiced,
            is_paid,
            kept_commission,
            is_on_invoice,
            billed,
            paid,
            outstanding,
        }
    }
}
