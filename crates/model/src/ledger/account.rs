//! The accounts that a posting can name.
//!
//! A customer's account is kept by item: each charge, each credit, and how much of a credit is set
//! against a charge. So what is outstanding on any day is a sum of postings, as a balance is.

use serde::{Deserialize, Serialize};

use super::kind::{EntryId, EntryKind};
use crate::schema::{Holder, RecordId};

/// Something that a customer has to pay.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Debt {
    /// An opening balance above zero.
    Opening,
    /// A charge, an adjustment or a refund that was recorded by hand.
    Entry(EntryId),
    /// A booking that was charged by ticking its step, with no invoice.
    Booking(RecordId),
    Invoice(RecordId),
}

/// The smallest thing that can be paid: one line of an invoice, or the whole of any other debt.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Charge {
    pub customer: RecordId,
    pub debt: Debt,
    /// The index of the invoice's line, and otherwise zero.
    pub line: u32,
    pub booking: Option<RecordId>,
}

impl Charge {
    /// The one charge of a debt that has no lines.
    pub fn whole(customer: RecordId, debt: Debt) -> Self {
        let booking = if let Debt::Booking(id) = debt { Some(id) } else { None };
        Self { customer, debt, line: 0, booking }
    }
}

/// Something in a customer's favour, which can be set against any of their debts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Credit {
    /// An opening balance below zero.
    Opening,
    /// A payment, a write-off, or an adjustment below zero.
    Entry(EntryId, EntryKind),
}

impl Credit {
    /// Whether money came in for it. An artist earns only from such a credit.
    pub fn is_money(self) -> bool {
        matches!(self, Self::Opening | Self::Entry(_, EntryKind::Payment))
    }

    pub fn is_write_off(self) -> bool {
        matches!(self, Self::Entry(_, EntryKind::WriteOff))
    }
}

/// An account that is no one's own. It is stored and serialised by its [name](Self::name).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum GeneralAccount {
    Bank,
    Fees,
    Tax,
    Adjustments,
    WriteOffs,
    /// What the artists cost: their shares of the fees.
    Shares,
    Opening,
}

impl GeneralAccount {
    /// The account's name in the schema.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bank => "bank",
            Self::Fees => "fees",
            Self::Tax => "tax",
            Self::Adjustments => "adjustments",
            Self::WriteOffs => "write-offs",
            Self::Shares => "shares",
            Self::Opening => "opening",
        }
    }
}

/// Where an amount is posted. Above zero is a debit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Account {
    /// Receivable: what a customer is charged for something.
    Charged(Charge),
    /// Receivable: how much of a credit is set against a charge, below zero.
    SetAgainst(Charge, Credit),
    /// Receivable: how much of a credit is set against nothing, below zero.
    Unused {
        customer: RecordId,
        credit: Credit,
    },
    /// What we owe an artist, below zero: for one booking, or with none for anything else.
    Artist {
        booking: Option<RecordId>,
        artist: RecordId,
    },
    General(GeneralAccount),
}

impl Account {
    pub fn holder(self) -> Option<Holder> {
        match self {
            Self::Charged(charge) | Self::SetAgainst(charge, _) => {
                Some(Holder::Customer(charge.customer))
            }
            Self::Unused { customer, .. } => Some(Holder::Customer(customer)),
            Self::Artist { artist, .. } => Some(Holder::Artist(artist)),
            Self::General(_) => None,
        }
    }

    pub fn charge(self) -> Option<Charge> {
        match self {
            Self::Charged(charge) | Self::SetAgainst(charge, _) => Some(charge),
            _ => None,
        }
    }

    pub fn credit(self) -> Option<Credit> {
        match self {
            Self::SetAgainst(_, credit) | Self::Unused { credit, .. } => Some(credit),
            _ => None,
        }
    }
}
