//! Which bookings a draft could bill, and which it proposes.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::draft::{Draft, Line};
use crate::{query::Filter, schema::RecordId, values::TaxRate};

/// What a draft is begun from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[allow(clippy::large_enum_variant, reason = "only one is made for each invoice")]
pub enum DraftSource {
    /// Those of the bookings that the user has picked which are this customer's.
    Bookings { picked: Filter, customer: RecordId },
    /// A customer's bookings. Only those with no [`Reservation`] are proposed.
    Customer(RecordId),
    /// All of a customer's bookings that start by a day, are not cancelled, and have not been paid
    /// without an invoice.
    Unbilled { customer: RecordId, until: Option<NaiveDate> },
    /// A draft that the book holds.
    Saved(RecordId),
}

/// A draft to edit, and the bookings that it could bill.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Proposal {
    /// The draft, with a line for each booking that is proposed.
    pub draft: Draft,
    /// Every booking that it could bill, proposed or not, in the order of their starts.
    pub billable: Vec<Billable>,
    /// The rate that a new free line starts with.
    pub tax_rate: TaxRate,
}

/// A booking with a fee that is not yet wholly on invoices.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Billable {
    /// The line that would bill the rest of the fee.
    pub line: Line,
    pub reservation: Option<Reservation>,
}

/// Why a booking may not be meant for an invoice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reservation {
    Cancelled,
    /// Invoiced was ticked by hand, so another program has billed it.
    InvoicedElsewhere,
    NotConfirmed,
}

impl Reservation {
    pub fn label(self) -> &'static str {
        match self {
            Self::Cancelled => "cancelled",
            Self::InvoicedElsewhere => "already ticked as invoiced",
            Self::NotConfirmed => "not confirmed",
        }
    }
}
