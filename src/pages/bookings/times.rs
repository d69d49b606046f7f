//! When a booking is: from one moment to another, or on days with no time yet.

use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use dioxus::prelude::*;

use crate::{
    controls::{CalendarLook, DateBounds, DatePicker, DateTimePicker, Month},
    model::Booking,
    pages::book::use_book,
};

type Span = (NaiveDateTime, NaiveDateTime);

/// The moments and the days are kept apart, so that ticking All day by mistake loses no time.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Times {
    pub all_day: Signal<bool>,
    start: Signal<Option<NaiveDateTime>>,
    end: Signal<Option<NaiveDateTime>>,
    first_day: Signal<Option<NaiveDate>>,
    last_day: Signal<Option<NaiveDate>>,
    /// What the end keeps from the start when that moves.
    length: Signal<Option<TimeDelta>>,
    more_days: Signal<TimeDelta>,
}

impl Times {
    pub fn evening(day: NaiveDate) -> Option<Span> {
        day.and_hms_opt(20, 0, 0).zip(day.and_hms_opt(22, 0, 0))
    }

    pub fn span(self) -> Option<Span> {
        match self.all_day.cloned() {
            true => Some(Booking::whole_days(
                self.first_day.cloned()?.into(),
                self.last_day.cloned()?.into(),
            )),
            false => self.start.cloned().zip(self.end.cloned()),
        }
    }

    pub fn fill(mut self, (start, end): Span, all_day: bool) {
        self.all_day.set(all_day);
        if all_day {
            self.set_days(Some(start.date()), end.date() - start.date());
        }
        self.set_moments(if all_day { Self::evening(start.date()) } else { Some((start, end)) });
    }

    fn set_moments(mut self, span: Option<Span>) {
        self.start.set(span.map(|(start, _)| start));
        self.end.set(span.map(|(_, end)| end));
        self.length.set(span.map(|(start, end)| end - start));
    }

    fn set_days(mut self, first: Option<NaiveDate>, more: TimeDelta) {
        self.first_day.set(first);
        self.last_day.set(first.and_then(|first| first.checked_add_signed(more)));
        self.more_days.set(more);
    }

    /// Takes the dates along. A show that passes midnight is one day.
    fn switch(mut self, all_day: bool) {
        let (start, length) = (self.start.cloned(), self.length.cloned().unwrap_or_default());
        if all_day {
            self.set_days(start.map(|start| start.date()), TimeDelta::days(length.num_days()));
        } else if let Some(day) = self.first_day.cloned() {
            let time =
                start.or(Self::evening(day).map(|(start, _)| start)).unwrap_or_default().time();
            let length = length - TimeDelta::days(length.num_days()) + self.more_days.cloned();
            self.set_moments(
                Some(day.and_time(time)).zip(day.and_time(time).checked_add_signed(length)),
            );
        }
        self.all_day.set(all_day);
    }
}

/// While the form is `tried`, an empty field says so.
#[component]
pub fn TimesFields(
    times: Times,
    look: CalendarLook,
    on_month: Callback<Month>,
    tried: bool,
) -> Element {
    let pattern = use_book().formats.read().date.pattern();
    let Times { all_day, start, mut end, first_day, mut last_day, mut length, mut more_days } =
        times;
    let needed = |is_missing: bool, words: &str| (tried && is_missing).then(|| words.to_owned());
    let no_moment = |value: Signal<Option<NaiveDateTime>>| {
        needed(value().is_none(), "A date and a time are needed.")
    };
    let no_day = |value: Signal<Option<NaiveDate>>| needed(value().is_none(), "A date is needed.");
    rsx! {
        div { class: "field",
            span { "Start" }
            // The end moves along, so that the booking keeps its length.
            if all_day() {
                DatePicker { label: "First day", value: first_day, pattern, look: look.clone(), on_month, problem: no_day(first_day),
                    on_change: move |day: Option<NaiveDate>| if let Some(day) = day { last_day.set(day.checked_add_signed(more_days())) },
                }
            } else {
                DateTimePicker { label: "Start", value: start, pattern, look: look.clone(), on_month, problem: no_moment(start),
                    on_change: move |start: Option<NaiveDateTime>| if let Some((start, length)) = start.zip(length()) { end.set(start.checked_add_signed(length)) },
                }
            }
        }
        div { class: "field",
            span { "End" }
            if all_day() {
                DatePicker { label: "Last day", value: last_day, bounds: DateBounds::default().min(first_day()), start: first_day(), pattern, look, on_month, problem: no_day(last_day),
                    on_change: move |day: Option<NaiveDate>| if let Some((first, last)) = first_day().zip(day) { more_days.set(last - first) },
                }
            } else {
                DateTimePicker { label: "End", value: end, min: start(), pattern, look, on_month, problem: no_moment(end),
                    on_change: move |_| length.set(end().zip(start()).map(|(end, start)| end - start)),
                }
            }
        }
    }
}

#[component]
pub fn AllDayBox(times: Times) -> Element {
    rsx! {
        label { class: "check",
            input { r#type: "checkbox", checked: times.all_day.cloned(), onchange: move |event| times.switch(event.checked()) }
            "All day"
            span { class: "hint", "or no time yet" }
        }
    }
}
