//! How an [`Account`] is held in the columns of `postings`.

use greenroom_model::{Account, Charge, Credit, Debt, EntryId, EntryKind, Holder, RecordId};
use serde::Deserialize;

/// The columns that say whose a posting is, and what it is for.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
pub struct AccountColumns {
    pub customer: Option<RecordId>,
    pub artist: Option<RecordId>,
    pub booking: Option<RecordId>,
    pub invoice: Option<RecordId>,
    pub line: Option<u32>,
    pub debt: Option<EntryId>,
    pub credit: Option<EntryId>,
    /// The kind of the entry `credit`, which is read from that entry.
    pub credit_kind: Option<EntryKind>,
    pub is_opening_debt: u8,
    pub is_opening_credit: u8,
}

/// What `postings.account` holds for an account.
pub fn account_name(account: Account) -> &'static str {
    match account {
        Account::General(general) => general.name(),
        Account::Artist { .. } => "artists",
        Account::Charged(_) | Account::SetAgainst(..) | Account::Unused { .. } => "receivable",
    }
}

impl AccountColumns {
    pub fn of(account: Account) -> Self {
        let mut columns = Self::default();
        if let Account::Artist { booking, artist } = account {
            columns.artist = Some(artist);
            columns.booking = booking;
        }
        if let Some(Holder::Customer(customer)) = account.holder() {
            columns.customer = Some(customer);
        }
        if let Some(charge) = account.charge() {
            columns.booking = charge.booking;
            match charge.debt {
                Debt::Opening => columns.is_opening_debt = 1,
                Debt::Entry(id) => columns.debt = Some(id),
                Debt::Booking(_) => {}
                Debt::Invoice(id) => {
                    columns.invoice = Some(id);
                    columns.line = Some(charge.line);
                }
            }
        }
        match account.credit() {
            Some(Credit::Opening) => columns.is_opening_credit = 1,
            Some(Credit::Entry(id, _)) => columns.credit = Some(id),
            None => {}
        }
        columns
    }

    /// The customer's or the artist's account that the columns name, if they name one.
    pub fn account(self) -> Option<Account> {
        let Self { booking, .. } = self;
        if let Some(artist) = self.artist {
            return Some(Account::Artist { booking, artist });
        }
        let customer = self.customer?;
        let line = self.line.unwrap_or_default();
        let charge = self.named_debt().map(|debt| Charge { customer, debt, line, booking });
        match (charge, self.named_credit()) {
            (Some(charge), None) => Some(Account::Charged(charge)),
            (Some(charge), Some(credit)) => Some(Account::SetAgainst(charge, credit)),
            (None, Some(credit)) => Some(Account::Unused { customer, credit }),
            (None, None) => None,
        }
    }

    fn named_debt(self) -> Option<Debt> {
        match self {
            Self { invoice: Some(id), .. } => Some(Debt::Invoice(id)),
            Self { booking: Some(id), .. } => Some(Debt::Booking(id)),
            Self { debt: Some(id), .. } => Some(Debt::Entry(id)),
            Self { is_opening_debt: 1, .. } => Some(Debt::Opening),
            _ => None,
        }
    }

    fn named_credit(self) -> Option<Credit> {
        match self {
            Self { credit: Some(id), credit_kind: Some(kind), .. } => Some(Credit::Entry(id, kind)),
            Self { is_opening_credit: 1, .. } => Some(Credit::Opening),
            _ => None,
        }
    }
}
