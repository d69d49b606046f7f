//! How a calendar looks.

use std::rc::Rc;

use chrono::Weekday;
use dioxus::prelude::*;

use super::state::{CalendarState, Day};
use crate::Month;

/// The argument of the template for a weekday header.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WeekdayHeader {
    /// The day of the week.
    pub weekday: Weekday,
    /// The weekday's name in the locale.
    pub name: &'static str,
    /// The weekday's short name in the locale.
    pub short_name: &'static str,
}

/// The argument of the templates for the month selector and for the months that it offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MonthItem {
    /// The month, with its year.
    pub month: Month,
    /// The month's name in the locale.
    pub name: &'static str,
    /// The month's short name in the locale.
    pub short_name: &'static str,
    /// Whether this is the month that the calendar shows.
    pub current: bool,
}

/// CSS classes to add to a calendar's parts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CalendarClasses {
    /// The class for each day.
    pub day: &'static str,
    /// The class for each weekday header.
    pub weekday: &'static str,
    /// The class for the back button.
    pub back: &'static str,
    /// The class for the forward button.
    pub forward: &'static str,
    /// The class for the month selector.
    pub selector: &'static str,
    /// The class for each month and year that the selector offers.
    pub item: &'static str,
}

/// An optional template for one part of the calendar.
pub(super) struct Template<A>(Option<Rc<dyn Fn(A) -> Element>>);

impl<A> Template<A> {
    /// Draws the part with its template, or with `default` if it has none.
    pub fn draw(&self, argument: A, default: impl FnOnce(A) -> Element) -> Element {
        match &self.0 {
            Some(template) => template(argument),
            None => default(argument),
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
        /// A part's template draws only its content. The calendar keeps the part's role, name and
        /// keys.
        ///
        /// ```
        /// # use {dioxus::prelude::*, greenroom_controls::CalendarLook};
        /// let look = CalendarLook::default()
        ///     .day(|day| rsx! {
        ///         "{day.day}"
        ///         if day.today {
        ///             "!"
        ///         }
        ///     })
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
    /// Draws the whole calendar, instead of all its parts. The element with `data-current` gets the
    /// focus when the keys move it.
    whole(CalendarState);
}

impl CalendarLook {
    /// Adds CSS classes to the calendar's parts.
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
