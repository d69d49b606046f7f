//! What the records that match a filter add up to.

use serde::{Deserialize, Serialize};

use crate::values::Money;

/// How many records match, and what their amounts come to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Summary {
    pub count: u64,
    /// The sum of the balances above zero, or of what is outstanding.
    pub owed_to_us: Money,
    /// The sum of the balances below zero, as a positive amount.
    pub owed_by_us: Money,
    /// The sum of the fees, or of the invoices’ totals.
    pub fees: Money,
}

impl Summary {
    pub fn net(self) -> Money {
        self.owed_to_us - self.owed_by_us
    }
}

/// The records that share one value in a field.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RecordGroup {
    /// The shared value, folded.
    pub key: String,
    /// The shared value, as the group's oldest record spells it.
    pub label: String,
    pub count: u64,
    /// The sum of the records' balances or fees.
    pub amount: Money,
}
