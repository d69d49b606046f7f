//! `greenroom export`.

mod files;
mod round_trip;
