//! A calendar with no look.

use chrono::{Datelike, NaiveDate, TimeDelta, Weekday};
use dioxus::prelude::*;

use crate::{DateBounds, Locale, Month, Week, platform::Direction};

/// Days from one to another, both counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DateRange {
    /// The first day.
    pub start: NaiveDate,
    /// The last day.
    pub end: NaiveDate,
}

/// What a calendar is offering.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CalendarView {
    /// The days of a month.
    #[default]
    Days,
    /// The months of a year.
    Months,
    /// Years.
    Years,
}

/// What a day's template is told.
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
    /// Whether it may be chosen.
    pub enabled: bool,
    /// Whether it is in a month that is shown.
    pub in_month: bool,
    /// Whether it is the value, or an end of the range.
    pub selected: bool,
    /// Whether it is within the range.
    pub in_range: bool,
    /// Whether it is today.
    pub today: bool,
    /// Whether the keys act on it.
    pub focused: bool,
    /// Whether it would be in the range that is half chosen, if that ended under the pointer or the keys.
    pub previewed: bool,
}

/// What the owner of a calendar decides.
#[derive(Clone, PartialEq)]
pub(super) struct CalendarOptions {
    pub value: Option<Signal<Option<NaiveDate>>>,
    pub range: Option<Signal<Option<DateRange>>>,
    pub bounds: DateBounds,
    pub locale: Locale,
    pub today: NaiveDate,
    pub months: i32,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct CalendarCursor {
    focus: NaiveDate,
    view: CalendarView,
    /// The first end of a range that is being chosen.
    begun: Option<NaiveDate>,
    pointed: Option<NaiveDate>,
    /// How many months are shown before the focus's.
    lead: i32,
    /// Rises when the focus in the page should follow.
    moves: u32,
}

/// A calendar's state and all that can be done to it, for [a look of your own](super::CalendarLook::whole).
///
/// Whatever reads it is drawn again when it changes.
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
    on_pick: impl FnMut(NaiveDate) + 'static,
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
    let mut picked = use_hook(|| CopyValue::new(*chosen.peek()));
    use_effect(move || {
        if let Some(date) = chosen().filter(|date| Some(*date) != *picked.peek()) {
            picked.set(Some(date));
            let mut cursor = cursor.write();
            (cursor.focus, cursor.lead) = (date, 0);
        }
    });
    let mut on_pick = on_pick;
    let on_pick = use_callback(move |date| {
        picked.set(chosen());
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
        Month::of(self.focus()).plus(-self.cursor.read().lead)
    }

    /// All the months that are shown.
    pub fn months(&self) -> Vec<Month> {
        (0..self.options.read().months).map(|later| self.month().plus(later)).collect()
    }

    /// The names and habits in use.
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

    /// All that there is to know about a day.
    pub fn day(&self, date: NaiveDate) -> Day {
        let options = self.options.read();
        let begun = self.cursor.read().begun.map(|day| DateRange { start: day, end: day });
        let range = begun.or(options.range.and_then(|range| range()));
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
            previewed: self.cursor.read().begun.is_some_and(|begun| {
                let end = self.cursor.read().pointed.unwrap_or(self.focus());
                (begun.min(end)..=begun.max(end)).contains(&date)
            }),
        }
    }

    /// Whether it is offering days, months or years.
    pub fn view(&self) -> CalendarView {
        self.cursor.read().view
    }

    /// Offers days, months or years.
    pub fn set_view(mut self, view: CalendarView) {
        let mut cursor = self.cursor.write();
        (cursor.view, cursor.moves) = (view, cursor.moves.wrapping_add(1));
    }

    /// Whether the month so many on, or back, has any day within the bounds.
    pub fn can_step(&self, months: i32) -> bool {
        let month = self.month().plus(months);
        month != self.month() && self.bounds().reaches(month.day(1), month.day(31))
    }

    /// Shows the month so many on, or back.
    pub fn step(self, months: i32) {
        let first = self.month().plus(months);
        self.show_from(first, Month::of(self.focus()).plus(months).day(self.focus().day()));
    }

    /// Shows the month of a day, without choosing the day.
    pub fn show(self, date: NaiveDate) {
        self.show_from(self.month(), date);
    }

    /// Moves the focus, and shows the months from `first` unless it would be out of sight.
    fn show_from(mut self, first: Month, date: NaiveDate) {
        let date = self.bounds().clamp(date);
        let later = (date.year() - first.year()) * 12 + date.month().cast_signed()
            - first.number().cast_signed();
        let mut cursor = self.cursor.write();
        (cursor.focus, cursor.pointed, cursor.lead) =
            (date, None, later.clamp(0, self.options.peek().months - 1));
    }

    /// Says which day is under the pointer, for the preview of a range.
    pub fn point_at(mut self, date: NaiveDate) {
        if self.cursor.peek().begun.is_some() {
            self.cursor.write().pointed = Some(date);
        }
    }

    /// Drops a range that is half chosen, and says whether there was one.
    pub fn drop_begun(mut self) -> bool {
        self.cursor.write().begun.take().is_some()
    }

    /// Chooses a day, if it may be chosen. A range takes two.
    pub fn pick(mut self, date: NaiveDate) {
        let CalendarOptions { value, range, bounds, .. } = self.options.cloned();
        if !bounds.allows(date) {
            return;
        }
        self.show(date);
        self.set_view(CalendarView::Days);
        if let Some(mut range) = range {
            let begun = self.cursor.write().begun.take();
            let whole =
                begun.map(|begun| DateRange { start: begun.min(date), end: begun.max(date) });
            // A range may not reach over a day that is unavailable; the day begins a new one instead.
            match whole.filter(|whole| bounds.first_gap(whole.start, whole.end).is_none()) {
                Some(whole) => range.set(Some(whole)),
                None => return self.cursor.write().begun = Some(date),
            }
        }
        value.into_iter().for_each(|mut value| value.set(Some(date)));
        self.on_pick.call(date);
    }

    /// Acts on a key as the WAI-ARIA date picker does, and says whether it was one of its keys.
    pub fn press(self, key: &Key, modifiers: Modifiers) -> bool {
        let (focus, view) = (self.focus(), self.view());
        let is_choice = *key == Key::Enter || *key == Key::Character(" ".into());
        let in_week = i64::from(focus.weekday().days_since(self.locale().first_weekday));
        let days =
            |days| self.show(focus.checked_add_signed(TimeDelta::days(days)).unwrap_or(focus));
        // Months stand three to a row, and years four.
        let (unit, row) = if view == CalendarView::Years { (12, 4) } else { (1, 3) };
        match (view, self.direction.logical(key)) {
            _ if modifiers.intersects(Modifiers::CONTROL | Modifiers::META | Modifiers::ALT) => {
                return false;
            }
            (_, Key::Escape) => return self.drop_begun(),
            (CalendarView::Days, _) if is_choice => self.pick(focus),
            (CalendarView::Days, Key::ArrowLeft) => days(-1),
            (CalendarView::Days, Key::ArrowRight) => days(1),
            (CalendarView::Days, Key::ArrowUp) => days(-7),
            (CalendarView::Days, Key::ArrowDown) => days(7),
            (CalendarView::Days, Key::Home) => days(-in_week),
            (CalendarView::Days, Key::End) => days(6 - in_week),
            (CalendarView::Days, Key::PageUp) => {
                self.step(if modifiers.shift() { -12 } else { -1 })
            }
            (CalendarView::Days, Key::PageDown) => {
                self.step(if modifiers.shift() { 12 } else { 1 })
            }
            (CalendarView::Days, _) => return false,
            (CalendarView::Years, _) if is_choice => self.set_view(CalendarView::Months),
            _ if is_choice => self.set_view(CalendarView::Days),
            (_, Key::ArrowLeft) => self.step(-unit),
            (_, Key::ArrowRight) => self.step(unit),
            (_, Key::ArrowUp) => self.step(-unit * row),
            (_, Key::ArrowDown) => self.step(unit * row),
            (_, Key::PageUp) => self.step(-unit * row * 4),
            (_, Key::PageDown) => self.step(unit * row * 4),
            _ => return false,
        }
        self.set_view(self.view());
        true
    }

    pub(super) fn moves(&self) -> u32 {
        self.cursor.read().moves
    }
}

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
