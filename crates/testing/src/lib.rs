//! What the crates' tests share.
#![expect(clippy::unwrap_used, reason = "only tests call this")]

use std::{fmt::Debug, str::FromStr};

use proptest::{
    strategy::Strategy,
    test_runner::{Config, RngSeed},
};

/// Settings for a property test that tries the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1942), failure_persistence: None, ..Config::default() }
}

/// The date that is written as `2031-03-04`.
pub fn day(iso: &str) -> chrono::NaiveDate {
    iso.parse().unwrap()
}

/// A full date, a year, or a day without a year. It is generic so that the model's own tests can use it.
pub fn any_birthday<Birthday: FromStr + Debug>() -> impl Strategy<Value = Birthday> {
    let parts = (0..3, 1000..2020, 1_u32..13, 1_u32..32);
    parts.prop_filter_map("must exist", |(form, year, month, day)| {
        let text = match form {
            0 => format!("{year}-{month:02}-{day:02}"),
            1 => format!("{year}"),
            _ => format!("--{month:02}-{day:02}"),
        };
        text.parse().ok()
    })
}
