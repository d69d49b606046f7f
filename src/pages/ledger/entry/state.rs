//! What has been typed into the entry dialog, and the entry that it makes.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::account::HolderAccount;
use crate::{
    api::{Api, Error},
    model::{
        Debt, EntryKind, LedgerError, Money, NewEntry,
        errors::{BookError, Refusal},
    },
    pages::{book::Book, parts::ErrorMessage},
};

#[derive(Clone, Copy, PartialEq)]
pub struct EntryState {
    book: Book,
    pub account: ReadSignal<HolderAccount>,
    /// The debt that the dialog was opened for.
    meant_for: Option<Debt>,
    pub kind: Signal<EntryKind>,
    /// The debts that a payment or a write-off goes to. `None` stands for all, the oldest first.
    pub chosen: Signal<Option<Vec<Debt>>>,
    pub amount: Signal<String>,
    /// The amount that the form last offered. A new offer replaces it, but not one that was typed.
    suggested: Signal<String>,
    pub date: Signal<String>,
    pub memo: Signal<String>,
    /// The balance when the form was opened, or when the user was last told that it had moved.
    seen_balance: CopyValue<Money>,
    /// The entries that the user has tried to save, and so need no further warning.
    tried: CopyValue<Vec<NewEntry>>,
}

impl EntryState {
    pub fn new(
        book: Book,
        account: ReadSignal<HolderAccount>,
        kind: EntryKind,
        meant_for: Option<Debt>,
    ) -> Self {
        let state = Self {
            book,
            account,
            meant_for,
            kind: Signal::new(kind),
            chosen: Signal::new(account.peek().first_choice(kind, meant_for)),
            amount: Signal::default(),
            suggested: Signal::default(),
            date: Signal::new(book.formats.peek().date(*book.today.peek())),
            memo: Signal::default(),
            seen_balance: CopyValue::new(account.peek().balance),
            tried: CopyValue::new(Vec::new()),
        };
        state.suggest_amount(&account.peek());
        state
    }

    pub fn choose_kind(mut self, kind: EntryKind) {
        self.kind.set(kind);
        self.chosen.set(self.account.peek().first_choice(kind, self.meant_for));
        self.suggest_amount(&self.account.peek());
    }

    pub fn choose_debts(mut self, debts: Vec<Debt>) {
        self.chosen.set(Some(debts));
        self.suggest_amount(&self.account.peek());
    }

    /// Offers an amount, unless the user has typed their own.
    fn suggest_amount(mut self, account: &HolderAccount) {
        let amount = account.suggested_amount(*self.kind.peek(), self.chosen.peek().as_deref());
        let text = amount.map(|amount| self.book.formats.peek().money(amount)).unwrap_or_default();
        let old_suggestion = self.suggested.replace(text.clone());
        if *self.amount.peek() == old_suggestion || self.amount.peek().is_empty() {
            self.amount.set(text);
        }
    }

    /// Sets the customer's unused credit against the chosen debts, and gives how much that was.
    pub async fn spend_credit(self) -> Result<Money, ErrorMessage> {
        let holder = self.account.peek().holder;
        let debts = self.chosen.cloned().unwrap_or_else(|| self.account.peek().all_debts());
        let used = self.book.api().use_credit(holder.id(), debts).await?;
        self.suggest_amount(&HolderAccount::load(self.book.api(), holder).await?);
        Ok(used)
    }

    pub fn is_changed(self) -> bool {
        *self.amount.read() != *self.suggested.read()
            || !self.memo.read().is_empty()
            || self.typed_date() != Ok(self.book.today.cloned())
    }

    /// The amount as typed, and the change that it makes to the balance.
    pub fn typed_amount(self) -> Result<(Money, Money), ErrorMessage> {
        let amount = match self.amount.read().trim() {
            "" => return Err(ErrorMessage::new("an amount is needed")),
            text => self.book.formats.read().typed_money(text)?,
        };
        let holder = self.account.read().holder;
        let entry = NewEntry::new(holder, self.book.today.cloned(), self.kind.cloned(), amount);
        Ok((amount, entry.change()?))
    }

    pub fn typed_date(self) -> Result<NaiveDate, ErrorMessage> {
        Ok(self.book.formats.read().typed_date(&self.date.read(), self.book.today.cloned())?)
    }

    /// The entry, unless its amount or its date is faulty.
    pub fn entry(self) -> Option<NewEntry> {
        Some(NewEntry {
            holder: self.account.read().holder,
            date: self.typed_date().ok()?,
            kind: self.kind.cloned(),
            amount: self.typed_amount().ok()?.0,
            memo: self.memo.cloned(),
            against: self.chosen.cloned(),
            seen_balance: None,
        })
    }

    pub fn warnings(self) -> Vec<String> {
        let Some(entry) = self.entry() else { return Vec::new() };
        self.account.read().warnings(&entry, self.book.formats.cloned())
    }

    /// Records an entry. One that may be a mistake is refused once, and goes through the next time.
    pub async fn post(mut self, api: Api, entry: NewEntry) -> Result<(), ErrorMessage> {
        if entry.kind == EntryKind::WriteOff && entry.against.as_ref().is_some_and(Vec::is_empty) {
            return Err(ErrorMessage::new("choose what is written off"));
        }
        let seen_balance = self.seen_balance.cloned();
        let is_first_try = !self.tried.read().contains(&entry);
        self.tried.write().push(entry.clone());
        // If the balance has moved, the book's own refusal is the one warning.
        let has_moved = seen_balance != self.account.peek().balance;
        if is_first_try && !has_moved && !self.warnings().is_empty() {
            return Err(ErrorMessage::new("nothing is recorded yet; save again if this is meant"));
        }
        let outcome = api.post(NewEntry { seen_balance: Some(seen_balance), ..entry }).await;
        if let Err(Error::Book(BookError::Refused(Refusal::Ledger(error)))) = &outcome
            && let LedgerError::BalanceMoved { balance } = error
        {
            self.seen_balance.set(*balance);
        }
        Ok(outcome?)
    }
}
