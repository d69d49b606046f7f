//! The rules: given some bookings and what the ledger holds for them, what is to be posted.
//!
//! The store loads a [`Ledger`] with all that an action can reach, calls the action, and writes
//! what [`Ledger::finish`] returns. Nothing here knows a database.
//!
//! | File | Its job |
//! | --- | --- |
//! | `timeline`, `sums` | Adding postings up |
//! | `excerpt` | Adding entries, and replacing those of today |
//! | `facts`, `ledger` | What the rules are told |
//! | `settling`, `freeing_in_time` | Setting credits against charges, and freeing them |
//! | `by_hand` | Payments, refunds, write-offs and the like, and reversing them |
//! | `bookings` | What a booking's ticks post, and its figures |
//! | `invoices` | What invoices and credit notes post |
//! | `shares` | What artists earn |
//! | `finish` | What follows every action |
//! | `audit` | Finding where the book breaks a rule |

mod audit;
mod bookings;
mod by_hand;
mod excerpt;
mod facts;
mod finish;
mod freeing_in_time;
mod invoices;
mod ledger;
mod settling;
mod shares;
mod sums;
mod timeline;

pub use audit::LedgerFault;
pub use bookings::{Hold, TickDates};
pub use excerpt::StoredPosting;
pub use facts::{BilledLine, BookingFacts, BookingFigures, KeptCommission};
pub use finish::{LedgerChanges, Settling};
pub use invoices::{InvoiceSums, IssuedDocument};
pub use ledger::{Ledger, LedgerError, PostedAmounts};
pub use settling::CreditUse;
