//! What the date tests share: arbitrary dates, and a date picker to act on.

use chrono::NaiveDate;
use dioxus::prelude::*;
use proptest::strategy::Strategy;

use crate::{
    CalendarLook, DateBounds, DatePicker,
    testing::{TestPage, day},
};

pub const PLAIN: Modifiers = Modifiers::empty();

pub fn any_date() -> impl Strategy<Value = NaiveDate> {
    (400_i32..3_651_000).prop_map(|days| NaiveDate::from_num_days_from_ce_opt(days).unwrap())
}

#[derive(Clone, Copy)]
pub struct PickerSignals {
    pub value: Signal<Option<NaiveDate>>,
    pub bounds: Signal<DateBounds>,
    pub changes: Signal<Vec<Option<NaiveDate>>>,
}

/// A date picker in a test page.
pub struct Picker(pub TestPage);

impl Picker {
    pub fn new(value: &str, bounds: DateBounds, look: CalendarLook) -> Self {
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

    pub fn at(value: &str) -> Self {
        Self::new(value, DateBounds::default(), CalendarLook::default())
    }

    pub fn owner<R>(&mut self, action: impl FnOnce(PickerSignals) -> R) -> R {
        self.0.act(|| action(consume_context()))
    }

    pub fn value(&mut self) -> String {
        self.owner(|owner| owner.value.cloned()).map(|date| date.to_string()).unwrap_or_default()
    }

    pub fn click(&mut self, attribute: &str, value: &str) {
        self.0.click(&self.0.one(attribute, value));
    }

    pub fn open(&mut self) {
        self.click("aria-haspopup", "dialog");
    }

    pub fn enter(&mut self, text: &str) {
        let field = self.0.one("data-gr", "field");
        for typed in 1..=text.len() {
            self.0.input(&field, &text[..typed]);
        }
        self.0.press(&field, "Enter", PLAIN);
    }

    pub fn problem(&self) -> Option<String> {
        self.0.all("role", "alert").first().map(|alert| alert.text())
    }

    pub fn month(&self) -> String {
        self.0.one("role", "grid").get("aria-label").unwrap().to_owned()
    }
}
