//! What bookings have beyond other records: times, steps, and the money that follows from steps.

mod agenda;
pub mod hooks;
pub mod steps;
mod ticks;
