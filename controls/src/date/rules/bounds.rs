//! Which days may be chosen.

use std::rc::Rc;

use chrono::NaiveDate;

use super::month_grid::Month;
use crate::Wording;

/// Which days may be chosen: the earliest, the latest, and any between that are unavailable. The
/// bounds apply to typed dates too.
///
/// ```
/// # use {chrono::{Datelike, NaiveDate, Weekday}, greenroom_controls::DateBounds};
/// let monday = NaiveDate::from_ymd_opt(2030, 1, 7).unwrap();
/// let bounds = DateBounds::default().min(monday).unavailable(|day| day.weekday() == Weekday::Sun);
/// assert!(bounds.allows(monday) && !bounds.allows(monday + chrono::Days::new(6)));
/// ```
#[derive(Clone, Default)]
pub struct DateBounds {
    min: Option<NaiveDate>,
    max: Option<NaiveDate>,
    unavailable: Option<Rc<dyn Fn(NaiveDate) -> bool>>,
}

impl DateBounds {
    /// Sets the earliest day.
    pub fn min(self, min: impl Into<Option<NaiveDate>>) -> Self {
        Self { min: min.into(), ..self }
    }

    /// Sets the latest day.
    pub fn max(self, max: impl Into<Option<NaiveDate>>) -> Self {
        Self { max: max.into(), ..self }
    }

    /// Rules out the days for which `test` is true. `test` may read signals.
    pub fn unavailable(self, test: impl Fn(NaiveDate) -> bool + 'static) -> Self {
        Self { unavailable: Some(Rc::new(test)), ..self }
    }

    /// Whether a day may be chosen.
    pub fn allows(&self, date: NaiveDate) -> bool {
        self.is_within_limits(date) && !self.unavailable.as_ref().is_some_and(|test| test(date))
    }

    /// The first unavailable day from `first` to `last`. The earliest and latest day are not
    /// checked.
    pub(crate) fn first_gap(&self, first: NaiveDate, last: NaiveDate) -> Option<NaiveDate> {
        let test = self.unavailable.as_ref()?;
        first.iter_days().take_while(|day| *day <= last).find(|day| test(*day))
    }

    /// Whether a day is neither too early nor too late.
    fn is_within_limits(&self, date: NaiveDate) -> bool {
        self.min.is_none_or(|min| date >= min) && self.max.is_none_or(|max| date <= max)
    }

    /// The day nearest to `date` that is neither too early nor too late. It may still be
    /// unavailable.
    pub fn clamp(&self, date: NaiveDate) -> NaiveDate {
        let date = self.max.map_or(date, |max| date.min(max));
        let date = self.min.map_or(date, |min| date.max(min));
        date.clamp(Month::of(NaiveDate::MIN).day(1), Month::of(NaiveDate::MAX).day(31))
    }

    /// Whether any day from `first` to `last` is neither too early nor too late.
    pub fn reaches(&self, first: NaiveDate, last: NaiveDate) -> bool {
        self.min.is_none_or(|min| last >= min) && self.max.is_none_or(|max| first <= max)
    }

    /// The message that says why a day is refused, or `None` if the day is allowed.
    pub(crate) fn objection(
        &self,
        date: NaiveDate,
        wording: &Wording,
        format: impl Fn(NaiveDate) -> String,
    ) -> Option<String> {
        if !self.is_within_limits(date) {
            Some(wording.range(self.min.map(&format), self.max.map(&format)))
        } else if !self.allows(date) {
            Some(wording.date_unavailable.replace("{date}", &format(date)))
        } else {
            None
        }
    }
}

impl PartialEq for DateBounds {
    fn eq(&self, other: &Self) -> bool {
        let address =
            |bounds: &Self| bounds.unavailable.as_ref().map(|test| Rc::as_ptr(test).cast::<()>());
        self.min == other.min && self.max == other.max && address(self) == address(other)
    }
}
