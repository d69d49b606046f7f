//! An agency's book on a day that the test chooses, worked in whole units of money.

use greenroom_model::*;
use greenroom_testing::day;
use tempfile::TempDir;

use super::{agency::*, book::matching};
use crate::{Store, error::Result};

/// The customer who has no opening balance, and the first artist.
pub const HALL: RecordId = RecordId(1);
pub const ADA: RecordId = RecordId(1);

pub struct Office {
    _folder: TempDir,
    pub store: Store,
}

pub fn units(whole: i64) -> Money {
    Money::from_minor(whole * 100)
}

impl Office {
    /// Opens on 10 January 2031, with tax at this rate and Ada on a commission of 10%.
    pub async fn with_tax(percent: i64) -> Self {
        let (folder, store) = agency().await;
        let mut office = Self { _folder: folder, store };
        office.on("2031-01-10");
        office.set_agency(|agency, _| agency.tax = TaxRate::percent(percent)).await.unwrap();
        office.set_commission(ADA, 10).await;
        office
    }

    pub fn on(&mut self, today: &str) {
        self.store.fixed_day = Some(day(today));
    }

    pub async fn set_agency(
        &self,
        edit: impl FnOnce(&mut Agency, &mut Option<Currency>),
    ) -> Result<()> {
        let edit = |agency: &mut _, currency: &mut _| {
            edit(agency, currency);
            None::<()>
        };
        self.store.edit_agency(None, edit).await.map(drop)
    }

    pub async fn record(&self, list: List, id: RecordId) -> SavedRecord {
        matching(&self.store, Filter::only(list, vec![id])).await.remove(0)
    }

    pub async fn set(&self, list: List, id: RecordId, field: Field, value: Value) -> Result<()> {
        let saved = self.record(list, id).await;
        let record = saved.record.with(field, value).unwrap();
        self.store.update(&SavedRecord { record, ..saved }).await
    }

    pub async fn set_commission(&self, artist: RecordId, percent: i64) {
        let percent = Value::Percent(Hundredths(percent * 100));
        self.set(List::Artists, artist, Field::COMMISSION, percent).await.unwrap();
    }

    pub async fn set_fee(&self, booking: RecordId, fee: i64) -> Result<()> {
        self.set(List::Bookings, booking, Field::FEE, Value::Money(units(fee))).await
    }

    /// Books Ada for the hall.
    pub async fn book(&self, fee: i64) -> RecordId {
        self.store.add(&gig(HALL.0, fee * 100)).await.unwrap()
    }

    pub async fn booking(&self, id: RecordId) -> Booking {
        self.record(List::Bookings, id).await.record.booking().unwrap().clone()
    }

    pub async fn tick(&self, booking: RecordId, step: StepId, value: bool) -> Result<TickPlan> {
        self.store.tick(&one(booking.0), step, value, None).await
    }

    /// Issues an invoice for all that the hall has not been billed for, as `edit` leaves it.
    pub async fn try_issue(&self, edit: impl FnOnce(&mut Draft)) -> Result<RecordId> {
        let mut draft = unbilled(&self.store, HALL.0).await?;
        edit(&mut draft);
        Ok(self.store.issue(None, &draft, false).await?.0)
    }

    pub async fn issue(&self, edit: impl FnOnce(&mut Draft)) -> RecordId {
        self.try_issue(edit).await.unwrap()
    }

    /// An invoice's outstanding amount and its status.
    pub async fn invoice(&self, id: RecordId) -> (Money, String) {
        let invoice = self.record(List::Invoices, id).await.record.invoice().unwrap().clone();
        (invoice.outstanding, invoice.stage)
    }

    pub async fn credit(
        &self,
        invoice: RecordId,
        nets: Option<&[i64]>,
        reduces_fees: bool,
    ) -> RecordId {
        let nets = nets.map(|nets| nets.iter().copied().map(units).collect());
        let request =
            CreditRequest { date: self.store.today(), nets, note: String::new(), reduces_fees };
        self.store.credit(invoice, &request).await.unwrap().0
    }

    /// An entry of today's: a payout is Ada's, and any other the hall's.
    pub fn entry(&self, kind: EntryKind, amount: i64) -> NewEntry {
        let holder =
            if kind == EntryKind::Payout { Holder::Artist(ADA) } else { Holder::Customer(HALL) };
        NewEntry::new(holder, self.store.today(), kind, units(amount))
    }

    pub async fn post(&self, kind: EntryKind, amount: i64) -> Result<()> {
        self.store.post(&self.entry(kind, amount)).await
    }

    pub async fn pay(&self, amount: i64) {
        self.post(EntryKind::Payment, amount).await.unwrap();
    }

    pub async fn history(&self, with_reversed: bool) -> Vec<HistoryLine> {
        self.store.history(Holder::Customer(HALL), with_reversed, 0..100).await.unwrap()
    }

    /// A balance, of a book that passes its check.
    pub async fn balance(&self, holder: Holder) -> Money {
        assert_eq!(self.store.check().await.unwrap(), [""; 0]);
        match self.record(holder.list(), holder.id()).await.record.get(Field::BALANCE) {
            Ok(Value::Money(balance)) => balance,
            other => panic!("{other:?}"),
        }
    }

    pub async fn owed_to(&self, artist: RecordId) -> Money {
        -self.balance(Holder::Artist(artist)).await
    }

    pub async fn hall_owes(&self) -> Money {
        self.balance(Holder::Customer(HALL)).await
    }

    /// Every line of the export for an accountant.
    pub async fn ledger(&self) -> Vec<LedgerLine> {
        let mut lines = Vec::new();
        let take = |line| -> Result<()> {
            lines.push(line);
            Ok(())
        };
        self.store.for_each_entry(take).await.unwrap();
        lines
    }

    /// What the export has posted to an account in all.
    pub async fn sum_of(&self, account: GeneralAccount) -> Money {
        let postings = self.ledger().await.into_iter().flat_map(|line| line.counterparts);
        postings.filter(|(own, _)| *own == account).map(|(_, amount)| amount).sum()
    }

    /// The ageing, the hall's and Ada's statements and the tax report, up to a day.
    pub async fn reports(&self, on: &str) -> Vec<Table> {
        let days = Days { from: None, to: Some(day(on)) };
        let mut tables = Vec::new();
        for report in [
            Report::Ageing(days.to),
            Report::Statement(Holder::Customer(HALL), days),
            Report::Statement(Holder::Artist(ADA), days),
            Report::Tax(days),
        ] {
            tables.push(self.store.report(report).await.unwrap());
        }
        tables
    }

    pub async fn undo(&self) -> Result<()> {
        self.store.undo_or_redo(self.store.undoable().await?.undo.unwrap().id).await
    }
}

/// The message of an action that was refused.
pub fn refusal<T: std::fmt::Debug>(outcome: Result<T>) -> String {
    outcome.unwrap_err().to_string()
}
