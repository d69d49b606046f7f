//! Tests of the date rules, the calendar and the pickers.

use chrono::{Datelike, Days, Months, NaiveDate, NaiveDateTime, NaiveTime, Weekday};
use dioxus::prelude::*;
use proptest::prelude::*;

use super::rules::TimeRules;
use crate::{
    testing::{TestPage, day, seeded},
    *,
};

const PLAIN: Modifiers = Modifiers::empty();
const SET_TEXT: &str = include_str!("../../assets/scripts/text-box.js");

fn any_date() -> impl Strategy<Value = NaiveDate> {
    (400_i32..3_651_000).prop_map(|days| NaiveDate::from_num_days_from_ce_opt(days).unwrap())
}

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn a_grid_is_six_whole_weeks_round_its_month(date in any_date(), first in 0_u8..7) {
        let first = Weekday::try_from(first).unwrap();
        let weeks = Month::of(date).weeks(first);
        let days: Vec<NaiveDate> = weeks.iter().flat_map(|week| week.days).collect();
        prop_assert_eq!(days[0], date.with_day(1).unwrap().week(first).first_day());
        prop_assert_eq!(&days, &days[0].iter_days().take(42).collect::<Vec<_>>());
        prop_assert_eq!(
            days.iter().filter(|day| day.month() == date.month()).count(),
            usize::from(date.num_days_in_month())
        );
        for week in weeks {
            let agreeing =
                week.days.iter().filter(|day| day.iso_week().week() == week.number).count();
            prop_assert!(agreeing >= 4 && (first != Weekday::Mon || agreeing == 7));
        }
    }

    #[test]
    fn stepping_by_months_agrees_with_chrono(date in any_date(), months in -12_i32..12) {
        let by = Months::new(months.unsigned_abs());
        prop_assert_eq!(
            Month::of(date).plus(months).day(date.day()),
            if months < 0 { date - by } else { date + by }
        );
    }

    #[test]
    fn bounds_agree_with_a_walk_over_the_days(
        min in any_date(),
        span in 0_u64..70,
        offset in 0_u64..200,
    ) {
        let max = min + Days::new(span);
        let date = min - Days::new(60) + Days::new(offset);
        let bounds = DateBounds::default()
            .min(min)
            .max(max)
            .unavailable(|day| day.weekday() == Weekday::Sun);
        let within: Vec<NaiveDate> = min.iter_days().take_while(|day| *day <= max).collect();
        let month = Month::of(date);
        prop_assert_eq!(
            bounds.allows(date),
            within.contains(&date) && date.weekday() != Weekday::Sun
        );
        prop_assert_eq!(
            Some(&bounds.clamp(date)),
            within.iter().min_by_key(|day| (**day - date).abs())
        );
        prop_assert_eq!(
            bounds.reaches(month.day(1), month.day(31)),
            within.iter().any(|day| Month::of(*day) == month)
        );
    }

    #[test]
    fn what_a_pattern_writes_it_reads(date in any_date()) {
        for locale in Locale::ALL {
            for pattern in
                [locale.date_pattern, "dd.MM.yyyy", "d MMM yyyy", "MMMM d, yyyy", "yyyy-MM-dd"]
                    .map(DatePattern::from)
            {
                prop_assert_eq!(
                    pattern.parse(&pattern.format(date, locale), locale, date),
                    Some(date)
                );
            }
        }
    }

    #[test]
    fn every_wall_time_reads_back_on_either_clock(minute in 0_u32..1440, twelve_hours: bool) {
        let time = NaiveTime::from_hms_opt(minute / 60, minute % 60, 0).unwrap();
        let rules = TimeRules { twelve_hours, min: None, max: None, step: 30, strict: false };
        prop_assert_eq!(
            TimeRules::parse(&rules.format(time, &Wording::default()), &Wording::default()),
            Some(time)
        );
    }

    #[test]
    fn no_text_makes_a_reader_panic(text in "[0-9é:. apmh/-]{0,10}") {
        let _ = (
            TimeRules::parse(&text, &Wording::default()),
            DatePattern::from("dd.MM.yyyy").parse(&text, &Locale::FR_FR, day("2030-01-01")),
        );
    }
}

#[derive(Clone, Copy)]
struct PickerSignals {
    value: Signal<Option<NaiveDate>>,
    bounds: Signal<DateBounds>,
    changes: Signal<Vec<Option<NaiveDate>>>,
}

/// A date picker in a test page.
struct Picker(TestPage);

impl Picker {
    fn new(value: &str, bounds: DateBounds, look: CalendarLook) -> Self {
        let value = value.parse().ok();
        Self(TestPage::new(move || {
            let PickerSignals { value, bounds, mut changes } =
                use_context_provider(|| PickerSignals {
                    value: Signal::new(value),
                    bounds: Signal::new(bounds.clone()),
                    changes: Signal::default(),
                });
            rsx! {
                DatePicker {
                    label: "Day",
                    value,
                    bounds: bounds(),
                    pattern: "dd.MM.yyyy",
                    today: day("2026-06-15"),
                    look: look.clone(),
                    on_change: move |date| changes.push(date),
                }
            }
        }))
    }

    fn at(value: &str) -> Self {
        Self::new(value, DateBounds::default(), CalendarLook::default())
    }

    fn owner<R>(&mut self, action: impl FnOnce(PickerSignals) -> R) -> R {
        self.0.act(|| action(consume_context()))
    }

    fn value(&mut self) -> String {
        self.owner(|owner| owner.value.cloned()).map(|date| date.to_string()).unwrap_or_default()
    }

    fn click(&mut self, attribute: &str, value: &str) {
        self.0.click(&self.0.one(attribute, value));
    }

    fn open(&mut self) {
        self.click("aria-haspopup", "dialog");
    }

    fn enter(&mut self, text: &str) {
        let field = self.0.one("data-gr", "field");
        for typed in 1..=text.len() {
            self.0.input(&field, &text[..typed]);
        }
        self.0.press(&field, "Enter", PLAIN);
    }

    fn problem(&self) -> Option<String> {
        self.0.all("role", "alert").first().map(|alert| alert.text())
    }

    fn month(&self) -> String {
        self.0.one("role", "grid").get("aria-label").unwrap().to_owned()
    }
}

#[test]
fn a_value_set_before_the_first_draw_holds_and_a_later_one_shows() {
    let mut picker = Picker::at("1942-11-27");
    assert_eq!(picker.0.one("data-gr", "field").get("initial_value"), Some("27.11.1942"));
    assert_eq!(picker.value(), "1942-11-27");
    picker.owner(|mut owner| owner.value.set(Some(day("2001-02-03"))));
    picker.owner(|mut owner| owner.value.set(None));
    let shown: Vec<_> =
        picker.0.sent_to(SET_TEXT).iter().map(|message| message[1].clone()).collect();
    assert_eq!(shown, ["03.02.2001", ""]);
    assert_eq!((picker.value(), picker.owner(|owner| owner.changes.len())), (String::new(), 0));
}

#[test]
fn typing_changes_the_value_once_and_not_on_the_way() {
    let mut picker = Picker::at("");
    picker.enter("27.11.1942");
    assert_eq!(picker.owner(|owner| owner.changes.cloned()), [Some(day("1942-11-27"))]);
    picker.enter("31.2.2020");
    assert_eq!(
        (picker.value(), picker.problem()),
        (String::new(), Some("Write a date like 15.06.2026.".into()))
    );
}

#[test]
fn typing_does_not_get_past_the_bounds_which_may_move() {
    let june = DateBounds::default().min(day("2026-06-10")).max(day("2026-06-20"));
    let mut picker = Picker::new(
        "2026-06-15",
        june.clone().unavailable(|date| date.day() == 13),
        CalendarLook::default(),
    );
    picker.enter("13.06.2026");
    assert_eq!(picker.problem().unwrap(), "13.06.2026 is not available.");
    picker.enter("09.06.2026");
    assert_eq!(
        (picker.value(), picker.problem().unwrap()),
        (String::new(), "Choose from 10.06.2026 to 20.06.2026.".into())
    );
    picker.owner(|mut owner| owner.bounds.set(june.min(None)));
    assert_eq!((picker.value(), picker.problem()), ("2026-06-09".into(), None));
}

#[test]
fn a_birth_year_of_60_is_not_in_the_future() {
    let mut picker =
        Picker::new("", DateBounds::default().max(day("2026-06-15")), CalendarLook::default());
    for (typed, meant) in
        [("1.2.60", "1960-02-01"), ("1.2.30", "1930-02-01"), ("1.2.26", "2026-02-01")]
    {
        picker.enter(typed);
        assert_eq!(picker.value(), meant);
    }
}

#[test]
fn next_month_from_the_31st_opens_the_following_month() {
    let mut picker = Picker::at("2026-05-31");
    picker.open();
    picker.click("aria-label", "Next month");
    assert_eq!((picker.month(), picker.value()), ("June 2026".into(), "2026-05-31".into()));
}

#[test]
fn the_27th_of_november_1942_is_five_clicks_away() {
    let mut picker = Picker::at("");
    picker.open();
    picker.click("title", "Choose a year and a month");
    picker.click("aria-label", "1942");
    picker.click("aria-label", "November");
    picker.click("data-date", "1942-11-27");
    assert_eq!((picker.value(), picker.0.all("role", "grid").len()), ("1942-11-27".into(), 0));
}

#[test]
fn the_keys_of_the_date_picker_pattern_move_within_the_bounds() {
    let bounds =
        DateBounds::default().max(day("2027-07-20")).unavailable(|date| date == day("2027-07-20"));
    let mut picker = Picker::new("2026-06-17", bounds, CalendarLook::default());
    picker.open();
    for (key, modifiers, focus) in [
        ("ArrowRight", PLAIN, "2026-06-18"),
        ("ArrowUp", PLAIN, "2026-06-11"),
        ("Home", PLAIN, "2026-06-08"),
        ("End", PLAIN, "2026-06-14"),
        ("PageDown", PLAIN, "2026-07-14"),
        ("PageDown", Modifiers::SHIFT, "2027-07-14"),
        ("ArrowDown", PLAIN, "2027-07-20"),
        ("Enter", PLAIN, "2027-07-20"),
        ("ArrowLeft", PLAIN, "2027-07-19"),
    ] {
        picker.0.press(&picker.0.one("role", "grid"), key, modifiers);
        assert_eq!(picker.0.one("data-current", "").get("data-date"), Some(focus), "{key}");
    }
    assert_eq!(picker.0.one("aria-label", "Next month").get("aria-disabled"), Some("true"));
    picker.0.press(&picker.0.one("role", "grid"), " ", PLAIN);
    assert_eq!(picker.value(), "2027-07-19");
}

#[test]
fn each_part_takes_a_template_and_a_class() {
    let flags = |day: Day| [day.enabled, day.in_month, day.selected, day.today].map(u8::from);
    let look = CalendarLook::default()
        .day(move |day| rsx! { "<{day.day}/{day.month}/{day.year} {flags(day):?}>" })
        .weekday(|header| rsx! { {format!("<{}>", header.name)} })
        .back(|()| rsx! { "<back>" })
        .forward(|()| rsx! { "<on>" })
        .selector(|month| rsx! { {format!("<{}>", month.short_name)} })
        .month_item(|month| rsx! { {format!("<{}>", month.name)} })
        .year_item(|year| rsx! { {format!("<{}>", year)} })
        .classes(CalendarClasses { back: "mine", ..CalendarClasses::default() });
    let mut picker = Picker::new("2026-06-17", DateBounds::default().max(day("2026-07-01")), look);
    picker.open();
    let text = picker.0.one("data-gr", "calendar").text();
    for part in [
        "<back><Jun><on>",
        "<Monday>",
        "<15/6/2026 [1, 1, 0, 1]>",
        "<17/6/2026 [1, 1, 1, 0]>",
        "<2/7/2026 [0, 0, 0, 0]>",
    ] {
        assert!(text.contains(part), "{part} in {text}");
    }
    assert_eq!(picker.0.one("class", "gr-calendar-step mine").text(), "<back>");
    picker.click("title", "Choose a year and a month");
    picker.0.click(&picker.0.named("option", "<2020>"));
    assert_eq!(picker.0.one("aria-selected", "true").text(), "<June>");
}

#[test]
fn a_whole_new_look_works_the_same_state() {
    let look = CalendarLook::default().whole(|state| {
        let tomorrow = state.focus() + Days::new(1);
        rsx! { button { title: "tomorrow", onclick: move |_| state.pick(tomorrow) } }
    });
    let mut picker = Picker::new("2026-06-30", DateBounds::default(), look);
    picker.open();
    assert!(picker.0.all("role", "grid").is_empty());
    picker.click("title", "tomorrow");
    assert_eq!(picker.value(), "2026-07-01");
}

#[test]
fn a_range_takes_two_days_in_either_order_and_the_locale_names_them() {
    let mut page = TestPage::new(|| {
        let range = use_context_provider(|| Signal::new(None::<DateRange>));
        let bounds = use_hook(|| DateBounds::default().unavailable(|date| date.day() == 20));
        rsx! {
            Calendar {
                range,
                bounds,
                locale: Locale::DE_DE,
                today: day("2026-03-01"),
                look: CalendarLook::default().week_numbers(true),
            }
        }
    });
    for date in ["2026-03-25", "2026-03-12", "2026-03-09"] {
        page.click(&page.one("data-date", date));
    }
    let range = page.act(|| consume_context::<Signal<Option<DateRange>>>().cloned());
    assert_eq!(range, Some(DateRange { start: day("2026-03-09"), end: day("2026-03-12") }));
    assert_eq!(page.all("aria-selected", "true").len(), 4);
    assert_eq!(page.one("role", "grid").get("aria-label"), Some("März 2026"));
    assert!(page.one("role", "grid").text().starts_with("WkMoDiMiDoFrSaSo9Montag 23 Februar"));
}

#[test]
fn times_keep_to_their_limits_and_steps() {
    let time = |text| TimeRules::parse(text, &Wording::default());
    let rules = TimeRules {
        twelve_hours: true,
        min: time("11:30"),
        max: time("1p"),
        step: 45,
        strict: true,
    };
    let read = |text| rules.read(text, &Wording::default());
    assert_eq!(
        rules
            .offered()
            .into_iter()
            .map(|time| rules.format(time, &Wording::default()))
            .collect::<Vec<_>>(),
        ["12:00 PM", "12:45 PM"]
    );
    assert_eq!(read("1245"), Ok(time("12.45")));
    assert_eq!(read("12 a.m.").unwrap_err(), "Choose from 11:30 AM to 1:00 PM.");
    assert_eq!(read("12:10").unwrap_err(), "Times go in steps of 45 minutes.");
    assert!(read("24:00").is_err() && read("13pm").is_err() && read("12:5").is_err());
}

#[test]
fn a_date_and_time_has_a_value_only_within_its_limits() {
    let moment = |text: &str| text.parse::<NaiveDateTime>().ok();
    let mut page = TestPage::new(move || {
        let value = use_context_provider(|| Signal::new(moment("2026-03-30T01:00:00")));
        rsx! {
            DateTimePicker {
                label: "End",
                value,
                min: moment("2026-03-29T02:15:00"),
                locale: Locale::DE_DE,
            }
        }
    });
    let value = |page: &mut TestPage| {
        page.act(|| consume_context::<Signal<Option<NaiveDateTime>>>().cloned())
    };
    page.input(&page.one("aria-label", "End date"), "29.03.2026");
    assert_eq!(
        (value(&mut page), page.one("role", "alert").text()),
        (None, "Choose 02:15 or later.".into())
    );
    // In Germany the clocks skip this hour on this day.
    page.click(&page.one("aria-label", "Show options for End time"));
    page.click(&page.named("option", "02:30"));
    assert_eq!(value(&mut page), moment("2026-03-29T02:30:00"));
}

#[test]
fn any_locale_has_its_names_its_week_and_a_pattern_that_reads_back() {
    let of = |tag| Locale::for_tag(tag).unwrap();
    let week_of_new_year = |tag| Month::of(day("2027-01-01")).weeks_in(&of(tag))[0].number;
    assert_eq!(["de-CH", "en-US", "ar-EG"].map(week_of_new_year), [53, 1, 1]);
    assert_eq!(
        ["fi", "he", "ar-EG"].map(|tag| of(tag).first_weekday),
        [Weekday::Mon, Weekday::Sun, Weekday::Sat]
    );
    assert_eq!(
        ["ja", "pl", "de-AT", "el"].map(|tag| of(tag).month_title(2026, 1)),
        ["2026年1月", "styczeń 2026", "Jänner 2026", "Ιανουάριος 2026"]
    );
    assert_eq!(
        ["zh-Hant", "sr-Latn", "de", "en-ZZ"].map(|tag| of(tag).tag),
        ["zh-TW", "sr-Latn-RS", "de-DE", "en-GB"]
    );
    assert_eq!((Locale::for_tag("xx"), Locale::for_tag("")), (None, None));
    for tag in
        "am ar bo cs el eu fa fi he hi hu ja ka kk ko lt mn my ps ru ta th tr uk vi zh".split(' ')
    {
        for pattern in
            ["", "yyyy年M月d日", "d MMMM yyyy", "yyyy.dd.MM", "MMM d, yy"].map(DatePattern::from)
        {
            for date in (0..12).map(|months| day("2026-01-05") + Months::new(months)) {
                let text = pattern.format(date, &of(tag));
                assert_eq!(
                    pattern.parse(&text, &of(tag), day("2030-01-01")),
                    Some(date),
                    "{tag} {text}"
                );
            }
        }
    }
}

#[test]
fn figures_of_any_script_are_read() {
    for text in [
        "٢٧\u{200f}/١١\u{200f}/١٩٤٢",
        "۲۷.۱۱.۱۹۴۲",
        "２７．１１．１９４２",
        "२७-११-१९४२",
        "1942年11月27日",
    ] {
        assert_eq!(
            DatePattern::from("dd.MM.yyyy").parse(text, &Locale::EN_GB, day("2030-01-01")),
            Some(day("1942-11-27")),
            "{text}"
        );
    }
    assert_eq!(
        TimeRules::parse("２０：٣٠", &Wording::default()),
        NaiveTime::from_hms_opt(20, 30, 0)
    );
}

#[test]
fn a_time_steps_by_its_part_within_its_limits() {
    let time = |text| TimeRules::parse(text, &Wording::default());
    let rules = TimeRules { twelve_hours: true, min: time("8"), max: None, step: 15, strict: true };
    let stepped = [('m', 1), ('h', 1), ('a', -1)]
        .map(|(part, by)| rules.stepped(time("23:45").unwrap(), part, by));
    assert_eq!(stepped, ["23:00", "8:45", "11:45"].map(time));
}

#[test]
fn a_range_is_previewed_dropped_by_escape_chosen_across_two_months_and_typed() {
    let may = DateRange { start: day("2026-05-01"), end: day("2026-05-31") };
    let mut page = TestPage::new(move || {
        let value = use_context_provider(|| Signal::new(None::<DateRange>));
        rsx! {
            DateRangePicker {
                label: "Tour",
                value,
                today: day("2026-03-01"),
                presets: vec![("May".into(), may)],
            }
        }
    });
    let value =
        |page: &mut TestPage| page.act(|| consume_context::<Signal<Option<DateRange>>>().cloned());
    page.click(&page.all("aria-haspopup", "dialog")[0]);
    page.click(&page.one("data-date", "2026-03-30"));
    page.mouse("mouseenter", &page.one("data-date", "2026-04-02"), PLAIN);
    assert_eq!(page.all("data-preview", "").len(), 3);
    page.press(&page.all("role", "grid")[0], "Escape", PLAIN);
    assert_eq!(
        (page.all("data-preview", "").len(), page.all("aria-selected", "true").len()),
        (0, 0)
    );
    page.click(&page.one("data-date", "2026-04-03"));
    page.click(&page.one("data-date", "2026-03-28"));
    assert_eq!(
        value(&mut page),
        Some(DateRange { start: day("2026-03-28"), end: day("2026-04-03") })
    );
    page.input(&page.one("aria-label", "Tour, from"), "04/04/2026");
    assert_eq!(
        (value(&mut page), page.one("role", "alert").text()),
        (None, "Choose 04/04/2026 or later.".into())
    );
    page.click(&page.all("aria-haspopup", "dialog")[1]);
    page.click(&page.one("aria-pressed", "false"));
    assert_eq!((value(&mut page), page.all("role", "alert").len()), (Some(may), 0));
}
