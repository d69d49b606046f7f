//! Tests of which days may be chosen.

use chrono::{Datelike, Days, NaiveDate, Weekday};
use proptest::prelude::*;

use super::fixtures::any_date;
use crate::{DateBounds, Month, testing::seeded};

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn bounds_agree_with_a_walk_over_the_days(
        min in any_date(),
        span in 0_u64..70,
        offset in 0_u64..200,
    ) {
        let max = min + Days::new(span);
        let date = min - Days::new(60) + Days::new(offset);
        let bounds = DateBounds::default()
            .min(min)
            .max(max)
            .unavailable(|day| day.weekday() == Weekday::Sun);
        let within: Vec<NaiveDate> = min.iter_days().take_while(|day| *day <= max).collect();
        let month = Month::of(date);
        prop_assert_eq!(
            bounds.allows(date),
            within.contains(&date) && date.weekday() != Weekday::Sun
        );
        prop_assert_eq!(
            Some(&bounds.clamp(date)),
            within.iter().min_by_key(|day| (**day - date).abs())
        );
        prop_assert_eq!(
            bounds.reaches(month.day(1), month.day(31)),
            within.iter().any(|day| Month::of(*day) == month)
        );
    }
}
