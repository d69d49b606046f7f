//! How a calendar looks.

use std::rc::Rc;

use chrono::Weekday;
use dioxus::prelude::*;

use super::state::{CalendarState, Day};
use crate::Month;

/// What a weekday header's template is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WeekdayHeader {
    /// Which day it is.
    pub weekday: Weekday,
    /// Its name in the locale.
    pub name: &'static str,
    /// Its short name.
    pub short_name: &'static str,
}

/// What the templates of the month selector and of its items are told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MonthItem {
    /// Which month it is.
    pub month: Month,
    /// Its name in the locale.
    pub name: &'static str,
    /// Its short name.
    pub short_name: &'static str,
    /// Whether it is the month that is shown.
    pub current: bool,
}

/// Classes to add to a calendar's parts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CalendarClasses {
    /// For each day.
    pub day: &'static str,
    /// For each weekday header.
    pub weekday: &'static str,
    /// For the back button.
    pub back: &'static str,
    /// For the forward button.
    pub forward: &'static str,
    /// For the month selector.
    pub selector: &'static str,
    /// For each month and year that the selector offers.
    pub item: &'static str,
}

pub(super) struct Template<A>(Option<Rc<dyn Fn(A) -> Element>>);

impl<A> Template<A> {
    pub fn draw(&self, argument: A, plain: impl FnOnce(A) -> Element) -> Element {
        match &self.0 {
            Some(template) => template(argument),
            None => plain(argument),
        }
    }
}

impl<A> Default for Template<A> {
    fn default() -> Self {
        Self(None)
    }
}

impl<A> Clone for Template<A> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<A> PartialEq for Template<A> {
    fn eq(&self, other: &Self) -> bool {
        let address =
            |template: &Self| template.0.as_ref().map(|template| Rc::as_ptr(template).cast::<()>());
        address(self) == address(other)
    }
}

macro_rules! look {
    ($($(#[$doc:meta])* $name:ident($argument:ty);)*) => {
        /// Templates and classes for a calendar's parts, all optional, or a whole new look.
        ///
        /// A part's template gives only its content. Its role, name and keys stay the calendar's.
        ///
        /// ```
        /// # use {dioxus::prelude::*, greenroom_controls::CalendarLook};
        /// let look = CalendarLook::default()
        ///     .day(|day| rsx! { "{day.day}" if day.today { "!" } })
        ///     .back(|()| rsx! { "Earlier" });
        /// ```
        #[derive(Clone, Default, PartialEq)]
        pub struct CalendarLook {
            pub(super) classes: CalendarClasses,
            pub(super) week_numbers: bool,
            $(pub(super) $name: Template<$argument>,)*
        }

        impl CalendarLook {
            $($(#[$doc])*
            pub fn $name(self, template: impl Fn($argument) -> Element + 'static) -> Self {
                Self { $name: Template(Some(Rc::new(template))), ..self }
            })*
        }
    };
}

look! {
    /// Draws each day.
    day(Day);
    /// Draws each weekday header.
    weekday(WeekdayHeader);
    /// Draws the back button.
    back(());
    /// Draws the forward button.
    forward(());
    /// Draws the month selector.
    selector(MonthItem);
    /// Draws each month that the selector offers.
    month_item(MonthItem);
    /// Draws each year that the selector offers.
    year_item(i32);
    /// Draws everything, in place of all the parts. The element with `data-current` gets the focus
    /// when the keys move it.
    whole(CalendarState);
}

impl CalendarLook {
    /// Adds classes to the parts.
    pub fn classes(self, classes: CalendarClasses) -> Self {
        Self { classes, ..self }
    }

    /// Shows each week's number.
    pub fn week_numbers(self, week_numbers: bool) -> Self {
        Self { week_numbers, ..self }
    }
}

impl MonthItem {
    pub(super) fn of(month: Month, state: CalendarState) -> Self {
        let locale = state.locale();
        Self {
            month,
            name: locale.month_alone(month.number()),
            short_name: locale.short_month(month.number()),
            current: month == state.month(),
        }
    }
}
