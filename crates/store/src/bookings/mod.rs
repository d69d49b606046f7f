//! What bookings have beyond other records: times, steps, and the money that follows from steps.

mod agenda;
mod batches;
pub mod hooks;
pub mod steps;
mod tick_payments;
mod ticks;
