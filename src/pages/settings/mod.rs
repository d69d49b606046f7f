mod backups;

use chrono::Weekday;
use dioxus::prelude::*;

use super::{
    book::use_book,
    invoices::AgencyForm,
    parts::{PageTitle, Segments, Select, UndoButtons, use_toaster},
};
use crate::{
    controls::{Command, CommandButton},
    model::{Currency, DateFormat, Formats, Locale, Settings, Theme},
};

#[component]
pub fn SettingsPage() -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let known = book.overview.read().settings;
    let save = move |settings: Settings| async move {
        if let Err(error) = book.api().save_settings(known, settings).await {
            toaster.fail(&error);
        }
    };
    let mut agency = use_signal(|| None);
    let edit_agency = move || {
        spawn(async move {
            agency.set(book.api().agency().await.inspect_err(|error| toaster.fail(error)).ok())
        });
    };
    let sign_out = move || {
        spawn(async move {
            match book.device().sign_out().await {
                Ok(()) => book.forget.call(()),
                Err(error) => toaster.fail(&error),
            }
        });
    };
    rsx! {
        PageTitle { page: "Settings" }
        header { class: "page-head", h1 { "Settings" } UndoButtons {} }
        div { class: "settings",
            Setting { title: "Theme", text: "Light, dark, or whichever this device is using.",
                Segments {
                    label: "Theme",
                    options: vec![(Theme::System, "System".into()), (Theme::Light, "Light".into()), (Theme::Dark, "Dark".into())],
                    value: known.theme,
                    on_change: move |theme| save(Settings { theme, ..known }),
                }
            }
            Setting { title: "Locale", text: "The names of months and days, the marks in amounts, and the order of names.",
                Select {
                    label: "Locale",
                    options: Locale::ALL.map(|locale| (locale, locale.label().to_owned())).to_vec(),
                    value: known.locale,
                    on_change: move |locale| save(Settings { locale, ..known }),
                }
            }
            Setting { title: "Date format", text: "How dates are shown, and how you type them.",
                Select {
                    label: "Date format",
                    options: DateFormat::ALL.map(|format| (format, format!("{} ({})", Formats { date: format, ..known.formats() }.example(), format.pattern()))).to_vec(),
                    value: known.date_format,
                    on_change: move |date_format| save(Settings { date_format, ..known }),
                }
            }
            Setting { title: "First weekday", text: "The day that a calendar’s week starts on.",
                Select {
                    label: "First weekday",
                    options: or_none("As the locale has it", [(Weekday::Mon, "Monday"), (Weekday::Sat, "Saturday"), (Weekday::Sun, "Sunday")]),
                    value: known.first_weekday,
                    on_change: move |first_weekday| save(Settings { first_weekday, ..known }),
                }
            }
            Setting { title: "Clock", text: "How times are shown. You can type them either way.",
                Select {
                    label: "Clock",
                    options: or_none("As the locale has it", [(false, "24 hours (20:30)"), (true, "12 hours (8:30 PM)")]),
                    value: known.twelve_hours,
                    on_change: move |twelve_hours| save(Settings { twelve_hours, ..known }),
                }
            }
            Setting { title: "Currency", text: "The sign beside totals, and on new invoices. Changing it converts nothing.",
                Select {
                    label: "Currency",
                    options: or_none("No sign", Currency::ALL.iter().map(|currency| (*currency, currency.code()))),
                    value: known.currency,
                    on_change: move |currency| save(Settings { currency, ..known }),
                }
            }
            Setting { title: "Agency", text: "The name, address, bank account and logo on your invoices.",
                CommandButton { command: Command::new("Edit details", edit_agency) }
                if let Some(known) = agency() {
                    AgencyForm { known, action: "Save", on_saved: move |()| agency.set(None), on_close: move |()| agency.set(None) }
                }
            }
            Setting { title: "Book", text: "Everything is in this one file, a second after it is saved.",
                code { "{book.overview.read().location}" }
            }
            backups::Backups {}
            Setting { title: "Gallery", text: "The controls that this app is made of, for developers.",
                Link { to: super::route::Route::Gallery(None), "data-gr": "button", "See the controls" }
            }
            if book.device().can_sign_out(&book.overview.read()) {
                Setting { title: "Session", text: "This browser stays signed in for 30 days.",
                    CommandButton { command: Command::new("Sign out", sign_out) }
                }
            }
        }
    }
}

#[component]
fn Setting(title: &'static str, text: &'static str, children: Element) -> Element {
    rsx! {
        section { class: "setting",
            div { h2 { "{title}" } p { "{text}" } }
            {children}
        }
    }
}

fn or_none<T>(
    none: &str,
    options: impl IntoIterator<Item = (T, &'static str)>,
) -> Vec<(Option<T>, String)> {
    [(None, none.to_owned())]
        .into_iter()
        .chain(options.into_iter().map(|(option, label)| (Some(option), label.to_owned())))
        .collect()
}
