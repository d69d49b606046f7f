use dioxus::prelude::*;

use super::{
    book::use_book,
    parts::{Segments, Select, use_toaster},
};
use crate::{
    controls::{Command, CommandButton},
    model::{DateFormat, Settings, Theme},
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
    let sign_out = move || {
        spawn(async move {
            match book.api().sign_out().await {
                Ok(()) => book.forget.call(()),
                Err(error) => toaster.fail(&error),
            }
        });
    };
    rsx! {
        document::Title { "Settings – Greenroom" }
        header { class: "page-head", h1 { "Settings" } }
        div { class: "settings",
            Setting { title: "Theme", text: "Light, dark, or whichever this device is using.",
                Segments {
                    label: "Theme",
                    options: vec![(Theme::System, "System".into()), (Theme::Light, "Light".into()), (Theme::Dark, "Dark".into())],
                    value: known.theme,
                    on_change: move |theme| save(Settings { theme, ..known }),
                }
            }
            Setting { title: "Date format", text: "How dates are shown, and how you type them.",
                Select {
                    label: "Date format",
                    options: DateFormat::ALL.map(|format| (format, format!("{} ({})", format.example(), format.pattern()))).to_vec(),
                    value: known.date_format,
                    on_change: move |date_format| save(Settings { date_format, ..known }),
                }
            }
            Setting { title: "Book", text: "Everything is kept in this one file.",
                code { "{book.overview.read().location}" }
            }
            if book.api().can_sign_out(&book.overview.read()) {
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
