//! What a drag or a key does to a booking's times. They are times on the wall, so every day has 24 hours.

use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use serde::Deserialize;

use crate::model::{Booking, Period, RecordId};

/// What a drag snaps to, in minutes.
const STEP: i64 = 15;

/// A day, the minute of it where the view has hours, and the artist where it has rows.
#[derive(Clone, Copy, Debug, Deserialize)]
pub struct Spot(pub NaiveDate, pub Option<i64>, pub Option<RecordId>);

impl Spot {
    fn moment(self) -> NaiveDateTime {
        NaiveDateTime::from(self.0)
            + TimeDelta::minutes(self.1.unwrap_or(0).clamp(0, 24 * 60 - 1) / STEP * STEP)
    }

    /// In whole days, unless both have a minute.
    pub fn until(self, to: Self) -> TimeDelta {
        if self.1.is_some() && to.1.is_some() { to.moment() - self.moment() } else { to.0 - self.0 }
    }

    /// The times of a booking that is drawn from here to there, and whether it takes whole days.
    pub fn drawn_to(self, to: Self) -> (NaiveDateTime, NaiveDateTime, bool) {
        let (first, last) = (self.moment().min(to.moment()), self.moment().max(to.moment()));
        if self.1.is_some() && to.1.is_some() {
            return (first, last + TimeDelta::minutes(STEP), false);
        }
        let (start, end) = Booking::whole_days(first, last);
        (start, end, true)
    }
}

/// Its start and end once it, or its end alone, has moved. The end never passes the start.
pub fn shifted(booking: &Booking, is_end: bool, by: TimeDelta) -> Option<Period> {
    let by = if booking.all_day { TimeDelta::days(by.num_days()) } else { by };
    let mut end = booking.end.checked_add_signed(by)?;
    if !is_end {
        return Some(Period { start: booking.start.checked_add_signed(by)?, end });
    }
    let unit = if by.num_minutes() % (24 * 60) == 0 {
        TimeDelta::days(1)
    } else {
        TimeDelta::minutes(STEP)
    };
    while end <= booking.start && end < booking.end {
        end += unit;
    }
    Some(Period { start: booking.start, end })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(text: &str) -> NaiveDateTime {
        format!("2031-03-{text}:00").parse().unwrap()
    }

    #[test]
    fn a_booking_keeps_its_wall_time_over_a_change_of_clocks_and_its_end_stays_after_its_start() {
        let show = Booking { start: at("29T23:00"), end: at("30T02:30"), ..Booking::default() };
        let festival = Booking {
            start: at("28T00:00"),
            end: at("30T23:59"),
            all_day: true,
            ..Booking::default()
        };
        for (booking, is_end, minutes, start, end) in [
            (&show, false, 24 * 60, "30T23:00", "31T02:30"),
            (&show, true, 30, "29T23:00", "30T03:00"),
            (&show, true, -600, "29T23:00", "29T23:15"),
            (&show, true, -48 * 60, "29T23:00", "30T02:30"),
            (&festival, false, 30, "28T00:00", "30T23:59"),
            (&festival, true, -5 * 24 * 60, "28T00:00", "28T23:59"),
        ] {
            assert_eq!(
                shifted(booking, is_end, TimeDelta::minutes(minutes)),
                Some(Period { start: at(start), end: at(end) })
            );
        }
    }

    #[test]
    fn a_drag_over_empty_time_may_go_backwards() {
        let spot = |day: &str, minute| Spot(at(day).date(), minute, None);
        assert_eq!(
            spot("09T00:00", Some(1_290)).drawn_to(spot("09T00:00", Some(1_207))),
            (at("09T20:00"), at("09T21:45"), false)
        );
        assert_eq!(
            spot("09T00:00", None).drawn_to(spot("07T00:00", None)),
            (at("07T00:00"), at("09T23:59"), true)
        );
    }
}
