//! Tests of formatting, limiting and stepping times of day.

use chrono::NaiveTime;
use proptest::prelude::*;

use crate::{Wording, date::rules::TimeRules, testing::seeded};

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn every_wall_time_reads_back_on_either_clock(minute in 0_u32..1440, twelve_hours: bool) {
        let time = NaiveTime::from_hms_opt(minute / 60, minute % 60, 0).unwrap();
        let rules = TimeRules { twelve_hours, min: None, max: None, step: 30, strict: false };
        prop_assert_eq!(
            TimeRules::parse(&rules.format(time, &Wording::default()), &Wording::default()),
            Some(time)
        );
    }
}

#[test]
fn times_keep_to_their_limits_and_steps() {
    let time = |text| TimeRules::parse(text, &Wording::default());
    let rules = TimeRules {
        twelve_hours: true,
        min: time("11:30"),
        max: time("1p"),
        step: 45,
        strict: true,
    };
    let read = |text| rules.read(text, &Wording::default());
    assert_eq!(
        rules
            .offered()
            .into_iter()
            .map(|time| rules.format(time, &Wording::default()))
            .collect::<Vec<_>>(),
        ["12:00 PM", "12:45 PM"]
    );
    assert_eq!(read("1245"), Ok(time("12.45")));
    assert_eq!(read("12 a.m.").unwrap_err(), "Choose from 11:30 AM to 1:00 PM.");
    assert_eq!(read("12:10").unwrap_err(), "Times go in steps of 45 minutes.");
    assert!(read("24:00").is_err() && read("13pm").is_err() && read("12:5").is_err());
}

#[test]
fn a_time_steps_by_its_part_within_its_limits() {
    let time = |text| TimeRules::parse(text, &Wording::default());
    let rules = TimeRules { twelve_hours: true, min: time("8"), max: None, step: 15, strict: true };
    let stepped = [('m', 1), ('h', 1), ('a', -1)]
        .map(|(part, by)| rules.stepped(time("23:45").unwrap(), part, by));
    assert_eq!(stepped, ["23:00", "8:45", "11:45"].map(time));
}
