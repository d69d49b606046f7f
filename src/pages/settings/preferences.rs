//! The settings that say how the book is shown: its theme, locale, dates, clock and currency.

use chrono::Weekday;
use dioxus::prelude::*;

use super::setting::Setting;
use crate::{
    model::{Currency, DateFormat, Formats, Locale, Settings, Theme},
    pages::{
        book::{Book, use_book},
        parts::{Segments, Select, Toaster, use_toaster},
    },
};

const THEMES: [(Theme, &str); 3] =
    [(Theme::System, "System"), (Theme::Light, "Light"), (Theme::Dark, "Dark")];
const FIRST_WEEKDAYS: [(Weekday, &str); 3] =
    [(Weekday::Mon, "Monday"), (Weekday::Sat, "Saturday"), (Weekday::Sun, "Sunday")];
const CLOCKS: [(bool, &str); 2] = [(false, "24 hours (20:30)"), (true, "12 hours (8:30 PM)")];

/// The rows of the preferences. Each is saved as soon as it changes.
pub fn preferences(book: Book, toaster: Toaster) -> Element {
    let current = book.overview.read().settings;
    let save = move |changed: Settings| async move {
        if let Err(error) = book.api().save_settings(current, changed).await {
            toaster.fail(&error);
        }
    };
    let date_formats = DateFormat::ALL.map(|format| {
        let example = Formats { date: format, ..current.formats() }.example();
        (format, format!("{example} ({})", format.pattern()))
    });
    rsx! {
        Setting {
            title: "Theme",
            text: "Light, dark, or whichever this device is using.",
            Segments {
                label: "Theme",
                options: THEMES.map(|(theme, label)| (theme, label.to_owned())).to_vec(),
                value: current.theme,
                on_change: move |theme| save(Settings { theme, ..current }),
            }
        }
        Setting {
            title: "Locale",
            text: "The names of months and days, the marks in amounts, and the order of names.",
            Select {
                label: "Locale",
                options: Locale::ALL.map(|locale| (locale, locale.label().to_owned())).to_vec(),
                value: current.locale,
                on_change: move |locale| save(Settings { locale, ..current }),
            }
        }
        Setting {
            title: "Date format",
            text: "How dates are shown, and how you type them.",
            Select {
                label: "Date format",
                options: date_formats.to_vec(),
                value: current.date_format,
                on_change: move |date_format| save(Settings { date_format, ..current }),
            }
        }
        Setting {
            title: "First weekday",
            text: "The day that a calendar’s week starts on.",
            Select {
                label: "First weekday",
                options: with_none("As the locale has it", FIRST_WEEKDAYS),
                value: current.first_weekday,
                on_change: move |first_weekday| save(Settings { first_weekday, ..current }),
            }
        }
        Setting {
            title: "Clock",
            text: "How times are shown. You can type them either way.",
            Select {
                label: "Clock",
                options: with_none("As the locale has it", CLOCKS),
                value: current.twelve_hours,
                on_change: move |twelve_hours| save(Settings { twelve_hours, ..current }),
            }
        }
        Setting {
            title: "Currency",
            text: "The sign beside totals. Changing it converts nothing, and it is fixed once an invoice has it.",
            CurrencyChoice {}
        }
    }
}

/// The book may refuse another currency, so the list holds its own choice and can take it back.
#[component]
fn CurrencyChoice() -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let saved = use_memo(move || book.overview.read().settings.currency);
    let mut shown = use_signal(|| *saved.peek());
    use_effect(move || shown.set(saved()));
    let save = move |currency| async move {
        shown.set(currency);
        let current = book.overview.peek().settings;
        if let Err(error) =
            book.api().save_settings(current, Settings { currency, ..current }).await
        {
            toaster.fail(&error);
            shown.set(saved());
        }
    };
    let currencies = Currency::ALL.iter().map(|currency| (*currency, currency.code()));
    rsx! {
        Select { label: "Currency", options: with_none("No sign", currencies), value: shown(), on_change: save }
    }
}

/// The options of an optional setting: `None` under `none_label`, and then the others.
fn with_none<T>(
    none_label: &str,
    others: impl IntoIterator<Item = (T, &'static str)>,
) -> Vec<(Option<T>, String)> {
    let mut options = vec![(None, none_label.to_owned())];
    options.extend(others.into_iter().map(|(value, label)| (Some(value), label.to_owned())));
    options
}
