//! Who owes what, and what has been set against it.
//!
//! A change names the bookings and invoices that it touches, moves its own money, and calls [`settle()`].
//! That brings all else into line, with a few statements however many are touched.

mod artists;
mod credit;
mod ledger;
mod pairing;
mod payments;
mod settle;

pub use artists::{change_commission, post_for_artist};
pub use credit::{credit_of, use_credit};
pub use ledger::insert_entry;
pub use pairing::{detach, set_against, slots};
pub use payments::{pay_up, release, take_back};
pub use settle::{INVOICE_FIGURES, MEMO, OUTSTANDING, SHARE, begin, settle, touch, touching};
