//! A calendar's state and keys, apart from how it is drawn.

use chrono::{Datelike, NaiveDate, TimeDelta, Weekday};
use dioxus::prelude::*;

use crate::{DateBounds, Locale, Month, Week, platform::Direction};

/// How many items stand in a row of the month chooser and of the year chooser.
const MONTHS_PER_ROW: i32 = 3;
const YEARS_PER_ROW: i32 = 4;
/// Page Up and Page Down move by this many rows of a chooser.
const ROWS_PER_PAGE: i32 = 4;

/// A range of days that includes both of its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DateRange {
    /// The first day.
    pub start: NaiveDate,
    /// The last day.
    pub end: NaiveDate,
}

/// Whether a calendar is showing days, months or years to choose from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CalendarView {
    /// The days of a month.
    #[default]
    Days,
    /// The months of a year.
    Months,
    /// A list of years.
    Years,
}

/// A day and its state, as passed to the template for a day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Day {
    /// The whole date.
    pub date: NaiveDate,
    /// The day of the month.
    pub day: u32,
    /// The month, from 1.
    pub month: u32,
    /// The year.
    pub year: i32,
    /// Whether the day may be chosen.
    pub enabled: bool,
    /// Whether the day is in a month that is shown, and not a neighbouring one.
    pub in_month: bool,
    /// Whether the day is the chosen one, or an end of the chosen range.
    pub selected: bool,
    /// Whether the day is within the chosen range.
    pub in_range: bool,
    /// Whether the day is today.
    pub today: bool,
    /// Whether the day has the keyboard's focus.
    pub focused: bool,
    /// Whether the day would be in the half-chosen range, if that ended at the pointer or the
    /// focus.
    pub previewed: bool,
}

/// The props of a calendar that its state depends on.
#[derive(Clone, PartialEq)]
pub(super) struct CalendarOptions {
    pub value: Option<Signal<Option<NaiveDate>>>,
    pub range: Option<Signal<Option<DateRange>>>,
    pub bounds: DateBounds,
    pub locale: Locale,
    pub today: NaiveDate,
    pub months: i32,
}

/// Where the user is in a calendar.
#[derive(Clone, Copy, Default, PartialEq)]
struct CalendarCursor {
    focus: NaiveDate,
    view: CalendarView,
    /// The first day chosen of a range that is not yet complete.
    range_start: Option<NaiveDate>,
    hovered: Option<NaiveDate>,
    /// How many months are shown before the month of the focused day.
    months_before: i32,
    /// Rises whenever the page's focus should move to the focused day.
    focus_requests: u32,
}

/// A calendar's state and operations, for [a look of your own](crate::CalendarLook::whole).
///
/// A component that reads the state is redrawn when it changes.
#[derive(Clone, Copy, PartialEq)]
pub struct CalendarState {
    options: Memo<CalendarOptions>,
    cursor: Signal<CalendarCursor>,
    on_pick: Callback<NaiveDate>,
    direction: Direction,
}

pub(super) fn use_calendar_state(
    options: CalendarOptions,
    start: Option<NaiveDate>,
    direction: Direction,
    mut on_pick: impl FnMut(NaiveDate) + 'static,
) -> CalendarState {
    let options = use_memo(use_reactive((&options,), |(options,)| options));
    let chosen = use_memo(move || {
        let CalendarOptions { value, range, .. } = options();
        value.and_then(|value| value()).or(range.and_then(|range| range()).map(|range| range.start))
    });
    let mut cursor = use_signal(|| CalendarCursor {
        focus: chosen().or(start).unwrap_or(options.peek().today),
        ..CalendarCursor::default()
    });
    // A value set from code brings its month into view. The user's own choice is in view already.
    let mut last_seen = use_hook(|| CopyValue::new(*chosen.peek()));
    use_effect(move || {
        if let Some(date) = chosen()
            && Some(date) != *last_seen.peek()
        {
            last_seen.set(Some(date));
            let mut cursor = cursor.write();
            cursor.focus = date;
            cursor.months_before = 0;
        }
    });
    let on_pick = use_callback(move |date| {
        last_seen.set(chosen());
        on_pick(date);
    });
    CalendarState { options, cursor, on_pick, direction }
}

impl CalendarState {
    /// The day that the keys act on. It is always within the bounds.
    pub fn focus(&self) -> NaiveDate {
        self.options.read().bounds.clamp(self.cursor.read().focus)
    }

    /// The month that is shown; of several, the first.
    pub fn month(&self) -> Month {
        Month::of(self.focus()).plus(-self.cursor.read().months_before)
    }

    /// All the months that are shown.
    pub fn months(&self) -> Vec<Month> {
        (0..self.options.read().months).map(|later| self.month().plus(later)).collect()
    }

    /// The locale in use.
    pub fn locale(&self) -> Locale {
        self.options.read().locale
    }

    /// Which days may be chosen.
    pub fn bounds(&self) -> DateBounds {
        self.options.read().bounds.clone()
    }

    /// The day that is marked as today.
    pub fn today(&self) -> NaiveDate {
        self.options.read().today
    }

    /// The six weeks that are shown.
    pub fn weeks(&self) -> [Week; 6] {
        self.month().weeks_in(&self.locale())
    }

    /// The days of the week, in the order shown.
    pub fn weekdays(&self) -> [Weekday; 7] {
        self.weeks()[0].days.map(|day| day.weekday())
    }

    /// A day's state: whether it is selected, enabled, today and so on.
    pub fn day(&self, date: NaiveDate) -> Day {
        let options = self.options.read();
        let half_chosen =
            self.cursor.read().range_start.map(|day| DateRange { start: day, end: day });
        let range = half_chosen.or(options.range.and_then(|range| range()));
        Day {
            date,
            day: date.day(),
            month: date.month(),
            year: date.year(),
            enabled: options.bounds.allows(date),
            in_month: self.months().contains(&Month::of(date)),
            selected: options.value.and_then(|value| value()) == Some(date)
                || range.is_some_and(|range| [range.start, range.end].contains(&date)),
            in_range: range.is_some_and(|range| (range.start..=range.end).contains(&date)),
            today: date == options.today,
            focused: date == self.focus(),
            previewed: self.cursor.read().range_start.is_some_and(|range_start| {
                let end = self.cursor.read().hovered.unwrap_or(self.focus());
                (range_start.min(end)..=range_start.max(end)).contains(&date)
            }),
        }
    }

    /// Whether the calendar is showing days, months or years.
    pub fn view(&self) -> CalendarView {
        self.cursor.read().view
    }

    /// Shows days, months or years.
    pub fn set_view(mut self, view: CalendarView) {
        self.cursor.write().view = view;
        self.request_focus();
    }

    /// Asks the page to focus the day, month or year that the keys act on.
    fn request_focus(mut self) {
        let mut cursor = self.cursor.write();
        cursor.focus_requests = cursor.focus_requests.wrapping_add(1);
    }

    /// Whether the month that is `months` later (or earlier, if negative) has any day within the
    /// bounds.
    pub fn can_step(&self, months: i32) -> bool {
        let month = self.month().plus(months);
        month != self.month() && self.bounds().reaches(month.day(1), month.day(31))
    }

    /// Shows the month that is `months` later, or earlier if negative.
    pub fn step(self, months: i32) {
        let first = self.month().plus(months);
        self.show_from(first, Month::of(self.focus()).plus(months).day(self.focus().day()));
    }

    /// Shows the month of a day, without choosing the day.
    pub fn show(self, date: NaiveDate) {
        self.show_from(self.month(), date);
    }

    /// Moves the focus to `date`. The months shown start at `first`, unless that would leave the
    /// focus out of sight.
    fn show_from(mut self, first: Month, date: NaiveDate) {
        let date = self.bounds().clamp(date);
        let later = (date.year() - first.year()) * 12 + date.month().cast_signed()
            - first.number().cast_signed();
        let mut cursor = self.cursor.write();
        cursor.focus = date;
        cursor.hovered = None;
        cursor.months_before = later.clamp(0, self.options.peek().months - 1);
    }

    /// Sets the day that is under the pointer, for the preview of a range.
    pub fn point_at(mut self, date: NaiveDate) {
        if self.cursor.peek().range_start.is_some() {
            self.cursor.write().hovered = Some(date);
        }
    }

    /// Cancels a half-chosen range, and returns whether there was one.
    pub fn drop_begun(mut self) -> bool {
        self.cursor.write().range_start.take().is_some()
    }

    /// Chooses a day, if it may be chosen. A range takes two calls, one for each end.
    pub fn pick(mut self, date: NaiveDate) {
        let CalendarOptions { value, range, bounds, .. } = self.options.cloned();
        if !bounds.allows(date) {
            return;
        }
        self.show(date);
        self.set_view(CalendarView::Days);
        if let Some(mut range) = range {
            let range_start = self.cursor.write().range_start.take();
            let whole = range_start.map(|range_start| DateRange {
                start: range_start.min(date),
                end: range_start.max(date),
            });
            // A range may not span an unavailable day, so this day then begins a new one.
            match whole.filter(|whole| bounds.first_gap(whole.start, whole.end).is_none()) {
                Some(whole) => range.set(Some(whole)),
                None => {
                    self.cursor.write().range_start = Some(date);
                    return;
                }
            }
        }
        if let Some(mut value) = value {
            value.set(Some(date));
        }
        self.on_pick.call(date);
    }

    /// Handles a key as the WAI-ARIA date picker does, and returns whether it was one of the
    /// calendar's keys.
    pub fn press(self, key: &Key, modifiers: Modifiers) -> bool {
        let focus = self.focus();
        let view = self.view();
        let is_choice = *key == Key::Enter || *key == Key::Character(" ".into());
        let days_into_week = i64::from(focus.weekday().days_since(self.locale().first_weekday));
        let move_days =
            |days| self.show(focus.checked_add_signed(TimeDelta::days(days)).unwrap_or(focus));
        let (months_per_item, items_per_row) = match view {
            CalendarView::Years => (12, YEARS_PER_ROW),
            _ => (1, MONTHS_PER_ROW),
        };
        let months_per_row = months_per_item * items_per_row;
        match (view, self.direction.logical(key)) {
            _ if modifiers.intersects(Modifiers::CONTROL | Modifiers::META | Modifiers::ALT) => {
                return false;
            }
            (_, Key::Escape) => return self.drop_begun(),
            (CalendarView::Days, _) if is_choice => self.pick(focus),
            (CalendarView::Days, Key::ArrowLeft) => move_days(-1),
            (CalendarView::Days, Key::ArrowRight) => move_days(1),
            (CalendarView::Days, Key::ArrowUp) => move_days(-7),
            (CalendarView::Days, Key::ArrowDown) => move_days(7),
            (CalendarView::Days, Key::Home) => move_days(-days_into_week),
            (CalendarView::Days, Key::End) => move_days(6 - days_into_week),
            (CalendarView::Days, Key::PageUp) => {
                self.step(if modifiers.shift() { -12 } else { -1 })
            }
            (CalendarView::Days, Key::PageDown) => {
                self.step(if modifiers.shift() { 12 } else { 1 })
            }
            (CalendarView::Days, _) => return false,
            (CalendarView::Years, _) if is_choice => self.set_view(CalendarView::Months),
            _ if is_choice => self.set_view(CalendarView::Days),
            (_, Key::ArrowLeft) => self.step(-months_per_item),
            (_, Key::ArrowRight) => self.step(months_per_item),
            (_, Key::ArrowUp) => self.step(-months_per_row),
            (_, Key::ArrowDown) => self.step(months_per_row),
            (_, Key::PageUp) => self.step(-months_per_row * ROWS_PER_PAGE),
            (_, Key::PageDown) => self.step(months_per_row * ROWS_PER_PAGE),
            _ => return false,
        }
        self.request_focus();
        true
    }

    pub(super) fn focus_requests(&self) -> u32 {
        self.cursor.read().focus_requests
    }
}

/// Makes the key handler of a grid of days, or of a list of months or years.
pub(super) fn key_handler(state: CalendarState) -> impl FnMut(KeyboardEvent) {
    move |event| {
        if state.press(&event.key(), event.modifiers()) {
            event.prevent_default();
            if event.key() == Key::Escape {
                event.stop_propagation();
            }
        }
    }
}
