//! The names of the book's lists.

use serde::{Deserialize, Serialize};

/// One of the book's lists of records. `lists/catalog.rs` gives each its description.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum List {
    // A device remembers views by a list's position here, so a new list goes last.
    Customers,
    Artists,
    Bookings,
    Invoices,
}
