//! What a drag or a key does to a booking's times.
//!
//! These are wall-clock times, so every day has 24 hours.

use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use serde::Deserialize;

use crate::model::{Booking, Period, RecordId};

const SNAP_MINUTES: i64 = 15;
const MINUTES_PER_DAY: i64 = 24 * 60;

/// What is under the pointer. The script sends it as an array, in this order.
#[derive(Clone, Copy, Debug, Deserialize)]
pub struct GridPoint {
    pub day: NaiveDate,
    /// The minute of the day, where the view has hours.
    pub minute: Option<i64>,
    /// Whose row it is, where the view has a row for each artist.
    pub artist: Option<RecordId>,
}

impl GridPoint {
    fn snapped_moment(self) -> NaiveDateTime {
        let minute = self.minute.unwrap_or(0).clamp(0, MINUTES_PER_DAY - 1);
        NaiveDateTime::from(self.day) + TimeDelta::minutes(minute - minute % SNAP_MINUTES)
    }

    /// How far a drag from here to `to` moves a booking: whole days, unless both have a minute.
    pub fn offset_to(self, to: Self) -> TimeDelta {
        if self.minute.is_some() && to.minute.is_some() {
            to.snapped_moment() - self.snapped_moment()
        } else {
            to.day - self.day
        }
    }

    /// The start and end of a booking that is drawn from here to `to`, and whether it is all day.
    pub fn drawn_to(self, to: Self) -> (NaiveDateTime, NaiveDateTime, bool) {
        let first = self.snapped_moment().min(to.snapped_moment());
        let last = self.snapped_moment().max(to.snapped_moment());
        if self.minute.is_some() && to.minute.is_some() {
            return (first, last + TimeDelta::minutes(SNAP_MINUTES), false);
        }
        let (start, end) = Booking::whole_days(first, last);
        (start, end, true)
    }
}

/// A booking's start and end once all of it, or with `is_end` its end alone, has moved by `offset`.
/// The end never passes the start.
pub fn shifted(booking: &Booking, is_end: bool, offset: TimeDelta) -> Option<Period> {
    let offset = if booking.all_day { TimeDelta::days(offset.num_days()) } else { offset };
    let mut end = booking.end.checked_add_signed(offset)?;
    if !is_end {
        return Some(Period { start: booking.start.checked_add_signed(offset)?, end });
    }
    let is_whole_days = offset.num_minutes() % MINUTES_PER_DAY == 0;
    let step = if is_whole_days { TimeDelta::days(1) } else { TimeDelta::minutes(SNAP_MINUTES) };
    while end <= booking.start && end < booking.end {
        end += step;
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
        let point = |day: &str, minute| GridPoint { day: at(day).date(), minute, artist: None };
        assert_eq!(
            point("09T00:00", Some(1_290)).drawn_to(point("09T00:00", Some(1_207))),
            (at("09T20:00"), at("09T21:45"), false)
        );
        assert_eq!(
            point("09T00:00", None).drawn_to(point("07T00:00", None)),
            (at("07T00:00"), at("09T23:59"), true)
        );
    }
}
