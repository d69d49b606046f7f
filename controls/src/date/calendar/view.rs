//! The components that draw a calendar.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::{
    choosers::{MonthChooser, YearChooser},
    look::{CalendarLook, MonthItem, WeekdayHeader},
    state::{
        CalendarOptions, CalendarState, CalendarView, DateRange, key_handler, use_calendar_state,
    },
};
use crate::{
    DateBounds, Glyph, Icon, Locale, Month,
    platform::{use_direction, use_id, use_script, use_styles},
    wording::use_wording,
};

/// A calendar from which one day or a range of days is chosen.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let stay = use_signal(|| None::<DateRange>);
/// rsx! {
///     Calendar {
///         range: stay,
///         locale: Locale::DE_DE,
///         look: CalendarLook::default().week_numbers(true),
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-day-size`, `--gr-day-radius`, `--gr-day-selected`, `--gr-day-on-selected`,
/// `--gr-day-today`, `--gr-calendar-background`, `--gr-calendar-text` and `--gr-calendar-font`.
#[component]
pub fn Calendar(
    /// The chosen day (two-way).
    value: Option<Signal<Option<NaiveDate>>>,
    /// The chosen range (two-way). With this prop, the user chooses two days.
    range: Option<Signal<Option<DateRange>>>,
    /// Which days may be chosen.
    #[props(default)]
    bounds: DateBounds,
    /// The locale, for names and the first weekday. The default is the context's.
    locale: Option<Locale>,
    /// Templates and classes, or a whole new look.
    #[props(default)]
    look: CalendarLook,
    /// The day to mark as today. The default is this device's date.
    today: Option<NaiveDate>,
    /// The day to show while none is chosen. The default is today.
    #[props(!optional, default)]
    start: Option<NaiveDate>,
    /// Called when the user has chosen a day, or the second day of a range.
    #[props(default)]
    on_change: EventHandler<NaiveDate>,
    /// Called with the month that is shown, at first and whenever it changes.
    #[props(default)]
    on_month: EventHandler<Month>,
    /// How many months are shown side by side.
    #[props(default = 1)]
    months: u8,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = use_id("calendar");
    let locale = Locale::or_context(locale);
    let today = today.unwrap_or_else(|| chrono::Local::now().date_naive());
    let state = use_calendar_state(
        CalendarOptions { value, range, bounds, locale, today, months: months.max(1).into() },
        start,
        use_direction(&id),
        on_change.into_closure(),
    );
    let month = use_memo(move || state.month());
    use_effect(move || {
        let month = month();
        spawn(async move { on_month(month) });
    });
    use_script(include_str!("../../../assets/scripts/calendar.js"), id.to_string(), |()| {});
    rsx! {
        div {
            "data-gr": "calendar",
            "data-gr-id": "{id}",
            "data-moves": state.focus_requests(),
            onkeydown: move |event| {
                if event.key() == Key::Escape && state.drop_begun() {
                    event.prevent_default();
                    event.stop_propagation();
                }
            },
            ..attributes,
            {look.whole.draw(state, |state| {
                rsx! {
                    CalendarHeader { state, look: look.clone() }
                    match state.view() {
                        CalendarView::Days if months <= 1 => rsx! {
                            DayGrid {
                                state,
                                month: state.month(),
                                look: look.clone(),
                            }
                        },
                        CalendarView::Days => rsx! {
                            div { class: "gr-calendar-spread",
                                for month in state.months() {
                                    div {
                                        p { aria_hidden: true,
                                            {locale.month_title(month.year(), month.number())}
                                        }
                                        DayGrid {
                                            state,
                                            month,
                                            look: look.clone(),
                                        }
                                    }
                                }
                            }
                        },
                        CalendarView::Months => rsx! { MonthChooser { state, look: look.clone() } },
                        CalendarView::Years => rsx! { YearChooser { state, look: look.clone() } },
                    }
                }
            })}
        }
    }
}

/// The month selector, between the buttons that step back and forward.
#[component]
fn CalendarHeader(state: CalendarState, look: CalendarLook) -> Element {
    let wording = use_wording();
    let shown = MonthItem::of(state.month(), state);
    let shows_days = state.view() == CalendarView::Days;
    let title = state.locale().month_title(shown.month.year(), shown.month.number());
    let (months, back, forward) = if shows_days {
        (1, &wording.previous_month, &wording.next_month)
    } else {
        (12, &wording.previous_year, &wording.next_year)
    };
    // The buttons use `aria-disabled`, since one that became `disabled` would lose the focus.
    let step_button = |months, label: &str, class: &str, content: Element| {
        rsx! {
            button {
                r#type: "button",
                class: "gr-calendar-step {class}",
                aria_label: label,
                aria_disabled: !state.can_step(months),
                onclick: move |_| if state.can_step(months) { state.step(months) },
                {content}
            }
        }
    };
    rsx! {
        div { class: "gr-calendar-head",
            {step_button(
                -months,
                back,
                look.classes.back,
                look.back.draw((), |()| rsx! { Icon { glyph: Glyph::BACK } }),
            )}
            button {
                r#type: "button",
                class: "gr-calendar-selector {look.classes.selector}",
                title: "{wording.choose_month}",
                aria_label: "{title}",
                aria_expanded: !shows_days,
                onclick: move |_| {
                    let shows_years = state.view() == CalendarView::Years;
                    state.set_view(if shows_years {
                        CalendarView::Days
                    } else {
                        CalendarView::Years
                    });
                },
                {look.selector.draw(shown, |_| {
                    rsx! {
                        "{title}"
                        Icon { glyph: Glyph::OPEN }
                    }
                })}
            }
            {step_button(
                months,
                forward,
                look.classes.forward,
                look.forward.draw((), |()| rsx! { Icon { glyph: Glyph::FORWARD } }),
            )}
            span { class: "gr-unseen", aria_live: "polite", "{title}" }
        }
    }
}

/// The grid of one month's days.
#[component]
fn DayGrid(state: CalendarState, month: Month, look: CalendarLook) -> Element {
    let wording = use_wording();
    let locale = state.locale();
    let is_only_month = state.months().len() == 1;
    let header = |weekday| WeekdayHeader {
        weekday,
        name: locale.weekday(weekday),
        short_name: locale.short_weekday(weekday),
    };
    rsx! {
        div {
            class: "gr-calendar-days",
            role: "grid",
            aria_label: locale.month_title(month.year(), month.number()),
            onkeydown: key_handler(state),
            div { role: "row",
                if look.week_numbers {
                    span { class: "gr-calendar-week", role: "columnheader", "{wording.week}" }
                }
                for header in state.weekdays().map(header) {
                    span {
                        class: "gr-calendar-weekday {look.classes.weekday}",
                        role: "columnheader",
                        aria_label: header.name,
                        {look.weekday.draw(header, |header| rsx! { "{header.short_name}" })}
                    }
                }
            }
            for week in month.weeks_in(&locale) {
                div { role: "row",
                    if look.week_numbers {
                        span { class: "gr-calendar-week", role: "rowheader", "{week.number}" }
                    }
                    for day in week.days.map(|date| state.day(date)) {
                        // A day of a neighbouring month is left blank, or it would show twice.
                        if !is_only_month && Month::of(day.date) != month {
                            span { class: "gr-calendar-gap", role: "gridcell" }
                        } else {
                            div {
                                class: "gr-calendar-day {look.classes.day}",
                                role: "gridcell",
                                tabindex: if day.focused { 0 } else { -1 },
                                aria_selected: day.selected || day.in_range,
                                aria_disabled: !day.enabled,
                                aria_current: day.today.then_some("date"),
                                "data-date": "{day.date}",
                                "data-current": day.focused.then_some(""),
                                "data-outside": (!day.in_month).then_some(""),
                                "data-between": (day.in_range && !day.selected).then_some(""),
                                "data-preview": (day.previewed && !day.selected).then_some(""),
                                onclick: move |_| state.pick(day.date),
                                onmouseenter: move |_| state.point_at(day.date),
                                // The cell has no `aria-label`, so that a screen reader also reads
                                // what a template adds.
                                span { class: "gr-unseen", "{locale.long_date(day.date)} " }
                                {look.day.draw(
                                    day,
                                    |day| rsx! { span { aria_hidden: true, "{day.day}" } },
                                )}
                            }
                        }
                    }
                }
            }
        }
    }
}
