//! What the unit tests share.

use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1942), failure_persistence: None, ..Config::default() }
}

pub fn day(iso: &str) -> chrono::NaiveDate {
    iso.parse().unwrap()
}
