//! The periods that a bookkeeper reports on and closes.

use chrono::{Datelike, Months, NaiveDate};

use crate::model::Days;

const MONTHS_IN_QUARTER: u32 = 3;

/// The calendar month before the one that `day` is in.
pub fn last_month(day: NaiveDate) -> Days {
    period_before(day, 1)
}

/// The calendar quarter before the one that `day` is in.
pub fn last_quarter(day: NaiveDate) -> Days {
    period_before(day, MONTHS_IN_QUARTER)
}

fn period_before(day: NaiveDate, months: u32) -> Days {
    let first_month = day.month() - day.month0() % months;
    let start = NaiveDate::from_ymd_opt(day.year(), first_month, 1);
    Days {
        from: start.and_then(|start| start.checked_sub_months(Months::new(months))),
        to: start.and_then(|start| start.pred_opt()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn days(from: &str, to: &str) -> Days {
        Days { from: from.parse().ok(), to: to.parse().ok() }
    }

    #[test]
    fn the_last_month_and_quarter_are_whole_and_may_be_last_year() {
        let day = "2032-03-31".parse().unwrap();
        assert_eq!(last_month(day), days("2032-02-01", "2032-02-29"));
        assert_eq!(last_quarter(day), days("2031-10-01", "2031-12-31"));
    }
}
