//! What the unit tests share.

use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1942), failure_persistence: None, ..Config::default() }
}

pub fn day(iso: &str) -> chrono::NaiveDate {
    iso.parse().unwrap()
}

pub fn any_birthday() -> impl proptest::strategy::Strategy<Value = crate::model::Birthday> {
    use proptest::strategy::Strategy;

    use crate::model::Birthday;

    (0..3, 1000..2020, 1_u32..13, 1_u32..32).prop_filter_map(
        "must exist",
        |(form, year, month, day)| match form {
            0 => Birthday::date(year, month, day),
            1 => Birthday::year(year),
            _ => Birthday::day(month, day),
        },
    )
}
