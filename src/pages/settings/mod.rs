//! The settings' page.

mod backups;
mod preferences;
mod restore;
mod setting;

use backups::Backups;
use dioxus::prelude::*;
use preferences::preferences;
use setting::Setting;

use super::{
    address::route::Route,
    book::use_book,
    invoices::AgencyForm,
    parts::{PageTitle, UndoButtons, use_toaster},
};
use crate::controls::{Command, CommandButton};

#[component]
pub fn SettingsPage() -> Element {
    let book = use_book();
    let toaster = use_toaster();
    // The agency's details, while their form is open.
    let mut agency = use_signal(|| None);
    let edit_agency = move || {
        spawn(async move {
            let details = book.api().agency().await;
            agency.set(details.inspect_err(|error| toaster.fail(error)).ok());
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
        header { class: "page-head",
            h1 { "Settings" }
            UndoButtons {}
        }
        div { class: "settings",
            {preferences(book, toaster)}
            Setting {
                title: "Agency",
                text: "The name, address, bank account and logo on your invoices.",
                CommandButton { command: Command::new("Edit details", edit_agency) }
                if let Some(details) = agency() {
                    AgencyForm {
                        details,
                        action: "Save",
                        on_saved: move |()| agency.set(None),
                        on_close: move |()| agency.set(None),
                    }
                }
            }
            Setting {
                title: "Book",
                text: "Everything is in this one file, a second after it is saved.",
                code { "{book.overview.read().location}" }
            }
            Backups {}
            Setting {
                title: "Gallery",
                text: "The controls that this app is made of, for developers.",
                Link { to: Route::Gallery(None), "data-gr": "button", "See the controls" }
            }
            if book.device().can_sign_out(&book.overview.read()) {
                Setting {
                    title: "Session",
                    text: "This browser stays signed in for 30 days.",
                    CommandButton { command: Command::new("Sign out", sign_out) }
                }
            }
        }
    }
}
