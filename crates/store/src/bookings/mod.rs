//! What bookings have beyond other records: times, steps, and money that follows from those.

mod agenda;
pub mod edits;
mod steps;
mod ticks;
