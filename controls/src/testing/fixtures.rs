//! Seeded property tests, and dates from text.

use proptest::test_runner::{Config, RngSeed};

/// A configuration under which a property test tries the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1942), failure_persistence: None, ..Config::default() }
}

/// Parses a date such as `1942-11-27`.
pub fn day(iso: &str) -> chrono::NaiveDate {
    iso.parse().unwrap()
}
