//! What a customer still has to pay.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use crate::{schema::RecordId, values::Money};

/// What a payment can be set against.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Debt {
    Invoice(RecordId),
    /// A booking that was charged by ticking its step, with no invoice.
    Booking(RecordId),
}

/// A debt that is not yet paid in full.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenDebt {
    pub debt: Debt,
    pub title: String,
    pub date: NaiveDate,
    pub outstanding: Money,
}

/// A customer's open debts and unused payments.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct OpenItems {
    /// The open debts, the oldest first.
    pub debts: Vec<OpenDebt>,
    /// The sum of the payments that are set against no debt.
    pub credit: Money,
}
