//! Closing the book up to a day, and reopening it.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::periods::last_month;
use crate::{
    api::Api,
    controls::{Command, CommandButton},
    pages::{
        book::use_book,
        parts::{DateField, DateKind, ErrorMessage, FormDialog, submission, use_toaster},
    },
};

#[derive(Clone, Copy, PartialEq)]
enum Intent {
    Close,
    Reopen,
}

/// Says up to when the book is closed, with the buttons that change that.
#[component]
pub fn ClosingBar() -> Element {
    let book = use_book();
    let closed_until = book.overview.read().settings.closed_until;
    let mut intent = use_signal(|| None);
    let command = |label, chosen| Command::new(label, move || intent.set(Some(chosen)));
    rsx! {
        section { class: "closing", aria_label: "Closed period",
            p {
                match closed_until {
                    Some(day) => format!("The book is closed up to {}.", book.formats.read().date(day)),
                    None => "No period is closed.".to_owned(),
                }
            }
            div { class: "actions",
                if closed_until.is_some() {
                    CommandButton { command: command("Reopen…", Intent::Reopen) }
                }
                CommandButton { command: command("Close a period…", Intent::Close) }
            }
        }
        if let Some(chosen) = intent() {
            ClosingDialog { intent: chosen, closed_until, on_close: move |()| intent.set(None) }
        }
    }
}

#[component]
fn ClosingDialog(
    intent: Intent,
    #[props(!optional)] closed_until: Option<NaiveDate>,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let formats = book.formats.cloned();
    let today = book.today.cloned();
    let suggested = use_hook(|| {
        let day = match intent {
            Intent::Close => last_month(today).to.max(closed_until),
            Intent::Reopen => closed_until.and_then(|until| last_month(until).to),
        };
        day.map(|day| formats.date(day)).unwrap_or_default()
    });
    let date = use_signal(|| suggested.clone());
    let typed_day = move || match date.read().trim() {
        "" if intent == Intent::Reopen => Ok(None),
        text => formats.typed_date(text, today).map(Some),
    };
    let save = move |api: Api| {
        submission(async move {
            let until = typed_day()?;
            if intent == Intent::Reopen && until >= closed_until {
                return Err(ErrorMessage::new("that would reopen nothing; choose an earlier day"));
            }
            api.close_period(until).await?;
            toaster.announce_change(match until {
                Some(day) => format!("Closed up to {}.", formats.date(day)),
                None => "Reopened the whole book.".to_owned(),
            });
            on_close(());
            Ok(())
        })
    };
    let warning = match typed_day() {
        Ok(Some(day)) if day >= today => {
            Some("That includes today, so no tick can post money until the day after it.")
        }
        Ok(until) if until < closed_until => {
            Some("Figures that you have handed on for the reopened days can then change.")
        }
        _ => None,
    };
    let (title, action, label, hint) = match intent {
        Intent::Close => ("Close a period", "Close the period", "Close up to", CLOSE_HINT),
        Intent::Reopen => ("Reopen a period", "Reopen", "Keep closed up to", REOPEN_HINT),
    };
    rsx! {
        FormDialog {
            title,
            action,
            changed: *date.read() != suggested,
            on_submit: save,
            on_close,
            DateField { label, text: date, kind: DateKind::Day, hint: Some(hint.to_owned()) }
            if let Some(warning) = warning {
                p { class: "warning", role: "status", "data-colour": "amber", "{warning}" }
            }
        }
    }
}

const CLOSE_HINT: &str =
    "Nothing dated on or before this day can then change, by a form, a tick, an import or undo.";
const REOPEN_HINT: &str = "The days after it are open again. Left empty, the whole book is.";
