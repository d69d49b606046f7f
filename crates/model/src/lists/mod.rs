//! The description of each of the book's lists, and what can be looked up in them.

mod artist;
mod booking;
mod booking_steps;
mod catalog;
mod contact;
mod customer;
mod field_lookup;
mod invoice;
mod list_lookup;
mod standing;

pub use artist::Artist;
pub use booking::Booking;
pub use booking_steps::{Step, Steps, StepsError, TickGroup, TickPlan};
pub use catalog::Record;
pub use customer::Customer;
pub use invoice::Invoice;
pub use standing::Standing;
