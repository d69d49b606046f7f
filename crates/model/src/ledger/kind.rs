//! What tells entries apart: their ids and their kinds.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct EntryId(pub i64);

/// What an entry records. It is stored and serialised by its [name](Self::name).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum EntryKind {
    /// An invoice, a booking that is ticked Invoiced, or a charge made by hand.
    Charge,
    Payment,
    Adjustment,
    #[serde(rename = "credit note")]
    CreditNote,
    Refund,
    #[serde(rename = "write-off")]
    WriteOff,
    /// What was outstanding on another program's invoice when it was brought in.
    #[serde(rename = "opening balance")]
    Opening,
    /// What an artist earns of a payment.
    Share,
    Payout,
    /// The opposite of an earlier entry.
    Reversal,
    /// Sets a credit against a charge, or frees it again. It changes no balance.
    Allocation,
}

impl EntryKind {
    /// The kind's name in the schema and in exports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Charge => "charge",
            Self::Payment => "payment",
            Self::Adjustment => "adjustment",
            Self::CreditNote => "credit note",
            Self::Refund => "refund",
            Self::WriteOff => "write-off",
            Self::Opening => "opening balance",
            Self::Share => "share",
            Self::Payout => "payout",
            Self::Reversal => "reversal",
            Self::Allocation => "allocation",
        }
    }

    pub fn label(self) -> String {
        let mut label = self.name().to_owned();
        label[..1].make_ascii_uppercase();
        label
    }
}
