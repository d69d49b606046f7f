//! The inputs that say when a booking is: from one moment to another, or on whole days.

use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use dioxus::prelude::*;

use crate::{
    controls::{CalendarLook, DateBounds, DatePicker, DateTimePicker, Month},
    model::Booking,
    pages::book::use_book,
};

/// A booking's start and end.
pub type TimeSpan = (NaiveDateTime, NaiveDateTime);

const EVENING_START_HOUR: u32 = 20;
const EVENING_END_HOUR: u32 = 22;

/// The hours that a booking on `day` has until the user chooses others.
pub fn evening(day: NaiveDate) -> Option<TimeSpan> {
    let start = day.and_hms_opt(EVENING_START_HOUR, 0, 0)?;
    let end = day.and_hms_opt(EVENING_END_HOUR, 0, 0)?;
    Some((start, end))
}

/// The values of the time inputs.
///
/// The moments and the days are kept apart, so that ticking All day by mistake loses no time.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Times {
    pub all_day: Signal<bool>,
    start: Signal<Option<NaiveDateTime>>,
    end: Signal<Option<NaiveDateTime>>,
    first_day: Signal<Option<NaiveDate>>,
    last_day: Signal<Option<NaiveDate>>,
    /// The time from `start` to `end`, which is kept when the start moves.
    length: Signal<Option<TimeDelta>>,
    /// The days from `first_day` to `last_day`, which are kept when the first day moves.
    extra_days: Signal<TimeDelta>,
}

impl Times {
    /// The booking's start and end, if the inputs for both are filled.
    pub fn span(self) -> Option<TimeSpan> {
        if self.all_day.cloned() {
            let first = self.first_day.cloned()?;
            let last = self.last_day.cloned()?;
            Some(Booking::whole_days(first.into(), last.into()))
        } else {
            self.start.cloned().zip(self.end.cloned())
        }
    }

    pub fn fill(mut self, (start, end): TimeSpan, all_day: bool) {
        self.all_day.set(all_day);
        if all_day {
            self.set_days(Some(start.date()), end.date() - start.date());
            self.set_moments(evening(start.date()));
        } else {
            self.set_moments(Some((start, end)));
        }
    }

    fn set_moments(mut self, span: Option<TimeSpan>) {
        self.start.set(span.map(|(start, _)| start));
        self.end.set(span.map(|(_, end)| end));
        self.length.set(span.map(|(start, end)| end - start));
    }

    fn set_days(mut self, first: Option<NaiveDate>, extra_days: TimeDelta) {
        self.first_day.set(first);
        self.last_day.set(first.and_then(|first| first.checked_add_signed(extra_days)));
        self.extra_days.set(extra_days);
    }

    /// Switches between moments and whole days, and carries the dates over.
    /// A show that merely passes midnight counts as one day.
    fn set_all_day(mut self, all_day: bool) {
        let start = self.start.cloned();
        let length = self.length.cloned().unwrap_or_default();
        let whole_days = TimeDelta::days(length.num_days());
        if all_day {
            self.set_days(start.map(|start| start.date()), whole_days);
        } else if let Some(day) = self.first_day.cloned() {
            let usual_start = evening(day).map(|(start, _)| start);
            let start = day.and_time(start.or(usual_start).unwrap_or_default().time());
            let end = start.checked_add_signed(length - whole_days + self.extra_days.cloned());
            self.set_moments(end.map(|end| (start, end)));
        }
        self.all_day.set(all_day);
    }
}

/// The Start and End fields. Once the user has `tried` to save, an empty one says so.
#[component]
pub fn TimesFields(
    times: Times,
    look: CalendarLook,
    on_month: Callback<Month>,
    tried: bool,
) -> Element {
    let pattern = use_book().formats.read().date.pattern();
    let Times { all_day, start, mut end, first_day, mut last_day, mut length, mut extra_days } =
        times;
    let problem =
        |is_missing: bool, message: &str| (tried && is_missing).then(|| message.to_owned());
    let moment_problem = |value: Signal<Option<NaiveDateTime>>| {
        problem(value().is_none(), "A date and a time are needed.")
    };
    let day_problem =
        |value: Signal<Option<NaiveDate>>| problem(value().is_none(), "A date is needed.");
    rsx! {
        div { class: "field",
            span { "Start" }
            // The end moves along, so that the booking keeps its length.
            if all_day() {
                DatePicker {
                    label: "First day",
                    value: first_day,
                    pattern,
                    look: look.clone(),
                    on_month,
                    problem: day_problem(first_day),
                    on_change: move |day: Option<NaiveDate>| {
                        if let Some(day) = day {
                            last_day.set(day.checked_add_signed(extra_days()));
                        }
                    },
                }
            } else {
                DateTimePicker {
                    label: "Start",
                    value: start,
                    pattern,
                    look: look.clone(),
                    on_month,
                    problem: moment_problem(start),
                    on_change: move |start: Option<NaiveDateTime>| {
                        if let (Some(start), Some(length)) = (start, length()) {
                            end.set(start.checked_add_signed(length));
                        }
                    },
                }
            }
        }
        div { class: "field",
            span { "End" }
            if all_day() {
                DatePicker {
                    label: "Last day",
                    value: last_day,
                    bounds: DateBounds::default().min(first_day()),
                    start: first_day(),
                    pattern,
                    look,
                    on_month,
                    problem: day_problem(last_day),
                    on_change: move |day: Option<NaiveDate>| {
                        if let (Some(first), Some(last)) = (first_day(), day) {
                            extra_days.set(last - first);
                        }
                    },
                }
            } else {
                DateTimePicker {
                    label: "End",
                    value: end,
                    min: start(),
                    pattern,
                    look,
                    on_month,
                    problem: moment_problem(end),
                    on_change: move |_| {
                        length.set(end().zip(start()).map(|(end, start)| end - start));
                    },
                }
            }
        }
    }
}

#[component]
pub fn AllDayBox(times: Times) -> Element {
    rsx! {
        label { class: "check",
            input {
                r#type: "checkbox",
                checked: times.all_day.cloned(),
                onchange: move |event| times.set_all_day(event.checked()),
            }
            "All day"
            span { class: "hint", "or no time yet" }
        }
    }
}
