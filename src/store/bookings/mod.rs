//! What bookings have beyond other records: times, steps, and money that follows from those.

mod agenda;
pub mod money;
mod steps;
mod ticks;
