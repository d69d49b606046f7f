//! What bookings have beyond other records: times, steps, and the money that follows from steps.

mod agenda;
pub mod hooks;
mod steps;
mod ticks;
