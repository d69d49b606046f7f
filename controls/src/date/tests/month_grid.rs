//! Tests of which days a month shows.

use chrono::{Datelike, Months, NaiveDate, Weekday};
use proptest::prelude::*;

use super::fixtures::any_date;
use crate::{Month, testing::seeded};

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn a_grid_is_six_whole_weeks_round_its_month(date in any_date(), first in 0_u8..7) {
        let first = Weekday::try_from(first).unwrap();
        let weeks = Month::of(date).weeks(first);
        let days: Vec<NaiveDate> = weeks.iter().flat_map(|week| week.days).collect();
        prop_assert_eq!(days[0], date.with_day(1).unwrap().week(first).first_day());
        prop_assert_eq!(&days, &days[0].iter_days().take(42).collect::<Vec<_>>());
        prop_assert_eq!(
            days.iter().filter(|day| day.month() == date.month()).count(),
            usize::from(date.num_days_in_month())
        );
        for week in weeks {
            let agreeing =
                week.days.iter().filter(|day| day.iso_week().week() == week.number).count();
            prop_assert!(agreeing >= 4 && (first != Weekday::Mon || agreeing == 7));
        }
    }

    #[test]
    fn stepping_by_months_agrees_with_chrono(date in any_date(), months in -12_i32..12) {
        let by = Months::new(months.unsigned_abs());
        prop_assert_eq!(
            Month::of(date).plus(months).day(date.day()),
            if months < 0 { date - by } else { date + by }
        );
    }
}
