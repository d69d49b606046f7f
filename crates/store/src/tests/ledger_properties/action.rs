//! What people do to a book. Amounts are in cents, and commissions in hundredths of a percent.

use chrono::NaiveDate;
use greenroom_model::{ChangeId, Debt, EntryId, EntryKind, Holder, RecordId, TickDates};

#[derive(Clone, Debug)]
pub enum Action {
    UndoOrRedo(ChangeId),
    AddCustomer { opening: i64 },
    SetOpening(Holder, i64),
    SetCommission(RecordId, Option<i64>),
    DeleteHolder(Holder),
    AddBooking(Row),
    EditBooking(RecordId, Terms),
    DeleteBooking(RecordId),
    Tick(Tick),
    ImportBookings(Vec<Row>),
    ImportUpdate(RecordId, Row),
    ImportInvoice { customer: RecordId, date: NaiveDate, total: i64, outstanding: i64 },
    ImportBalance(Holder, i64),
    Record(ByHand),
    Reverse(EntryId, NaiveDate),
    UseCredit(RecordId, Vec<Debt>),
    Issue(NewInvoice),
    Credit(NewCreditNote),
    SetNextNumber(i64),
    SetCurrency(&'static str),
    Close(Option<NaiveDate>),
}

/// What a booking's form sets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Terms {
    pub customer: RecordId,
    pub artist: RecordId,
    pub fee: i64,
    pub commission: Option<i64>,
    pub is_history: bool,
    pub is_cancelled: bool,
}

/// A booking with its ticks, as a file has it.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub terms: Terms,
    pub is_invoiced: bool,
    pub is_paid: bool,
    pub dates: TickDates,
}

#[derive(Clone, Debug)]
pub struct Tick {
    pub bookings: Vec<RecordId>,
    pub step: Step,
    pub value: bool,
    pub consent: Consent,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Invoiced,
    Paid,
}

/// What the user has said to a tick's plan.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Consent {
    NotAsked,
    WithCredit,
    WithoutCredit,
}

#[derive(Clone, Debug)]
pub struct ByHand {
    pub holder: Holder,
    pub kind: EntryKind,
    pub date: NaiveDate,
    pub amount: i64,
    /// With `None`, a credit pays the oldest debts first.
    pub against: Option<Vec<Debt>>,
}

impl ByHand {
    /// What the entry adds to its holder's balance.
    pub fn change(&self) -> i64 {
        match self.kind {
            EntryKind::Payment | EntryKind::WriteOff => -self.amount,
            _ => self.amount,
        }
    }
}

#[derive(Clone, Debug)]
pub struct NewInvoice {
    pub customer: RecordId,
    pub date: NaiveDate,
    pub lines: Vec<NewLine>,
    pub is_deposit: bool,
    pub is_reverse_charge: bool,
    pub with_credit: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct NewLine {
    pub booking: Option<RecordId>,
    pub price: i64,
    /// The tax rate, in thousandths of a percent.
    pub rate: i64,
}

#[derive(Clone, Debug)]
pub struct NewCreditNote {
    pub invoice: RecordId,
    pub date: NaiveDate,
    /// With `None`, all that is left is credited.
    pub nets: Option<Vec<i64>>,
    pub reduces_fees: bool,
}
